/** What a call may set. The schema and the reading of a call both go by this, and by nothing else. */
import type { Issue } from "../../index";
import { isListed, lineOf } from "../../seam/index";
import type { CommandNode, Field, Group, Member, Parameter } from "../../seam/index";

export interface FieldInput {
  readonly node: CommandNode;
  readonly member: Field;
  /** Those that are not hidden. */
  readonly parameters: readonly Parameter[];
}

export interface GroupInput {
  readonly node: CommandNode;
  readonly member: Group;
  /** One for each class of the group. */
  readonly classes: readonly Inputs[];
}

/** By key. A map, so that no key of a call finds anything on a prototype. */
export type Inputs = ReadonlyMap<string, FieldInput | GroupInput>;

/** The fields of a command and of those above it. If two have one key, the upper one becomes `<command>_<key>`. */
export function inputsOf(command: CommandNode): Inputs {
  const inputs = new Map<string, FieldInput | GroupInput>();
  for (const node of lineOf(command).reverse()) {
    for (const [own, input] of inputsAmong(node.model.shape.members, node)) {
      let key = own;
      while (inputs.has(key)) key = `${node.name.replace(/[^\w-]/gu, "_")}_${key}`;
      inputs.set(key, input);
    }
  }
  return inputs;
}

function inputsAmong(members: readonly Member[], node: CommandNode): Inputs {
  return new Map(
    members.flatMap((member) => {
      // A plugin's options have no key.
      const input = member.key && inputOf(member, node);
      return input ? [[member.key, input]] : [];
    }),
  );
}

function inputOf(member: Member, node: CommandNode): FieldInput | GroupInput | undefined {
  if (member.kind === "group") {
    const classes = member.shapes.map(({ members }) => inputsAmong(members, node)).filter(({ size }) => size);
    return classes.length ? { node, member, classes } : undefined;
  }
  // An option that a command shares with one above it is given there, and reaches both.
  const parameters = member.parameters.filter((option) => isListed(option) && !node.twins.has(option));
  return parameters.length && !member.secret ? { node, member, parameters } : undefined;
}

type Path = NonNullable<Issue["path"]>;

/** An issue's path starts at the program. A call knows the field by its keys in the arguments: `hosts.0.port`. */
export function fieldAt(inputs: Inputs, path: Path): string | undefined {
  for (const [key, input] of inputs) {
    const start = [...input.node.path.slice(1), input.member.key];
    const rest = path.slice(start.length);
    if (start.every((step, index) => step === path[index]) && leadsInto(input, rest))
      return [key, ...rest].join(".");
  }
  return undefined;
}

/** A group may have members that a call cannot set. */
function leadsInto(input: FieldInput | GroupInput, [step, ...rest]: Path): boolean {
  if (step === undefined || !("classes" in input)) return true;
  if (typeof step === "number") return leadsInto(input, rest);
  return input.classes.flatMap((inputs) => inputs.get(step) ?? []).some((inner) => leadsInto(inner, rest));
}

/** Whether the user can only pick among the values that its options store, as with `--fast` and `--best`. */
export const takesOnlyConstants = ({ parameters }: FieldInput): boolean =>
  parameters.every(({ action }) => action === "constant");

/** The values that its options store; for a list, the items. */
export const constantsOf = ({ parameters, member }: FieldInput): unknown[] =>
  parameters
    .filter(({ action }) => action === "constant")
    .flatMap(({ bare }) => (member.type.kind === "list" ? (bare?.value as unknown[]) : [bare?.value]));
