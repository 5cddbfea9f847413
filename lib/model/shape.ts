import type { Class, Fields } from "../common/class";
import { messageOf } from "../common/errors";
import { declarationsOf, type Declaration, type Entries } from "../decorators/metadata";
import type { GroupSettings } from "../decorators/settings";
import { buildField, type FieldDeclaration, type FieldSite } from "./field";
import type { Complain, Field, Group, Member, Shape } from "./model";

export interface OpenShape extends Shape {
  readonly members: Member[];
  readonly fields: Field[];
  readonly checked: Field[];
  readonly groups: Group[];
}

export const NOT_A_CLASS =
  "an entry is not a class; if modules import each other in a circle, defer it: () => [A, B]";

/** Builds the fields and groups of a class. `sample` is an instance to read the defaults from, if one is at hand. */
export function buildShape(
  type: Class,
  complain: Complain,
  group?: Group,
  rename = (name: string) => name,
  sample?: unknown,
): OpenShape {
  const owner: OpenShape = { type, group, members: [], fields: [], checked: [], groups: [] };
  const defaults = (sample instanceof type ? sample : sampleOf(type, complain)) as Fields;
  for (const [key, declarations] of declarationsOf(type)) {
    const [first] = declarations as [Declaration];
    const site = { owner, key, initial: defaults[key], rename, complain };
    if (declarations.length > 1 && declarations.some(({ kind }) => kind !== "option")) {
      complain(type, key, "only @Option may share a field; keep one decorator");
    } else if (first.kind === "group") {
      addGroup(site, listOf(first.entries), first.settings);
    } else if (first.kind !== "subcommand") {
      const field = buildField(site, declarations as FieldDeclaration[]);
      owner.fields.push(field);
      if (field.required || field.hasRules) owner.checked.push(field);
      owner.members.push(field);
    } else if (group) {
      complain(type, key, "a group cannot have subcommands; move the field to the command");
    }
  }
  return owner;
}

function sampleOf(type: Class, complain: Complain): object {
  try {
    return new type();
  } catch (error) {
    complain(type, "constructor", `it threw "${messageOf(error)}"; it must work with no arguments`);
    return {};
  }
}

export function addGroup(
  { owner, key, initial, rename, complain }: FieldSite & { owner: OpenShape },
  types: readonly Class[],
  settings: GroupSettings,
  target?: object,
): void {
  const shapes: Shape[] = [];
  const group: Group = { kind: "group", key, slot: owner.groups.length, owner, shapes, settings, target };
  const renameMember = (name: string) => rename(renamed(name, settings));
  if (!types.length) complain(owner.type, key, "the list is empty; name at least one class");
  for (const type of types) {
    if (typeof type !== "function") complain(owner.type, key, NOT_A_CLASS);
    else if (isInside(owner, type))
      complain(owner.type, key, `${type.name} would contain itself; remove the circle`);
    else shapes.push(buildShape(type, complain, group, renameMember, initial));
  }
  owner.groups.push(group);
  owner.members.push(group);
}

const isInside = (shape: Shape | undefined, type: Class): boolean =>
  shape !== undefined && (shape.type === type || isInside(shape.group?.owner, type));

function renamed(name: string, { prefix, rename }: GroupSettings): string {
  // A one-letter name has no room for a prefix.
  const prefixed = prefix ? name.replace(/^--|^\W?(?=\w.)/, (sigil) => sigil + prefix) : name;
  return rename ? rename(prefixed) : prefixed;
}

/** Classes have a prototype; the arrow function that defers them has none. */
export function undefer<Entry>(entries: Entries<Entry>): Entry | readonly Entry[] {
  const isDeferred =
    typeof entries === "function" && Object.getOwnPropertyDescriptor(entries, "prototype") === undefined;
  return isDeferred ? (entries as () => Entry)() : (entries as Entry);
}

const listOf = <Entry>(entries: Entries<Entry>): Entry[] => [undefer(entries)].flat() as Entry[];
