/** A description that comes back from a file, and may be anything. */
import { quote } from "../../common/escape";
import { ArgclassError, DefinitionError } from "../../index";
import type { CommandNode } from "../../seam/index";
import {
  count,
  Damage,
  depending,
  flag,
  is,
  isObject,
  listOf,
  object,
  oneOf,
  text,
  type Check,
} from "./checks";
import {
  FORMAT_VERSION,
  type ClassDescription,
  type CommandDescription,
  type CommandReference,
  type FieldDescription,
  type FilesDescription,
  type GroupDescription,
  type ParameterDescription,
  type PatternDescription,
  type PluginDescription,
  type TypeDescription,
} from "./format";
import { revive } from "./revive";

/** Checks a description, and builds the program that it describes. Errors call it `subject`. */
export function readDescription(data: unknown, subject: string): CommandNode {
  if (!isObject(data) || data.formatVersion === undefined)
    throw new ArgclassError(`${subject} is not a description of a command: it has no 'formatVersion'`);
  const { formatVersion: version } = data;
  if (version !== FORMAT_VERSION) {
    const shown = typeof version === "number" ? version : quote(JSON.stringify(version));
    const hint = typeof version === "number" && version > FORMAT_VERSION ? "; upgrade argclass" : "";
    throw new ArgclassError(
      `${subject} has format version ${shown}, and this release reads only version ${FORMAT_VERSION}${hint}`,
    );
  }
  try {
    command(data.command, ["command"]);
    return revive(data.command as CommandDescription);
  } catch (error) {
    if (!(error instanceof Damage || error instanceof DefinitionError)) throw error;
    throw new ArgclassError(`${subject} is damaged: ${error.message}`, { cause: error });
  }
}

const texts = listOf(text);
const flagOrText = depending((value) => (typeof value === "string" ? text : flag));
const value = depending((value) => (Array.isArray(value) ? texts : text));
const bound = is(
  "a number, or a string of digits",
  (value) => Number.isFinite(value) || (typeof value === "string" && /^-?\d+$/.test(value)),
);

function compiles(value: unknown): boolean {
  const { source, flags } = value as PatternDescription;
  try {
    new RegExp(source, flags);
    return true;
  } catch {
    return false;
  }
}

const pattern: Check = (value, path) => {
  object<PatternDescription>({ source: text, flags: text }, "source")(value, path);
  is("a valid regular expression", compiles)(value, path);
};

const type: Check = depending((value) =>
  object<TypeDescription>(
    {
      kind: text,
      hint: text,
      items: listOf(type, 1),
      min: bound,
      max: bound,
      clamp: flag,
      base: oneOf(2, 8, 10, 16, "c"),
      nonFinite: flag,
      minLength: count,
      maxLength: count,
      pattern,
      exists: oneOf(true, "file", "directory"),
      stream: oneOf("input", "output"),
      unit: text,
      choices: texts,
      synonyms: texts,
      ignoreCase: flag,
      separator: text,
      variadic: flag,
      comments: oneOf("skipped", "kept"),
      join: flag,
    },
    "kind",
    isObject(value) && (value.kind === "list" || value.kind === "map") ? "items" : "kind",
  ),
);

const parameter: Check = depending((given) =>
  object<ParameterDescription>(
    {
      kind: oneOf("option", "argument", "unmatched"),
      names: listOf(text, 1),
      action: oneOf("flag", "count", "constant", "value"),
      valueFrom: oneOf("next", "any", "attached"),
      valueOptional: flag,
      stores: value,
      negatable: flag,
      once: flag,
      local: flag,
      passthrough: flag,
      afterDashes: flag,
      match: depending((match) => (match === "function" ? text : pattern)),
      requires: texts,
      conflicts: texts,
      after: texts,
      description: text,
      valueNames: texts,
      hidden: flag,
      deprecated: flagOrText,
    },
    "kind",
    ...(isObject(given) && given.kind === "option" ? (["names", "action"] as const) : []),
  ),
);

const memberKind = oneOf("field", "group");
const key = is("a field's name", (value) => typeof value === "string" && !/^(__proto__)?$/.test(value));

const field = object<FieldDescription>(
  {
    kind: memberKind,
    key,
    type,
    default: value,
    required: flag,
    requiredIf: listOf(object({ key, values: texts }, "key", "values")),
    requiredUnless: texts,
    prompt: flag,
    secret: flag,
    cliOnly: flag,
    readOnly: flag,
    validated: flag,
    env: text,
    configKeys: texts,
    parameters: listOf(parameter, 1),
  },
  "kind",
  "key",
  "type",
  "parameters",
);

const classParts = {
  members: listOf(depending((member) => (isObject(member) && member.kind === "group" ? group : field))),
  validated: flag,
};

const group: Check = object<GroupDescription>(
  {
    kind: memberKind,
    key,
    heading: text,
    rule: oneOf("atMostOne", "exactlyOne", "atLeastOne"),
    optional: flag,
    repeat: flag,
    joinable: flag,
    classes: listOf(object<ClassDescription>(classParts), 1),
  },
  "key",
  "classes",
);

const plugin = object<PluginDescription>(
  {
    name: text,
    hooks: texts,
    options: listOf(object<ClassDescription>(classParts)),
    commands: listOf(object({ name: text, description: text }, "name")),
    files: object<FilesDescription>({
      paths: texts,
      formats: listOf(object({ name: text, extensions: texts }, "name", "extensions")),
      unknownKeys: text,
      interpolate: flag,
      extends: flag,
      variableSuffix: text,
    }),
  },
  "name",
);

const listing = { name: text, aliases: texts, description: text, hidden: flag, deprecated: flagOrText };
const reference = object<CommandReference>({ ...listing, sameAsDepth: count }, "name");

const command: Check = object<CommandDescription>(
  {
    ...listing,
    ...classParts,
    version: text,
    examples: listOf(object({ command: text, description: text }, "command")),
    epilog: text,
    abbreviations: flag,
    slashOptions: flag,
    helpNames: texts,
    versionNames: texts,
    helpWhenEmpty: flag,
    effect: oneOf("read", "write", "destructive"),
    plugins: listOf(plugin),
    commands: listOf(depending((entry) => (isObject(entry) && "sameAsDepth" in entry ? reference : command))),
    commandRequired: flag,
    commandRepeats: flag,
    defaultCommand: text,
  },
  "name",
);
