/** A class that argclass can create. Only `io.create` gives its constructor any arguments. */
export type Class<T extends object = object> = new (...parameters: never[]) => T;

/** An instance, seen as the bag of fields that the parser reads and fills. */
export type Fields = Record<string, unknown>;

export const classOf = (instance: object): Class => instance.constructor as Class;

/** Whether an instance is of exactly this class, which may be a Proxy or another wrapper around its constructor. */
export const isOfClass = (instance: object, type: Class | undefined): boolean =>
  classOf(instance).prototype === type?.prototype;
