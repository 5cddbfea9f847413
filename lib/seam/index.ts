/**
 * All that an optional entry point may take from the core, besides the public API and `common/`. It offers
 * operations and the read-only model, never the state of a parse, so the rest of the core is free to change.
 */

// The model

export type {
  CommandEntry,
  DeclaredSettings,
  Field,
  Group,
  Member,
  Parameter,
  Shape,
  Subcommands,
} from "../model/model";
export type { Binding, Spelled } from "../model/names";
export type { CommandNode } from "../model/tree";

/** The root command of a program. `name` is asked only if the class has none, and defaults to the script's. */
export { commandOf } from "../runtime/process/program";
/** A subcommand, built when first needed. A lazy one must have been loaded. */
export { childNode } from "../model/tree";
/** The commands from the root down to this one. */
export { lineOf } from "../model/tree";
/** A command and the default commands below it. */
export { withDefaults } from "../model/tree";
/** The default subcommand, if it has no name: users see what it declares as its parent's. */
export { namelessChild } from "../model/tree";
/** A subcommand's class, unless it is lazy and not loaded yet. */
export { classOfEntry } from "../model/subcommands";
/** Loads a lazy subcommand's class. */
export { loadEntry } from "../model/subcommands";
/** Every field in a class, group or field, at any depth. */
export { fieldsIn } from "../model/members";
/** The groups that a field or group is in, from the outermost. */
export { groupsAround } from "../model/members";
/** Whether help and completion offer an option or argument. */
export { isListed } from "../model/members";

// Classes, before a model is built of them

export type { ArgumentSignature, OptionSignature } from "../decorators/signatures";

/** Declares a field as a decorator would, from data that no compiler has checked. */
export { declareField } from "./classes";
/** The groups and subcommands that a class names, or `undefined` for anything but a decorated class. */
export { partsOf } from "./classes";
/** Whether another library's decorator made this subclass, so that its name is taken for the command's. */
export { isNamedWrapper } from "./classes";
/** Whether a command, or any below it, may declare a secret, and which names belong to one. */
export { secrecyOf } from "./secrecy";

// Lines

export type { Surroundings } from "../parse/state";
export type { Cursor } from "./line/cursor";
export type { Reading } from "./line/reading";
export type { Slot } from "./line/slots";

/** Reads words as far as the cursor, to ask what may come next. It waits only for the lazy commands that they name. */
export { readToCursor } from "./line/cursor";
/** The words of a line that are for a plugin's command, unless the program has a use of its own for them. */
export { wordsForCommand } from "./line/plugin-command";
/** How a command reads one word that comes after `position` of its positional words. */
export { readingOf } from "./line/reading";
/** Parses a line and runs no command. Throws a `UsageError` or an `ExitRequest`, as `parseAsync` does. */
export { checkLine } from "./run";
/** Runs a line with the streams of its `io`, and gives the exit code. The process is left alone. */
export { runLine } from "./run";
/** The environment, working directory and sentences that an `io` stands for. */
export { surroundingsOf } from "../runtime/io";
/** In a plugin's `replaceExit` hook: what the parse asked for, and the streams of the run. */
export { stoppedParse } from "./stopped";

// Calls, whose values come as data

export type { CallValue } from "./calls/call";
export type { Host } from "./calls/host";
export type { Provisions } from "./calls/provisions";

/** Whether a line names a plugin's command, with none but the program's options around it. */
export { optionsBeside } from "./calls/host";
/** Why calls cannot be taken with those options, the environment and the files, if there is a reason. */
export { checkOptions } from "./calls/provisions";
/** The values, secrets and files that a command has before any call. */
export { provisionsOf } from "./calls/provisions";
/** A call of a command with given values, ready to be run. */
export { pendingCall } from "./calls/call";

// Values

export type { Constraints, ValueKind } from "../values/value-type";

/** Whether a word can be a value of an option or argument, or a member of its tuple. */
export { mayHold } from "./line/reading";
/** Whether a word passes the `match` of an option or argument. */
export { passes } from "../model/members";
/** Whether a type is a list, a tuple or a map. */
export { isCollection } from "../values/items";
/** The type of a collection's item. A scalar is its own only item. */
export { itemType } from "../values/items";
/** What parts the items of a collection that is written as one text. */
export { separatorOf } from "../values/items";
/** The items of such a text. It may stand in brackets, unless a `style` is given. */
export { splitValue } from "./values";
/** Each item of a collection as text. */
export { formatItems } from "../values/items";
/** Converts text or structured data by a type. Throws a refusal, and gives a promise if the type does. */
export { readRaw } from "../values/raw";
/** The sentence for what a type or `validate` threw. It never shows a secret. */
export { explainRefusal } from "./values";
/** A file's number as JSON. What JSON cannot hold, such as `inf`, stays as it is written, for the type to refuse. */
export { jsonNumber } from "./values";
/** Whether a type's words only point at its value, as those of `t.fromFile` do. */
export { readsFiles } from "../values/paths";
/** A copy of a value with each of its paths changed. */
export { mapPaths } from "../values/paths";
/** The absolute path that a type takes a text for. */
export { locate } from "../values/paths";
/** A text without the given secrets. */
export { maskValues } from "../parse/secrets/values";

// Parsed instances

export type { Given, Sources } from "./instance/sources";
export type { Finding, Survey } from "./instance/survey";

/** Where each value of a command's or group's instance came from, or `undefined` if no parse made it. */
export { sourcesOf } from "./instance/sources";
/** What the environment and plugins give the commands of a program, whatever is missing or wrong. */
export { survey } from "./instance/survey";
/** Reads a text into a field with the checks of a parse. Gives the issue, and changes nothing, if one fails. */
export { setField } from "./instance/set-field";
/** Whether a value can be written by its type's `format`, only as the text that it was read from, or not at all. */
export { wayBack } from "./instance/way-back";

// Help

export type { Wording } from "../help/notes";
export type { HelpSection } from "../help/sections";

/** What help says of a command, as data for another layout. */
export { helpOf } from "./help";

/** The shortest line whose reading differs between two releases of a command. */
export { changedLine } from "./line/changed-line";
