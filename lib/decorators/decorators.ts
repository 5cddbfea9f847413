/**
 * In each signature, `Target` and `Context` are inferred from the field that the decorator stands on, and the
 * other type parameters from the settings. None is meant to be written by hand.
 */
import type { Class } from "../common/class";
import type { FieldDecorator, FieldType, InstanceVerdict, UnmatchedVerdict } from "./checks";
import type { LazyCommand } from "./lazy";
import {
  recordCommand,
  recordField,
  type Declaration,
  type DecoratorContext,
  type Entries,
} from "./metadata";
import { refuseCall, type DecoratorName } from "./misuse";
import type {
  ArgumentSettings,
  CommandSettings,
  GroupSettings,
  OptionSettings,
  SubCommandSettings,
  UnmatchedSettings,
} from "./settings";
import type { ArgumentSignature, OptionSignature } from "./signatures";

/** `io.create` makes commands only, so a group's constructor gets no arguments. */
type GroupClass = new () => object;

type InstanceOf<Entry> = Entry extends Class<infer T> ? T : Entry extends LazyCommand<infer T> ? T : never;

const recording = (declaration: Declaration) => (target: unknown, context: DecoratorContext) => {
  recordField(target, context, declaration);
};

/** Without its parentheses, a decorator gets its target and context in place of the settings. */
function checkCall(decorator: DecoratorName, settings: unknown, written: readonly unknown[]): void {
  const isContext = typeof written[1] === "object" && "addInitializer" in Object(written[1]);
  const isPrototype = typeof written[1] === "string" && typeof written[0] === "object";
  if (typeof settings !== "object" || !settings || isContext || isPrototype) refuseCall(decorator, written);
}

/** Names and describes a command. A class needs this only for the settings. */
export function Command(
  settings: CommandSettings = {},
): (target: abstract new (...parameters: never) => object, context?: unknown) => void {
  if (typeof settings === "function") refuseCall("Command", [settings]);
  return (target, context) => {
    recordCommand(target, settings, context);
  };
}

/**
 * Makes a field an option, with exactly the given names, or `--kebab-case` of the field if none is given.
 *
 * @example
 * ```ts
 * class Serve {
 *   \@Option("-p", "--port", { type: t.int({ min: 1 }), env: "PORT" }) port = 8080;
 * }
 * ```
 */
export const Option: OptionSignature = (...declaration: unknown[]) => {
  const hasSettings = typeof declaration.at(-1) === "object";
  const names = (hasSettings ? declaration.slice(0, -1) : declaration) as string[];
  const settings = (hasSettings ? declaration.at(-1) : {}) as OptionSettings;
  checkCall("Option", settings, declaration);
  for (const name of names) if (typeof name !== "string") refuseCall("Option", declaration);
  return recording({ kind: "option", names, settings });
};

/** Makes a field the next positional argument. It is required unless it has an initializer or is `optional`. */
export const Argument: ArgumentSignature = (settings: unknown = {}, ...context: unknown[]) => {
  checkCall("Argument", settings, [settings, ...context]);
  return recording({ kind: "argument", settings: settings as ArgumentSettings });
};

/** Makes a field an optional subcommand. A class may have several, and at most one is set. */
export function SubCommand<Target, Context extends DecoratorContext, Entry extends Class | LazyCommand>(
  command: Entry | (() => Entry),
): FieldDecorator<
  Target,
  Context,
  InstanceVerdict<FieldType<Target, Context>, InstanceOf<Entry>, false, true>
>;
/** Makes a field one of several subcommands, required unless `optional` or `default` says otherwise. */
export function SubCommand<
  Target,
  Context extends DecoratorContext,
  const List extends readonly (Class | LazyCommand)[],
  Optional extends boolean = false,
  Repeat extends boolean = false,
>(
  commands: List | (() => List),
  settings?: Switches<SubCommandSettings, Optional, Repeat>,
): FieldDecorator<
  Target,
  Context,
  InstanceVerdict<FieldType<Target, Context>, InstanceOf<List[number]>, Repeat, Optional>
>;
export function SubCommand(entries: Entries<Class | LazyCommand>, settings: SubCommandSettings = {}) {
  checkCall("SubCommand", settings, [entries, settings]);
  return recording({ kind: "subcommand", entries, settings });
}

type Switches<Settings, Optional, Repeat> = Omit<Settings, "optional" | "repeat"> & {
  optional?: Optional;
  repeat?: Repeat;
};

/**
 * Makes a field hold another class's options, as a nested object. With a list of classes it is an either-or:
 * the options that are given choose the class.
 */
export function Group<
  Target,
  Context extends DecoratorContext,
  const Classes extends GroupClass | readonly GroupClass[],
  Optional extends boolean = false,
  Repeat extends boolean = false,
>(
  classes: Classes | (() => Classes),
  settings: Switches<GroupSettings, Optional, Repeat> = {},
): FieldDecorator<
  Target,
  Context,
  InstanceVerdict<
    FieldType<Target, Context>,
    InstanceOf<Classes extends readonly Class[] ? Classes[number] : Classes>,
    Repeat,
    Optional
  >
> {
  checkCall("Group", settings, [classes, settings]);
  return recording({ kind: "group", entries: classes, settings });
}

/** Makes a `string[]` field collect, in order, the words that nothing else took. */
export function Unmatched<Target, Context extends DecoratorContext>(
  settings: UnmatchedSettings = {},
  ...context: []
): FieldDecorator<Target, Context, UnmatchedVerdict<FieldType<Target, Context>>> {
  checkCall("Unmatched", settings, [settings, ...context]);
  return recording({ kind: "unmatched", settings });
}
