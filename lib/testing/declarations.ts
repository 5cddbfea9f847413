/** Faults in declarations that take the whole program to find, or that are too uncertain to warn its users of. */
import type { Class } from "../common/class";
import { groupsAround, isNamedWrapper, type CommandNode, type Field } from "../seam/index";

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

const placeOf = ({ node, field }: Reader) =>
  [node.model.shape.type.name, ...[...groupsAround(field), field].flatMap(({ key }) => key || [])].join(".");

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

/** Both name the variable themselves, or they are the same setting in two commands or two classes of an either-or. */
const shareOnPurpose = (a: Reader, b: Reader): boolean =>
  Boolean(a.field.env && b.field.env) ||
  !!a.node.model.grammar?.namesakes.get(a.field.parameters[0])?.some(({ field }) => field === b.field) ||
  (a.node !== b.node &&
    a.field.key === b.field.key &&
    (Boolean(a.field.env ?? b.field.env) || a.node.envPrefix === b.node.envPrefix));

function hiddenName(type: Class): string | undefined {
  if (!isNamedWrapper(type)) return undefined;
  const { name } = Object.getPrototypeOf(type) as Class;
  return `${name}: a decorator wraps it in ${type.name}, which then names the command; put @Command({ name }) above that decorator.`;
}
