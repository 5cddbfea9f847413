/** A parsed instance, seen through the keys of its config file. */
import { classOf, isOfClass, type Fields } from "../common/class";
import { MASK } from "../common/escape";
import {
  childNode,
  classOfEntry,
  commandOf,
  itemType,
  namelessChild,
  sourcesOf,
  type CommandEntry,
  type CommandNode,
  type Field,
  type Given,
  type Group,
  type Shape,
} from "../seam/index";
import type { CommandKey, FieldKey, GroupKey, Key } from "./keys";
import { isRepeated, keysOf } from "./read/sections";

/** One section, with the objects that hold its values. */
export interface Scope {
  readonly keys: readonly Key[];
  /** By class: a command, its nameless default, its plugins' options; or the one object of a group. */
  readonly holders: ReadonlyMap<Shape, Fields>;
  readonly parent?: Scope;
}

export const scopeOf = (instance: object): Scope =>
  commandScope(commandOf(classOf(instance)), instance as Fields);

function commandScope(node: CommandNode, instance: Fields, parent?: Scope): Scope {
  return { keys: keysOf(node), holders: new Map(holdersOf(node, instance)), parent };
}

function holdersOf(node: CommandNode, instance: Fields): [Shape, Fields][] {
  const { shape } = node.model;
  const options = shape.groups.flatMap((group): [Shape, Fields][] => {
    const holder = group.key ? undefined : pluginOptionsOf(instance, group);
    return holder ? [[group.shapes[0] as Shape, holder as Fields]] : [];
  });
  const nameless = namelessChild(node);
  const [below] = nameless?.entry ? chosen(instance, nameless.entry) : [];
  return [[shape, instance], ...options, ...(nameless && below ? holdersOf(nameless, below) : [])];
}

/** Until a parse has ended, a registry's values are in another object, and not yet in its own instance. */
function pluginOptionsOf(instance: object, { shapes, target }: Group): object | undefined {
  const sources = sourcesOf(instance);
  const parsed = sources?.shape.groups.find(
    (group) => !group.key && group.target === target && group.shapes[0]?.type === shapes[0]?.type,
  );
  return (parsed && sources?.inGroup(parsed)[0]?.instance) ?? target;
}

const objectsAt = (holder: Fields | undefined, key: string): Fields[] =>
  [holder?.[key] ?? []].flat() as Fields[];

const chosen = (holder: Fields | undefined, entry: CommandEntry): Fields[] =>
  objectsAt(holder, entry.key).filter((command) => isOfClass(command, classOfEntry(entry)));

/** A group's object or elements; a subcommand's instance, or each of its uses in a chain. */
export function scopesBelow(scope: Scope, key: GroupKey | CommandKey): Scope[] {
  if (key.kind === "command") {
    return chosen(scope.holders.get(key.parent.model.shape), key.entry).map((instance) =>
      commandScope(childNode(key.parent, key.entry), instance, scope),
    );
  }
  const { owner, shapes } = key.group;
  return objectsAt(scope.holders.get(owner), key.group.key).map((holder) => {
    const shape = (shapes.find(({ type }) => isOfClass(holder, type)) ?? shapes[0]) as Shape;
    return { keys: key.keys, holders: new Map([[shape, holder]]), parent: scope };
  });
}

export const givenTo = (holder: object, field: Field): Given | undefined => sourcesOf(holder)?.winner(field);

/** One field of one object. */
export interface Slot {
  readonly key: FieldKey;
  readonly holder: Fields;
  readonly scope: Scope;
  /** The keys of the sections around it. An element's key has its index: `proxy[0]`. */
  readonly section: readonly string[];
}

export function slotsIn(scope: Scope, section: readonly string[] = []): Slot[] {
  return scope.keys.flatMap((key) => {
    if (key.kind === "field") {
      const holder = scope.holders.get(key.field.owner);
      return holder ? { key, holder, scope, section } : [];
    }
    return scopesBelow(scope, key).flatMap((below, index, all) =>
      slotsIn(below, [...section, isRepeated(key) || all.length > 1 ? `${key.name}[${index}]` : key.name]),
    );
  });
}

export const nameOf = ({ section, key }: Slot): string => [...section, key.name].join(".");

/** A plugin's switch, such as `--show-config` itself, is no setting. */
export const isSetting = ({ cliOnly, owner: { group } }: Field): boolean =>
  !cliOnly || !group || group.key !== "" || group.target !== undefined;

/** A value as its type writes it, or `undefined` if there is none. */
export function textOf({ secret, type }: Field, value: unknown): string | undefined {
  if (value === undefined || (value === null && type.kind !== "json")) return undefined;
  if (secret) return MASK;
  // A file can give a map keys that `key=value` cannot hold, which its `format` refuses.
  if (type.kind !== "map" || [...(value as Map<string, unknown>).keys()].every((key) => /^[^=]+$/.test(key)))
    return type.format(value);
  return Array.from(
    value as Map<string, unknown>,
    ([key, item]) => `"${key}"=${itemType(type).format(item)}`,
  ).join();
}
