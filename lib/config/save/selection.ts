/** Which `persist` fields one save leaves out: those that `only` does not name, and secrets from outside the program. */
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { DefinitionError } from "../../index";
import { fieldsIn, type Field, type Given } from "../../seam/index";
import { isPersisted, type Key } from "../keys";
import { routesTo } from "../read/match";
import { isRepeated } from "../read/sections";
import { givenTo, scopesBelow, type Scope } from "../scope";
import { isAsGiven } from "./snapshot";

export interface Selection {
  /** Whether a field's value stays out of the file. */
  readonly omits: (holder: Fields | undefined, field: Field) => boolean;
  /** Whether `only` names the fields to save. */
  readonly isNamed: boolean;
  /** Whether a value that the parse gave is, or holds, a secret from the environment or a plugin. */
  isFromOutside(given: Given): boolean;
  /** Whether a field still holds such a value, even if `only` names it. */
  isOutsideSecret(holder: Fields, field: Field): boolean;
  /** Whether a value that the parse gave will be written. */
  takes(given: Given): boolean;
}

/** `scopes` are those in which a name is looked up. `configFiles` are the files that `configFile` reads. */
export function selectionOf(
  only: readonly string[] | undefined,
  scopes: readonly Scope[],
  configFiles: readonly string[],
): Selection {
  const named = only && new Set(only.flatMap((name) => fieldsNamed(name, scopes)));
  const isFromOutside = (given: Given) =>
    given.secret || (given.field.secret && !given.isTyped && !configFiles.includes(given.file ?? ""));
  const isOutsideSecret = (holder: Fields, field: Field) => {
    const given = givenTo(holder, field);
    return !!given && isFromOutside(given) && isAsGiven(holder, given);
  };
  return {
    omits: (holder, field) => (named ? !named.has(field) : !!holder && isOutsideSecret(holder, field)),
    isNamed: !!named,
    isFromOutside,
    isOutsideSecret,
    takes: (given) => isPersisted(given.field) && (named ? named.has(given.field) : !isFromOutside(given)),
  };
}

function fieldsNamed(name: string, scopes: readonly Scope[]): Field[] {
  for (const scope of scopes) {
    const fields = fieldsAt(scope.keys, [scope], name.split("."));
    if (fields?.length === 0)
      throw new DefinitionError([`saveConfig: 'only' names ${quote(name)}, which is not 'persist'.`]);
    if (fields) return fields;
  }
  throw new DefinitionError([
    `saveConfig: 'only' names ${quote(name)}, which is no field, group or chosen command.`,
  ]);
}

/** The `persist` fields that a path names, or `undefined` if it names nothing. */
function fieldsAt(
  keys: readonly Key[],
  scopes: readonly Scope[],
  [name = "", ...rest]: readonly string[],
): Field[] | undefined {
  const key =
    routesTo(keys, name)[0]?.at(-1) ??
    keys.find(
      (known) => known.kind === "command" && known.entry.key === name && chosen(scopes, known).length,
    );
  if (!key || (rest.length && (key.kind === "field" || isRepeated(key)))) return undefined;
  if (!rest.length) return fieldsOf(key, scopes);
  if (key.kind === "group") return fieldsAt(key.keys, [], rest);
  const below = chosen(scopes, key);
  return below[0] && fieldsAt(below[0].keys, below, rest);
}

const chosen = (scopes: readonly Scope[], key: Key): Scope[] =>
  key.kind === "command" ? scopes.flatMap((scope) => scopesBelow(scope, key)) : [];

function fieldsOf(key: Key, scopes: readonly Scope[]): Field[] | undefined {
  if (key.kind !== "command")
    return fieldsIn(key.kind === "field" ? key.field : key.group).filter(isPersisted);
  const below = chosen(scopes, key);
  return below[0]?.keys.flatMap((inner) => fieldsOf(inner, below) ?? []);
}
