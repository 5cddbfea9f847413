/** Faults in declarations that take the whole program to find, or that are too uncertain to warn its users of. */
import type { Class } from "../common/class";
import { classNameOf, commandSettingsOf, declarationsOf } from "../decorators/metadata";
import { keysOf } from "../model/members";
import type { Field } from "../model/model";
import type { CommandNode } from "../model/tree";

export const declarationFaults = (nodes: readonly CommandNode[]): string[] => [
  ...nodes.flatMap(({ model }) => model.warnings),
  ...sharedVariables(nodes),
  ...nodes.flatMap(
    ({ model, entry }) => (entry && typeof entry.source === "function" && hiddenName(model.shape.type)) || [],
  ),
];

interface Reader {
  readonly node: CommandNode;
  readonly field: Field;
}

const placeOf = ({ node, field }: Reader) => [node.model.shape.type.name, ...keysOf(field)].join(".");

function* sharedVariables(nodes: readonly CommandNode[]): Generator<string> {
  const readers = new Map<string, Reader[]>();
  for (const node of nodes) {
    for (const [field, variable] of node.envNames) {
      const [reader, earlier] = [{ node, field }, readers.get(variable) ?? []];
      const other = earlier.find((candidate) => !shareOnPurpose(reader, candidate));
      if (other)
        yield `${placeOf(reader)}: ${variable} also sets ${placeOf(other)}; give one of them another 'env', or both this one.`;
      readers.set(variable, [...earlier, reader]);
    }
  }
}

/** Both name the variable themselves, or they are the same setting in two commands. */
const shareOnPurpose = (a: Reader, b: Reader): boolean =>
  Boolean(a.field.env && b.field.env) ||
  (a.node !== b.node &&
    a.field.key === b.field.key &&
    (Boolean(a.field.env ?? b.field.env) || a.node.envPrefix === b.node.envPrefix));

/**
 * A subclass that a decorator returns under a name of its own looks like any other subclass. Only its source tells:
 * it declares nothing, and extends the decorator's parameter and not the class by name.
 */
function hiddenName(type: Class): string | undefined {
  const parent = Object.getPrototypeOf(type) as Class;
  const base = /^class [\w$]+ extends ([\w$]+)\s*\{/.exec(Function.prototype.toString.call(type))?.[1];
  if (!base || !parent.name || base.includes(parent.name) || classNameOf(type) !== type.name)
    return undefined;
  if (type.name === parent.name || commandSettingsOf(type).name !== undefined) return undefined;
  const inherited = declarationsOf(parent);
  const addsFields = [...declarationsOf(type)].some(([key, declared]) => inherited.get(key) !== declared);
  return addsFields
    ? undefined
    : `${parent.name}: a decorator wraps it in ${type.name}, which then names the command; put @Command({ name }) above that decorator.`;
}
