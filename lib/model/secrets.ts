/** The names that a program knows, sorted by whether a secret follows them. */
import { classOf, type Class } from "../common/class";
import { commandSettingsOf, declarationsOf } from "../decorators/metadata";
import type { Field } from "./model";
import { undefer } from "./shape";

/** The names of options, keys, variables and commands, each as `bareName` gives it. */
export interface Vocabulary {
  readonly secret: Set<string>;
  readonly open: Set<string>;
  /** True for any program with a lazy command, whose names are not known. */
  mayHaveSecrets: boolean;
}

/** What all spellings of a name have in common: `--api-key` and `API_KEY` give `apikey`. A letter keeps its case. */
export function bareName(name: string): string {
  const bare = name.replace(/^[!-/:-@]+|[-_]|[=:]$/g, "");
  return bare.length > 1 ? bare.toLowerCase() : bare;
}

/** It builds no command, so it knows a name that a group changes only from the `fields` that are built already. */
export function vocabularyOf(command: Class, fields: readonly Field[] = []): Vocabulary {
  const vocabulary: Vocabulary = {
    secret: new Set(),
    open: new Set(["help", "version"]),
    mayHaveSecrets: false,
  };
  const add = (isSecret: boolean, names: readonly string[]) => {
    vocabulary.mayHaveSecrets ||= isSecret;
    for (const name of names.map(bareName)) if (name) vocabulary[isSecret ? "secret" : "open"].add(name);
  };
  for (const { secret, parameters } of fields) for (const { names } of parameters) add(secret, names);
  // The set grows while it is walked.
  const types = new Set<unknown>([command]);
  for (const type of types) {
    if (typeof type !== "function") {
      vocabulary.mayHaveSecrets = true;
      continue;
    }
    for (const [key, declarations] of declarationsOf(type as Class)) {
      const isSecret = declarations.some(({ settings }) => "secret" in settings && settings.secret);
      for (const declaration of declarations) {
        const { env = "" } = declaration.settings as { env?: string };
        add(isSecret, [key, env, ...("names" in declaration ? declaration.names : [])]);
        if ("entries" in declaration)
          for (const entry of [undefer<unknown>(declaration.entries)].flat()) types.add(entry);
      }
    }
    const { name = type.name, aliases = [], use = [] } = commandSettingsOf(type as Class);
    if (type !== command) add(false, [name, ...aliases]);
    for (const options of use.flatMap((plugin) => plugin.options ?? []))
      types.add(typeof options === "function" ? options : classOf(options));
  }
  return vocabulary;
}

/** Whether the name belongs to something that is no secret, and to nothing that is. */
export const isOpen = (name: string, { open, secret }: Vocabulary): boolean =>
  open.has(bareName(name)) && !secret.has(bareName(name));
