/** Keeps each instance's draft, so that its origins can be asked for later, without adding a property to it. */
import "reflect-metadata/lite";
import type { Draft } from "./draft";

// A constructor that returns another object makes a subclass put its private field on that object. Such a
// field is invisible to every kind of reflection, and several times cheaper than an entry in a WeakMap.
class Borrowed {
  constructor(instance: object) {
    return instance;
  }
}

class Stamped extends Borrowed {
  #draft: Draft | undefined;

  static readonly write = (instance: object, draft: Draft): void => {
    (#draft in instance ? instance : new Stamped(instance)).#draft = draft;
  };

  static readonly read = (instance: object): Draft | undefined =>
    #draft in instance ? instance.#draft : undefined;
}

// Every copy of the library uses the first one's class. The number changes whenever `Draft` does.
const KEY = "argclass:records:1";
if (!Reflect.hasOwnMetadata(KEY, Reflect)) Reflect.defineMetadata(KEY, Stamped, Reflect);

export const { write: remember, read: recall } = Reflect.getOwnMetadata(KEY, Reflect) as typeof Stamped;
