/** The whole tree of a program, where the parser builds only the commands that a line names. */
import { kebabCase } from "../common/casing";
import type { Class } from "../common/class";
import { failDefinition } from "../common/errors";
import {
  childNode,
  classOfEntry,
  commandOf,
  lineOf,
  loadEntry,
  type CommandEntry,
  type CommandNode,
} from "../seam/index";

/** What every generator can be told. */
export interface GeneratorSettings {
  /** The program's name, if its class has none in `@Command`. Defaults to the class name in kebab case. */
  name?: string | undefined;
}

/** The name of a program whose class has none. The running script is not the program, so it has no say. */
export const fallbackName = (type: Class): string => kebabCase(type.name) || "cli";

export function rootOf(type: Class, { name }: GeneratorSettings): CommandNode {
  if (typeof (type as unknown) !== "function")
    failDefinition([`Expected a command's class, not ${typeof type}.`]);
  return commandOf(type, () => name || fallbackName(type));
}

/** The root of a program, with every lazy command loaded. */
export async function loadTree(type: Class, settings: GeneratorSettings): Promise<CommandNode> {
  const root = rootOf(type, settings);
  await loadBelow(root);
  return root;
}

/** Loads and builds every command below `node`. With `recover`, one that fails is left out. */
export async function loadBelow(
  node: CommandNode,
  recover?: (error: unknown, parent: CommandNode, entry: CommandEntry) => void,
): Promise<CommandNode[]> {
  const nodes = [node];
  for (const entry of node.model.subcommands.entries) {
    try {
      if (!classOfEntry(entry)) await loadEntry(entry);
      const child = childNode(node, entry);
      if (!ancestorLike(child)) nodes.push(...(await loadBelow(child, recover)));
    } catch (error) {
      if (!recover) throw error;
      recover(error, node, entry);
    }
  }
  return nodes;
}

/** The command above this one that has the same class. A walk must stop here, or it never would. */
export const ancestorLike = ({ parent, model }: CommandNode): CommandNode | undefined =>
  parent && lineOf(parent).find((above) => above.model.shape.type === model.shape.type);

export const childrenOf = (node: CommandNode): CommandNode[] =>
  node.model.subcommands.entries.map((entry) => childNode(node, entry));

/** What help prints first. A lazy command may have it only where its parent lists it. */
export const descriptionOf = ({ model, entry }: CommandNode): string | undefined =>
  model.settings.description ?? entry?.summary.description;

export const usesConfigFile = ({ model }: CommandNode): boolean =>
  model.plugins.some(({ name }) => name === "configFile");
