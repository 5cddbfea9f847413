export { ArgclassError, DefinitionError, exit, ExitRequest, UsageError } from "./common/errors";
export { Around } from "./decorators/around";
export { decorate } from "./decorators/decorate";
export { Argument, Command, Group, Option, SubCommand, Unmatched } from "./decorators/decorators";
export { lazy } from "./decorators/lazy";
export { activeCommand, given, sourceOf } from "./instance/inspect";
export { toArgv } from "./instance/to-argv/index";
export { parseAsync, parseInto, parseOrExit, run, tryParse } from "./runtime/functions";
export { issuesOf } from "./runtime/issues-of";
export { createParser } from "./runtime/parser";
export { createRegistry } from "./runtime/registry";
export { t } from "./values/t";

export type { CommandContext, Input, Output, RunContext, Terminal } from "./common/context";
export type { Issue, IssueCode, Origin } from "./common/issue";
export type { Messages } from "./common/messages";
export type { LazyCommand } from "./decorators/lazy";
export type {
  ArgumentSettings,
  CommandSettings,
  GroupSettings,
  Match,
  OptionSettings,
  SubCommandSettings,
  UnmatchedSettings,
} from "./decorators/settings";
export type { HelpLayout } from "./help/help";
export type { HelpEntry } from "./help/sections";
export type {
  EnvVariable,
  Layer,
  LayerValue,
  Plugin,
  PluginContext,
  Question,
  Setting,
  Word,
} from "./plugin";
export type { Io } from "./runtime/io";
export type { ParseResult } from "./runtime/functions";
export type { Parser } from "./runtime/parser";
export type { Registry } from "./runtime/registry";
export type { InputFile, OutputFile } from "./values/streams/index";
export type { RawValue, ValueContext, ValueType } from "./values/value-type";
