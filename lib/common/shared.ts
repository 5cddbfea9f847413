// The order of these two imports matters.
import { earlier } from "./earlier-metadata";
import "reflect-metadata/lite";

/** reflect-metadata's own functions. Another library may replace those on `Reflect`, and start with an empty store. */
export const { defineMetadata, getMetadata, getOwnMetadata } = Reflect;

// A library that was there first keeps its place, and with it what the program has stored.
if (earlier) Object.defineProperties(Reflect, earlier);

// Compilers give standard decorators a metadata object only if this symbol exists when the class is defined.
export const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));

/**
 * The version of each shared value's shape. Raise one when older releases could no longer read what this one
 * stores, or the other way round: they then stop sharing it.
 */
const VERSIONS = { models: 3, loaded: 1, records: 1 };

/** One value for the whole process, whichever copy or entry point of argclass asks first. */
export function shared<T>(name: keyof typeof VERSIONS, make: () => T): T {
  const key = `argclass:${VERSIONS[name]}:${name}`;
  if (!getOwnMetadata(key, Reflect)) defineMetadata(key, make(), Reflect);
  return getOwnMetadata(key, Reflect) as T;
}
