/** The variables that the `.env` files of one parse define. Each is expanded when it is first needed. */
import { quote } from "../../common/escape";
import { LIMITS } from "../../common/issue";
import type { EnvVariable, PluginContext } from "../../plugin";
import type { TextFile } from "../files/text-file";
import { wordingOf } from "../messages";
import type { Definition, StrayLine } from "./dotenv-syntax";
import { expand, issueIn, newBudget, type Expansion } from "./references";
import { variablesOf } from "./secrecy";

export interface EnvFile extends TextFile {
  readonly definitions: readonly Definition[];
  readonly strays: readonly StrayLine[];
}

export interface Defined {
  readonly file: EnvFile;
  readonly definition: Definition;
  /** The definition of the same name that this one replaces. */
  readonly previous: Defined | undefined;
}

export interface DotenvVariables {
  /** The last definition of each name. */
  readonly latest: ReadonlyMap<string, Defined>;
  readonly valueOf: (defined: Defined) => EnvVariable;
}

/** As in a shell, single quotes keep a `${` as it is. */
export const isExpanded = ({ quote }: Definition): boolean => !quote || quote === '"';

export function dotenvVariables(files: readonly EnvFile[], context: PluginContext): DotenvVariables {
  const latest = new Map<string, Defined>();
  for (const file of files)
    for (const definition of file.definitions)
      latest.set(definition.name, { file, definition, previous: latest.get(definition.name) });

  const messages = wordingOf(context.messages);
  const [lookUp, budget] = [variablesOf(context), newBudget()];
  const known = new Map<Defined, EnvVariable>();
  const pending: Defined[] = [];

  function valueOf(defined: Defined): EnvVariable {
    if (!known.has(defined)) {
      const { name, start } = defined.definition;
      const origin = defined.file.originAt(start);
      const { value, secret, failure } = expansionOf(defined);
      known.set(defined, { value, origin, secret, issue: issueIn(failure, name, origin, messages) });
    }
    return known.get(defined) as EnvVariable;
  }

  function expansionOf(defined: Defined): Expansion {
    const { name, text, fault } = defined.definition;
    const plain = { value: text, secret: false };
    if (fault) return { ...plain, failure: { code: "invalid-value", reason: fault } };
    if (!isExpanded(defined.definition) || !text.includes("${")) return plain;
    if (pending.includes(defined)) {
      const names = [...pending.slice(pending.indexOf(defined)), defined].map(({ definition }) =>
        quote(definition.name),
      );
      return { ...plain, failure: { code: "invalid-value", reason: () => messages.variableCycle(names) } };
    }
    if (pending.length >= LIMITS.nesting)
      return { ...plain, failure: { code: "limit", reason: () => messages.tooDeep(LIMITS.nesting) } };
    pending.push(defined);
    const variable = (used: string) => (used === name ? valueBefore(defined) : lookUp(used));
    const expansion = expand(text, variable, budget, "$\\");
    pending.pop();
    return expansion;
  }

  /** What `${PATH}` means in `PATH=${PATH}:bin`. */
  function valueBefore({ definition: { name }, previous }: Defined): EnvVariable | undefined {
    const value = context.env[name];
    if (!value && previous) return valueOf(previous);
    return typeof value === "string" ? { value, origin: { kind: "env", name } } : undefined;
  }

  return { latest, valueOf };
}
