/** The option names that can stand at the cursor. */
import type { Messages } from "../index";
import { isListed, type Binding, type Cursor, type Parameter } from "../seam/index";
import type { Candidate } from "./offer";

export function optionCandidates(cursor: Cursor, typed: string, messages: Messages): Candidate[] {
  const bindings = new Set(cursor.around.flatMap(({ names }) => [...names.exact.values()]));
  return [...bindings].flatMap((binding) => {
    const { target } = binding;
    const isBuiltIn = typeof target === "string";
    if (!(isBuiltIn ? isInHelp(binding, cursor) : isWorthOffering(binding, target, typed))) return [];
    const description = isBuiltIn ? messages[`${target}Option`] : target.settings.description;
    return cursor
      .optionWords(binding, typed)
      .map((word): Candidate => ({ kind: "option", lead: "", description, ...word }));
  });
}

/** Help does not mention `-?`, and shows `--version` where the version is declared. */
const isInHelp = ({ name, target }: Binding, { command }: Cursor): boolean =>
  !command.hidesBuiltIn(name) && (target === "help" || command.version !== command.parent?.version);

/** Negations would double the list, so they wait for `--no`, unless the flag is on by default. */
function isWorthOffering({ name, negated }: Binding, option: Parameter, typed: string): boolean {
  if (!isListed(option) || option.settings.deprecated) return false;
  if (!negated || option.field.defaultValue === true) return true;
  return typed.startsWith("--no") && !name.startsWith("--no-no-");
}
