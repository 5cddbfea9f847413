/** Which variables are secrets besides those that secret fields read, so that what is built from them is masked. */
import type { EnvVariable, PluginContext } from "../../plugin";
import { secrecyOf } from "../../seam/index";

// A shorter secret would be found by chance in other values.
const SHORTEST_SECRET = 4;

const used = new WeakMap<PluginContext, Map<string, EnvVariable>>();

/** The variables that references have read so far, so that a save can tell their values in what it writes. */
export const usedVariables = (context: PluginContext): EnvVariable[] => [
  ...(used.get(context)?.values() ?? []),
];

/** `context.variable`, which also takes `GH_TOKEN` for a secret if the program has a secret named `token`. */
export function variablesOf(context: PluginContext): (name: string) => EnvVariable | undefined {
  let secrecy: ReturnType<typeof secrecyOf> | undefined;
  return (name) => {
    const variable = context.variable(name);
    const { kindOf } = (secrecy ??= secrecyOf(context.command));
    const words = name.slice(-256).split("_");
    const kind = words.map((_, index) => kindOf(words.slice(index).join("_"))).find(Boolean);
    const found = variable && kind === "secret" ? { ...variable, secret: true } : variable;
    if (found?.value)
      used.set(context, (used.get(context) ?? new Map<string, EnvVariable>()).set(name, found));
    return found;
  };
}

/** What the environment and plugins give the secret fields. */
export const secretsOf = (context: PluginContext): string[] =>
  context
    .settings()
    .flatMap(({ secret, variable }) => (secret && variable && context.variable(variable)?.value) || []);

export const holdsAny = (text: string, secrets: readonly string[]): boolean =>
  secrets.some((secret) => secret.length >= SHORTEST_SECRET && text.includes(secret));
