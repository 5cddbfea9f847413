/** How a command maps to the keys and sections of a config file. Reading, saving and the schema all go by it. */
import { kebabCase } from "../common/casing";
import {
  groupsAround,
  namelessChild,
  withDefaults,
  type CommandEntry,
  type CommandNode,
  type Field,
  type Group,
  type Member,
} from "../seam/index";

interface Named {
  /** The canonical key: what saving writes and the schema lists. */
  readonly name: string;
  /** Other keys that reading accepts. Each, like `name`, may be written in any case, with `-`, `_` or neither. */
  readonly aliases: readonly string[];
}

export interface FieldKey extends Named {
  readonly kind: "field";
  readonly field: Field;
}

/** A section, or an array of them if the group is repeated. An either-or holds the keys of all its classes. */
export interface GroupKey extends Named {
  readonly kind: "group";
  readonly group: Group;
  readonly keys: readonly Key[];
}

/** A section whose keys are `keysOfCommand(childNode(parent, entry))`, once a lazy entry is loaded. */
export interface CommandKey extends Named {
  readonly kind: "command";
  readonly parent: CommandNode;
  readonly entry: CommandEntry;
}

export type Key = FieldKey | GroupKey | CommandKey;

/** Editors read this key, at the top of a file. It sets nothing. */
export const SCHEMA_KEY = "$schema";

/** With `configFile({ extends: true })`, this key at the top of a file names weaker files. */
export const EXTENDS_KEY = "extends";

/** Whether a file may give the field. The others have keys only so that a message can say why not. */
export const isSettable = (field: Field): boolean => !field.cliOnly && !field.readOnly;

export const isPersisted = (field: Field): boolean => field.persist && isSettable(field);

/**
 * The keys of a command's section, those of its plugins and of a nameless default command included.
 * A field may share its name with a section, which a table then selects. Otherwise the first of a name wins.
 */
export function keysOfCommand(node: CommandNode): Key[] {
  return withDefaults(node, namelessChild).flatMap((parent) => [
    ...parent.model.shape.members.flatMap(keysOfMember),
    ...parent.model.subcommands.entries.flatMap((entry): CommandKey[] => {
      const { name, aliases = [] } = entry.summary;
      return name ? [{ kind: "command", name, aliases, parent, entry }] : [];
    }),
  ]);
}

function keysOfMember(member: Member): Key[] {
  if (member.kind === "field") {
    return [{ kind: "field", name: nameOf(member), aliases: aliasesOf(member), field: member }];
  }
  const keys = member.shapes.flatMap((shape) => shape.members.flatMap(keysOfMember));
  return member.key
    ? [{ kind: "group", name: kebabCase(member.key), aliases: [], group: member, keys }]
    : keys;
}

/** A field's option names without their punctuation. `--fast` and `--best` name values, not their field. */
export function longNamesOf(field: Field, pattern = /^\W*(\w.*\w)\W*$/): string[] {
  return field.parameters
    .flatMap(({ action, names }) => (action === "constant" ? [] : names))
    .flatMap((name) => pattern.exec(name)?.[1] ?? []);
}

function nameOf(field: Field): string {
  const groups = groupsAround(field).map(({ settings }) => settings);
  const [long] = longNamesOf(field, /^--(.+)$/);
  // The section says what a prefix says. What `rename` added cannot be told from the name.
  if (long === undefined || groups.some(({ rename }) => rename)) return kebabCase(field.key) || field.key;
  return long.slice(groups.map(({ prefix = "" }) => prefix).join("").length);
}

const aliasesOf = (field: Field): string[] => [
  ...new Set([field.key, ...longNamesOf(field), ...field.negativeNames.map((name) => name.slice(2))]),
];

/** What all spellings of a key have in common: `dry-run`, `DRY_RUN` and `dryRun` give `dryrun`. */
export const fold = (key: string): string => key.replace(/(?<=[^-_])[-_](?=[^-_])/g, "").toLowerCase();

/** Whether a name is that of a flag which turns the field off, as `no-cache` is. */
export const isNegation = (key: Key, name: string): boolean =>
  key.kind === "field" &&
  fold(name) !== fold(key.name) &&
  key.field.negativeNames.some((negative) => fold(negative.slice(2)) === fold(name));
