import "reflect-metadata/lite";

/**
 * The version of each shared value's shape. Raise one when older releases could no longer read what this one
 * stores, or the other way round: they then stop sharing it.
 */
const VERSIONS = { models: 2, loaded: 1, records: 1 };

/** One value for the whole process, whichever copy or entry point of argclass asks first. */
export function shared<T>(name: keyof typeof VERSIONS, make: () => T): T {
  const key = `argclass:${VERSIONS[name]}:${name}`;
  if (!Reflect.hasOwnMetadata(key, Reflect)) Reflect.defineMetadata(key, make(), Reflect);
  return Reflect.getOwnMetadata(key, Reflect) as T;
}
