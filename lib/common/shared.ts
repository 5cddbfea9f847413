import "reflect-metadata/lite";

/**
 * One value for the whole process, whichever copy or entry point of argclass asks first. The number in the key
 * changes whenever the model or the drafts do, so that releases which disagree on them share nothing.
 */
export function shared<T>(name: string, make: () => T): T {
  const key = `argclass:1:${name}`;
  if (!Reflect.hasOwnMetadata(key, Reflect)) Reflect.defineMetadata(key, make(), Reflect);
  return Reflect.getOwnMetadata(key, Reflect) as T;
}
