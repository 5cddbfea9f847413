import { classOf, type Class, type Fields } from "../common/class";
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

/** Builds the fields and groups of a class. `sample` is an instance to read the defaults from, if one is at hand. */
export function buildShape(
  type: Class,
  complain: Complain,
  group?: Group,
  rename?: (name: string) => string,
  sample?: unknown,
): OpenShape {
  const owner: OpenShape = { type, group, members: [], fields: [], checked: [], groups: [] };
  const defaults = (sample instanceof type ? sample : sampleOf(type, complain)) as Fields;
  const declared = declarationsOf(type);
  // A function that only returns another class's instance would otherwise pass for a command without options.
  const made = classOf(defaults);
  if (!declared.size && made !== type && declarationsOf(made).size)
    complain(type, "constructor", "wrappedClass", made.name);
  for (const [key, declarations] of declared) {
    const [first] = declarations as [Declaration];
    const site = { owner, key, initial: defaults[key], rename, complain };
    if (declarations.length > 1 && declarations.some(({ kind }) => kind !== "option")) {
      complain(type, key, "sharedField");
    } else if (first.kind === "group") {
      addGroup(site, listOf(first.entries), first.settings);
    } else if (first.kind !== "subcommand") {
      const field = buildField(site, declarations as FieldDeclaration[]);
      owner.fields.push(field);
      if (field.required || field.hasRules) owner.checked.push(field);
      owner.members.push(field);
    } else if (group) {
      complain(type, key, "commandInGroup");
    }
  }
  return owner;
}

function sampleOf(type: Class, complain: Complain): object {
  try {
    return new type();
  } catch (error) {
    complain(type, "constructor", "constructorThrew", messageOf(error));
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
  const renameMember = (name: string) => (rename ? rename(renamed(name, settings)) : renamed(name, settings));
  if (!types.length) complain(owner.type, key, "emptyGroup");
  for (const type of types) {
    if (typeof type !== "function") complain(owner.type, key, "notAClass");
    else if (isInside(owner, type)) complain(owner.type, key, "groupInItself", type.name);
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
