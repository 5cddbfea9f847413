/**
 * Which settings nobody has touched since the files gave them. Saving leaves those alone: the file may have been
 * edited since, and what another file gave does not belong in this one.
 */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import { fieldsIn, sourcesOf, type Field, type Given, type Member, type Sources } from "../../seam/index";
import { isPersisted, type FieldKey, type GroupKey } from "../keys";
import { isRepeated } from "../read/sections";
import { givenTo, scopesBelow, slotsIn, textOf, type Scope } from "../scope";

/** For each object, by its sources, the marks of the members that are in the snapshot. */
export type Snapshot = ReadonlyMap<Sources | undefined, ReadonlyMap<string, readonly unknown[]>>;

export const NO_SNAPSHOT: Snapshot = new Map();

/** After a parse: of the settings that stand as files and defaults left them. */
export function snapshotOfParse(top: Scope): Snapshot {
  return snapshotOf(top, (scope, key, member, holder) => {
    for (const slot of slotsIn({ ...scope, keys: [key] })) {
      const given = givenTo(slot.holder, slot.key.field);
      const contents = given && isPersisted(given.field) && contentsOf(given.field, given.value);
      if (given && typeof contents === "string") givenContents.set(given, contents);
    }
    return isAsFilesLeftIt(holder, member) ? marksOf(scope, key) : undefined;
  });
}

/** The text of each list, map or other object as the parse gave it, since a program may change it in place. */
export const givenContents = new WeakMap<Given, string>();

/** Whether a field still holds the value that the parse gave it. */
export const isAsGiven = (holder: Fields, given: Given): boolean =>
  sameValue(given.value, holder[given.field.key]) &&
  (!givenContents.has(given) || givenContents.get(given) === contentsOf(given.field, given.value));

/** After a save: of all settings, except that those which it left out stay as they were in `previous`. */
export const snapshotOfSave = (
  top: Scope,
  previous: Snapshot,
  omits: (holder: Fields | undefined, field: Field) => boolean,
): Snapshot =>
  snapshotOf(top, (scope, key, member, holder) => {
    const isPartial =
      fieldsIn(member).some((field) => isPersisted(field) && omits(undefined, field)) ||
      slotsIn({ ...scope, keys: [key] }).some(
        (slot) => isPersisted(slot.key.field) && omits(slot.holder, slot.key.field),
      );
    return isPartial ? previous.get(sourcesOf(holder))?.get(member.key) : marksOf(scope, key);
  });

function snapshotOf(
  top: Scope,
  marksFor: (
    scope: Scope,
    key: FieldKey | GroupKey,
    member: Member,
    holder: Fields,
  ) => readonly unknown[] | undefined,
): Snapshot {
  // By their sources, since an instance that the caller passed in takes the parsed one's place afterwards.
  const taken = new Map<Sources, Map<string, readonly unknown[]>>();
  const visit = (scope: Scope): void => {
    for (const key of scope.keys) {
      if (key.kind !== "command") {
        const [member, holder] = memberAt(scope, key);
        if (!holder || !fieldsIn(member).some(isPersisted)) continue;
        const sources = sourcesOf(holder);
        const marks = sources && marksFor(scope, key, member, holder);
        if (marks)
          taken.set(
            sources,
            (taken.get(sources) ?? new Map<string, readonly unknown[]>()).set(member.key, marks),
          );
      }
      // A repeated group comes whole from one layer, and so is saved whole or not at all.
      if (key.kind !== "field" && !isRepeated(key)) scopesBelow(scope, key).forEach(visit);
    }
  };
  visit(top);
  return taken;
}

/** Whether a field or group is as it was when the snapshot was taken. */
export function isUntouched(snapshot: Snapshot, scope: Scope, key: FieldKey | GroupKey): boolean {
  const [member, holder] = memberAt(scope, key);
  const before = holder && snapshot.get(sourcesOf(holder))?.get(member.key);
  if (!before) return false;
  const now = marksOf(scope, key);
  return now.length === before.length && now.every((mark, index) => Object.is(mark, before[index]));
}

function memberAt(scope: Scope, key: FieldKey | GroupKey): [Member, Fields | undefined] {
  const member = key.kind === "field" ? key.field : key.group;
  return [member, scope.holders.get(member.owner)];
}

/** Values that differ once a setting is assigned, set through `variables`, or changed in place. */
function marksOf(scope: Scope, key: FieldKey | GroupKey): unknown[] {
  return slotsIn({ ...scope, keys: [key] }).flatMap(({ key: { field }, holder }) => {
    const value = isPersisted(field) ? holder[field.key] : undefined;
    return [sourcesOf(holder), givenTo(holder, field), value, contentsOf(field, value)];
  });
}

function contentsOf(field: Field, value: unknown): unknown {
  try {
    return typeof value === "object" && textOf({ ...field, secret: false }, value);
  } catch {
    // Equal to nothing, so saving looks at the value, and says what is wrong with it.
    return Symbol();
  }
}

function isAsFilesLeftIt(holder: Fields, member: Member): boolean {
  const value = holder[member.key];
  if (member.kind === "group") {
    return ([value ?? []].flat() as Fields[]).every((inner) =>
      sourcesOf(inner)?.shape.members.every((below) => isAsFilesLeftIt(inner, below)),
    );
  }
  const given = givenTo(holder, member);
  return given ? !!given.file && Object.is(value, given.value) : sameValue(value, member.defaultValue);
}

/** The values, other than those of config files, that a member lost a conflict to. */
export function displacersOf(holder: Fields, member: Member): Given[] {
  return (sourcesOf(holder)?.losers() ?? []).flatMap(({ field, displacedBy }) =>
    displacedBy && !displacedBy.file && fieldsIn(member).includes(field) ? displacedBy : [],
  );
}
