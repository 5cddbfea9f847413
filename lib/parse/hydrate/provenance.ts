/** Keeps each instance's draft, so that its origins can be asked for later, without adding a property to it. */
import { shared } from "../../common/shared";
import type { Field } from "../../model/model";
import { ARGV, type Assignment, type Draft } from "../draft";

// A constructor that returns another object makes a subclass put its private field on that object. Such a
// field is invisible to every kind of reflection, and several times cheaper than an entry in a WeakMap.
class ReturnsItsArgument {
  constructor(instance: object) {
    return instance;
  }
}

class WithDraft extends ReturnsItsArgument {
  #draft: Draft | undefined;

  static readonly write = (instance: object, draft: Draft): void => {
    (#draft in instance ? instance : new WithDraft(instance)).#draft = draft;
  };

  static readonly read = (instance: object): Draft | undefined =>
    #draft in instance ? instance.#draft : undefined;
}

export const { write: remember, read: recall } = shared("records", () => WithDraft);

/** What the environment and plugins gave a field, strongest first, whether or not it was then overridden. */
export function layeredValues(instance: object, { slot }: Field): Assignment[] {
  const { shape, values = [], overridden = [] } = recall(instance) ?? {};
  return [values[slot] ?? [], overridden]
    .flat()
    .filter(({ rank, parameter: { field } }) => rank !== ARGV && field.owner === shape && field.slot === slot)
    .sort((a, b) => a.rank - b.rank);
}

/** Whether a field had a value, and lost it to a stronger one that it conflicts with. */
export const wasDisplaced = (instance: object, field: Field): boolean =>
  !recall(instance)?.values[field.slot] && layeredValues(instance, field).length > 0;

/** Whether a field is a secret, or was given a value that holds one. What the program made of that may hold it too. */
export const holdsSecret = (instance: object, field: Field): boolean =>
  field.secret || !!recall(instance)?.values[field.slot]?.secret;
