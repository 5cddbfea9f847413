/** Compares an instance with a file, section by section. */
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { sameValue } from "../../common/same-value";
import { fieldsIn, type Field } from "../../seam/index";
import { addMissing, asSection, NO_CHANGES, removalOf, type Changes } from "../diff/changes";
import type { Node } from "../document";
import type { Edit } from "../edit/plan";
import { isPersisted, type GroupKey, type Key } from "../keys";
import { refuseFile } from "../messages";
import { matchEntries } from "../read/match";
import { isRepeated, tablesOf } from "../read/sections";
import { givenTo, scopesBelow, slotsIn, type Scope, type Slot } from "../scope";
import type { Comparison, KeyEntries, Saving } from "./comparison";
import { compareElements } from "./element-changes";
import { carriedValue, compareField, isDisplaced } from "./field-changes";
import { isUntouched } from "./snapshot";

export const editsFor = (saving: Saving, scope: Scope, root: Node): Edit[] =>
  compareSection(saving, { scope, nodes: [root], names: [], weaker: saving.weaker }).edits;

const compareSection = (saving: Saving, comparison: Comparison): Changes =>
  addMissing(comparison.names, comparison.nodes, compareKeys(saving, comparison));

function compareKeys(saving: Saving, comparison: Comparison): Changes {
  const { scope, nodes, weaker, needsAKey } = comparison;
  const keys = chosenFirst(scope);
  const { found } = matchEntries(keys, tablesOf(nodes));
  const elsewhere = matchEntries(keys, tablesOf(weaker)).found;
  const changesOf = (withDefaults: boolean) =>
    joined(
      scope.keys.map((key) => {
        const all = { entries: found.get(key) ?? [], weaker: elsewhere.get(key) ?? [] };
        if (key.kind === "field") return compareField(saving, comparison, key, all, withDefaults);
        if (key.kind === "group") return compareGroup(saving, comparison, key, all);
        // The uses of a command in a chain share its section, and the last one speaks for them.
        const chosen = scopesBelow(scope, key).at(-1);
        return chosen
          ? asSection(key.name, compareSection(saving, comparisonBelow(comparison, key, chosen, all)))
          : NO_CHANGES;
      }),
    );
  const changes = changesOf(false);
  return needsAKey && !found.size && !changes.missing.length ? changesOf(true) : changes;
}

/** An argument or option that several classes of an either-or have is saved for the class that is chosen. */
function chosenFirst({ keys, holders }: Scope): readonly Key[] {
  const fields = keys.flatMap((key) => (key.kind === "field" && key.field.owner.group ? key.field : []));
  const namesOf = ({ key, parameters }: Field) =>
    parameters.flatMap(({ kind, names }) => (kind === "option" ? names : `<${key}>`));
  const taken = new Set(fields.filter(({ owner }) => holders.has(owner)).flatMap(namesOf));
  const yields = (key: Key) =>
    key.kind === "field" &&
    !holders.has(key.field.owner) &&
    namesOf(key.field).some((name) => taken.has(name));
  return keys.some(yields) ? keys.toSorted((a, b) => Number(yields(a)) - Number(yields(b))) : keys;
}

const joined = (all: readonly Changes[]): Changes => ({
  edits: all.flatMap(({ edits }) => edits),
  missing: all.flatMap(({ missing }) => missing),
});

const comparisonBelow = (
  parent: Comparison,
  key: Key,
  scope: Scope,
  { entries, weaker }: KeyEntries,
): Comparison => ({
  scope,
  names: [...parent.names, key.name],
  nodes: entries.map(({ value }) => value),
  weaker: weaker.map(({ value }) => value),
  elementValues: parent.elementValues,
});

function compareGroup(saving: Saving, parent: Comparison, key: GroupKey, found: KeyEntries): Changes {
  const { group } = key;
  const { entries } = found;
  const { elementValues } = parent;
  const name = [...parent.names, key.name].join(".");
  const holder = parent.scope.holders.get(group.owner);
  // A nameless default command that was not chosen has no values to compare.
  if (!holder && !group.owner.group?.key) return NO_CHANGES;
  const scopes = scopesBelow(parent.scope, key);
  if (!fieldsIn(group).some(isPersisted)) {
    // Such a group is never saved. Its keys only go when it does, or move with the element that holds it.
    const isGone = !holder || isDisplaced(saving, holder, group);
    if (!isGone && !elementValues) return NO_CHANGES;
    if (isGone || !scopes.some((scope) => carriesAny(scope, elementValues))) return removalOf(name, entries);
  } else if (!(holder && isDisplaced(saving, holder, group))) {
    const isAsLoaded =
      isUntouched(saving.snapshot, parent.scope, key) &&
      !scopes.some((scope) => hasOutsideSecret(saving, scope));
    if (isAsLoaded || (!elementValues && isLeftOut(saving, key, scopes))) return NO_CHANGES;
  }

  const isEitherOr = group.shapes.length > 1;
  // A plain copy does not say which class it is of.
  if (
    isEitherOr &&
    scopes.some(({ holders }) => [...holders].some(([{ type }, inner]) => !(inner instanceof type)))
  )
    refuseFile((messages) => messages.notWritable(quote(name)));
  const needsAKey = group.settings.optional || group.settings.repeat || isEitherOr;
  if (
    needsAKey &&
    !entries.length &&
    sameValue(holder?.[group.key], (new group.owner.type() as Fields)[group.key])
  )
    return NO_CHANGES;
  if (isRepeated(key)) return compareElements(saving, parent, key, entries, compareSection);
  const scope = scopes[0] ?? { keys: key.keys, holders: new Map() };
  return asSection(
    key.name,
    compareSection(saving, { ...comparisonBelow(parent, key, scope, found), needsAKey }),
  );
}

const carriesAny = (scope: Scope, elementValues: Comparison["elementValues"]): boolean =>
  slotsIn(scope).some(({ key, holder }) => carriedValue(key.field, holder, elementValues) !== undefined);

const hasOutsideSecret = ({ selection }: Saving, scope: Scope): boolean =>
  slotsIn(scope).some(({ holder, key }) => selection.isOutsideSecret(holder, key.field));

/** Whether a group has nothing to save but values that this save leaves out. The file then keeps its own. */
function isLeftOut({ selection, snapshot }: Saving, key: GroupKey, scopes: readonly Scope[]): boolean {
  if (fieldsIn(key.group).every((field) => !isPersisted(field) || selection.omits(undefined, field)))
    return true;
  const slots = scopes.flatMap((scope) => slotsIn(scope)).filter((slot) => isPersisted(slot.key.field));
  const others = slots.filter((slot) => !selection.omits(slot.holder, slot.key.field));
  const isIdle = ({ scope, holder, key: inner }: Slot) =>
    isUntouched(snapshot, scope, inner) ||
    (!givenTo(holder, inner.field) && sameValue(holder[inner.field.key], inner.field.defaultValue));
  const omitsSecret = slots.some(
    (slot) => !others.includes(slot) && selection.isOutsideSecret(slot.holder, slot.key.field),
  );
  return omitsSecret && others.every(isIdle);
}
