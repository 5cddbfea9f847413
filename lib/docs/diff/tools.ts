/** Changes that leave every line alone, but break the callers of a tool: they know it and its fields by name. */
import { quote } from "../../common/escape";
import {
  groupsAround,
  isListed,
  lineOf,
  type CommandNode,
  type Field,
  type Parameter,
} from "../../seam/index";
import { recordsOf } from "../description/revive";
import { isTool, toolNameOf } from "../tools";
import { breaking, type Findings } from "./finding";
import { twinsInLine, type Pair } from "./pair";

export function compareTool(pair: Pair): Findings {
  const { before, after } = pair;
  if (!isTool(before) || !isTool(after)) return [];
  const [name, nameNow] = [toolNameOf(before), toolNameOf(after)];
  const changeOf = (from: Parameter, to: Parameter) => {
    const [was, now] = [pathOf(from.field), pathOf(to.field)];
    if (!isCallable(to.field)) return `a tool call can no longer set the field ${quote(was)}`;
    if (was !== now) return `a tool call must now give the field ${quote(was)} as ${quote(now)}`;
    const isTaken = isShadowed(to, after) && !isShadowed(from, before);
    return isTaken && `in a tool call, ${quote(was)} now names a field of a subcommand`;
  };
  return [
    name !== nameNow && breaking(`the tool ${quote(name)} is now named ${quote(nameNow)}`),
    ...[...twinsInLine(pair)].map(([from, to]) => {
      const message = isCallable(from.field) && changeOf(from, to);
      // Every tool below a command has its fields, and one of them says it for all.
      return message ? breaking(message, from.field) : undefined;
    }),
  ];
}

const keysOf = (field: Field): string[] => [...groupsAround(field), field].map(({ key }) => key);

const pathOf = (field: Field): string => keysOf(field).join(".");

/** The options of a plugin are in a group with no key. */
const isCallable = (field: Field): boolean =>
  keysOf(field).every(Boolean) &&
  field.parameters.some(isListed) &&
  !recordsOf(field.parameters[0]).field.secret;

/** Whether a command on the way down to the tool has another field under the same key, which then wins that key. */
function isShadowed({ field, label }: Parameter, tool: CommandNode): boolean {
  const line = lineOf(tool).map(({ model }) => model.fields);
  const below = line.slice(line.findIndex((fields) => fields.includes(field)) + 1).flat();
  // An option of the same name may be the same option, from a base class.
  const isSameOption = ({ parameters }: Field) => parameters.some(({ names }) => names.includes(label));
  return below.some(
    (other) => isCallable(other) && keysOf(other)[0] === keysOf(field)[0] && !isSameOption(other),
  );
}
