/** The JSON Schema of a config file. Which key sets what is decided by the code that reads the file. */
import { kebabCase } from "../../common/casing";
import type { Class } from "../../common/class";
import { EXTENDS_KEY, isSettable, keysOfCommand, longNamesOf, SCHEMA_KEY, type Key } from "../../config/keys";
import { routesTo } from "../../config/read/match";
import type { Plugin } from "../../plugin";
import { childNode, type CommandNode, type Field } from "../../seam/index";
import { literalPattern } from "../literal-pattern";
import { plain } from "../plain";
import { descriptionOf, loadBelow, rootOf, usesConfigFile, type GeneratorSettings } from "../tree";
import { annotationsOf, shownDefault } from "./fields";
import { anyOf, schemaOf, withoutUnset, withReferences, type JsonSchema } from "./values";

/** Where a schema stands, and where those of the commands around it do. */
interface Place {
  readonly pointer: string;
  readonly commands: ReadonlyMap<Class, string>;
  readonly files: Plugin["files"];
}

/** The schema (draft-07) with which an editor completes and checks a program's config file. */
export async function jsonSchema(command: Class, settings: GeneratorSettings = {}): Promise<JsonSchema> {
  const root = rootOf(command, settings);
  const owner = (await loadBelow(root)).find(usesConfigFile) ?? root;
  const files = owner.model.plugins.find(({ name }) => name === "configFile")?.files;
  const body = commandSchema(owner, { pointer: "#", commands: new Map(), files });
  const bases = anyOf([{ type: "string" }, { type: "array", items: { type: "string" } }]);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: owner.path.join(" "),
    ...body,
    properties: {
      [SCHEMA_KEY]: { type: "string" },
      ...(files?.extends && { [EXTENDS_KEY]: bases }),
      ...(body.properties as JsonSchema),
    },
  };
  return withoutUnset(schema);
}

function commandSchema(node: CommandNode, { pointer, commands, files }: Place): JsonSchema {
  const { type } = node.model.shape;
  if (commands.has(type)) return { $ref: commands.get(type) };
  return {
    description: plain(descriptionOf(node)) || undefined,
    ...tableSchema(keysOfCommand(node), {
      pointer,
      files,
      commands: new Map([...commands, [type, pointer]]),
    }),
  };
}

const below = (place: Place, ...steps: string[]): Place => ({
  ...place,
  pointer: [
    place.pointer,
    ...steps.map((step) => encodeURIComponent(step.replace(/~/g, "~0").replace(/\//g, "~1"))),
  ].join("/"),
});

/** Editors offer `properties`. Other spellings, and hidden keys, are only accepted, through patterns. */
function tableSchema(keys: readonly Key[], place: Place): JsonSchema {
  const offered = new Set(keys.filter(isOffered).map(({ name }) => name));
  const properties: [string, JsonSchema][] = [];
  const patterns: [string, JsonSchema][] = [];
  for (const { targets, words } of spellingsIn(keys)) {
    const name = words.find((word) => offered.has(word));
    const others = words.filter((word) => word !== name);
    const pattern = `^(${others.map(literalPattern).join("|")})$`;
    const at =
      name === undefined ? below(place, "patternProperties", pattern) : below(place, "properties", name);
    const schema = anyOf(
      targets.map((key, index) =>
        keySchema(key, targets.length > 1 ? below(at, "anyOf", String(index)) : at),
      ),
    );
    if (name !== undefined) properties.push([name, schema]);
    if (others.length) patterns.push([pattern, name === undefined ? schema : { $ref: at.pointer }]);
  }
  return {
    // YAML reads a section with no keys as null.
    type: place.pointer === "#" ? "object" : ["object", "null"],
    properties: Object.fromEntries(properties),
    patternProperties: patterns.length ? Object.fromEntries(patterns) : undefined,
    additionalProperties: place.files?.unknownKeys === "ignore",
  };
}

function isOffered(key: Key): boolean {
  if (key.kind === "field") return key.field.parameters.some(({ settings }) => !settings.hidden);
  return key.kind === "group" || !key.entry.summary.hidden;
}

/** The words that may stand in a table, grouped by what they set: a field, a section, or one of each. */
function spellingsIn(keys: readonly Key[]): { targets: Key[]; words: string[] }[] {
  const names = [...keys.flatMap(({ name, aliases }) => [name, ...aliases]), ...keys.flatMap(memberNames)];
  const groups = new Map<Key, { targets: Key[]; words: string[] }[]>();
  for (const word of new Set([...keys.map(({ name }) => name), ...names.flatMap(inEachCase)])) {
    const found = routesTo(keys, word).map((route) => route.at(-1) as Key);
    const targets = [
      found.find((key) => key.kind === "field"),
      found.find((key) => key.kind !== "field"),
    ].filter((key): key is Key => key !== undefined && (key.kind !== "field" || isSettable(key.field)));
    const [first] = targets;
    if (!first) continue;
    const similar = groups.get(first) ?? [];
    const same = similar.find((group) => group.targets[1] === targets[1]);
    if (same) same.words.push(word);
    else groups.set(first, [...similar, { targets, words: [word] }]);
  }
  return [...groups.values()].flat();
}

/** A group's members can also stand outside its section, under the names that they have as options. */
const memberNames = (key: Key): string[] =>
  key.kind === "group"
    ? key.keys.flatMap((inner) => (inner.kind === "field" ? longNamesOf(inner.field) : memberNames(inner)))
    : [];

function inEachCase(name: string): string[] {
  const kebab = kebabCase(name);
  return [
    name,
    kebab,
    kebab.replaceAll("-", "_"),
    kebab.replace(/-(.)/g, (_, next: string) => next.toUpperCase()),
  ];
}

function keySchema(key: Key, place: Place): JsonSchema {
  if (key.kind === "field") return fieldSchema(key.field, place);
  if (key.kind === "command") return commandSchema(childNode(key.parent, key.entry), place);
  const { heading, repeat } = key.group.settings;
  const description = plain(heading) || undefined;
  return repeat
    ? { description, type: ["array", "null"], items: tableSchema(key.keys, below(place, "items")) }
    : { description, ...tableSchema(key.keys, place) };
}

function fieldSchema(field: Field, { files }: Place): JsonSchema {
  const { type, secret, required, defaultValue, parameters } = field;
  const strict = schemaOf(type, secret);
  if (required && type.kind === "list") strict.minItems ??= 1;
  const schema = files?.interpolate ? withReferences(strict) : strict;
  const isUnset = defaultValue === undefined || defaultValue === null;
  return {
    ...annotationsOf(parameters),
    // `null` says "not set", which only a field with no default can be.
    ...(isUnset ? orNull(schema) : schema),
    default: shownDefault(field),
  };
}

function orNull(schema: JsonSchema): JsonSchema {
  if (typeof schema.type === "string") return { ...schema, type: [schema.type, "null"] };
  if (!Object.keys(schema).length) return schema;
  return anyOf([...((schema.anyOf as JsonSchema[] | undefined) ?? [schema]), { type: "null" }]);
}
