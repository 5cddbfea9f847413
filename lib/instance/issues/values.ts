/** Part of `issuesOf`: an object's values as a draft, each checked by its type. */
import { isPromise } from "../../common/awaitable";
import { isOfClass, type Fields } from "../../common/class";
import { DefinitionError, failDefinition } from "../../common/errors";
import type { Origin } from "../../common/issue";
import { refusalOf, refuseExpecting } from "../../common/refusal";
import { sameValue } from "../../common/same-value";
import type { Field, Group, Shape } from "../../model/model";
import { describeRefusal } from "../../parse/diagnostics/invalid-values";
import { addDraft, ARGV, assignmentsIn, draftsOf, type Assignment, type Draft } from "../../parse/draft";
import { recall } from "../../parse/hydrate/provenance";
import { report, type Parse } from "../../parse/state";
import { checkCount } from "../../values/raw";
import { isCollection, itemType } from "../../values/items";
import type { ValueType } from "../../values/value-type";

export function fillDraft(parse: Parse, draft: Draft, holder: Fields): void {
  draft.instance = holder;
  for (const field of draft.shape.fields) fillField(parse, draft, field, holder);
  for (const group of draft.shape.groups) fillGroup(parse, draft, group, holder);
}

function fillGroup(parse: Parse, owner: Draft, group: Group, holder: Fields): void {
  const { key, slot, shapes, settings, target } = group;
  const value = key ? holder[key] : (target ?? recall(holder)?.groups?.[slot]?.[0]?.instance);
  const elements = [value ?? []].flat() as Fields[];
  const drafts = draftsOf(owner, group);
  for (const element of elements) {
    const shape = shapes.find(({ type }) => isOfClass(element, type)) ?? shapes[0];
    fillDraft(parse, addDraft(drafts, shape as Shape, ARGV), element);
  }
  // A parse does not check what an initializer put into an optional group.
  const isIdle = settings.optional && drafts.length && !drafts.some((draft) => assignmentsIn(draft).length);
  if (isIdle && sameValue(value, (new owner.shape.type() as Fields)[key])) drafts.length = 0;
}

function fillField(parse: Parse, draft: Draft, field: Field, holder: Fields): void {
  const { type, slot, parameters } = field;
  const value = holder[field.key];
  if (value === undefined || (value === null && type.kind !== "json")) return;
  const earlier = recall(holder)?.values[slot];
  const parsed = earlier && sameValue(earlier.value, value) ? earlier : undefined;
  if (!parsed && sameValue(value, field.defaultValue)) return;

  const parameter =
    parameters.find(({ bare }) => bare && sameValue(bare.value, value)) ?? parsed?.parameter ?? parameters[0];
  const origin: Origin = parsed?.origin ?? { kind: "source", name: "program" };
  // All have one rank, so that a conflict is reported and not settled.
  const assignment: Assignment = {
    value,
    origin,
    rank: ARGV,
    parameter,
    raw: parsed?.raw,
    count: 1,
    failed: false,
  };
  draft.values[slot] = assignment;

  const declared = parameters.flatMap(({ bare }) => (bare ? [bare.value].concat(bare.value) : []));
  let text: string | undefined;
  const checkPart = (part: ValueType, item: unknown): void => {
    // These types may not read what they format, or not from this folder.
    const isKnownGood = parsed && /^(custom|schema|path)$/.test(part.kind);
    if (isKnownGood || part.kind.startsWith("from") || declared.some((one) => sameValue(one, item))) return;
    text = undefined;
    if (!isCollection(part)) return refuseToWait(part.parse((text = part.format(item)), parse.surroundings));

    itemsOf(part, item).forEach((inner, index) => checkPart(itemType(part, index), inner));
  };
  try {
    checkPart(type, value);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    assignment.failed = true;
    const message = describeRefusal(parse, field, parameter.label, text, refusalOf(error));
    report(parse, "invalid-value", message, origin, { draft, member: field });
  }
}

function itemsOf(type: ValueType, value: unknown): unknown[] {
  if (type.kind === "map")
    return value instanceof Map ? [...value.values()] : refuseExpecting((messages) => messages.aPair);
  if (!Array.isArray(value)) refuseExpecting((messages) => messages.aList);
  checkCount(type, value.length);
  return value;
}

export function refuseToWait(result: unknown): void {
  if (!isPromise(result)) return;
  result.then(undefined, () => undefined);
  failDefinition(["issuesOf cannot wait for an asynchronous type or validate."]);
}
