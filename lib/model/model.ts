/** What a class declares, as plain immutable data. Nothing that reads it needs to know of decorators. */
import type { Class } from "../common/class";
import type { CommandSummary, LazyCommand } from "../decorators/lazy";
import type {
  ArgumentSettings,
  CommandSettings,
  GroupSettings,
  OptionSettings,
  UnmatchedSettings,
} from "../decorators/settings";
import type { Plugin } from "../plugin";
import type { Arity } from "../values/occurrence";
import type { ValueType } from "../values/value-type";
import type { Grammar } from "./grammar/grammar";
import type { WORDING } from "./rules/wording";

export interface CommandModel {
  readonly settings: CommandSettings;
  readonly shape: Shape;
  /** Every field and every parameter, those of groups and plugins included, in declaration order. */
  readonly fields: readonly Field[];
  readonly options: readonly Parameter[];
  readonly arguments: readonly Parameter[];
  readonly unmatched: readonly Parameter[];
  /** How many positional words the arguments need, and how many they can hold. */
  readonly words: Arity;
  /** After how many positional words the rest are passed through. Infinite without `passthrough`. */
  readonly passthroughAfter: number;
  /** The argument that takes the words after `--`. It has no share in the positional words. */
  readonly afterDashes: Parameter | undefined;
  /** There only if counting the words is not enough to read them. */
  readonly grammar: Grammar | undefined;
  readonly subcommands: Subcommands;
  readonly plugins: readonly Plugin[];
  /** Each plugin's `options` when the model was built, to notice a change. */
  readonly pluginOptions: readonly unknown[];
  /** Slips in the declarations that do not keep the command from working. */
  readonly warnings: readonly string[];
}

/** One object that parsing fills: the command's instance, or a group's. */
export interface Shape {
  readonly type: Class;
  /** The group that this is the class of, or one of the classes of. */
  readonly group: Group | undefined;
  readonly members: readonly Member[];
  readonly fields: readonly Field[];
  /** The fields that are required or have rules. Checking passes over the others. */
  readonly checked: readonly Field[];
  readonly groups: readonly Group[];
}

export type Member = Field | Group;

export interface Group {
  readonly kind: "group";
  /** Empty for a plugin's options, which belong to no field. */
  readonly key: string;
  /** Its index in `owner.groups`. */
  readonly slot: number;
  readonly owner: Shape;
  /** More than one makes an either-or. */
  readonly shapes: readonly Shape[];
  readonly settings: GroupSettings;
  /** The plugin's instance to fill in place. */
  readonly target: object | undefined;
}

/** A property that holds a value. */
export interface Field {
  readonly kind: "field";
  readonly key: string;
  /** Its index in `owner.fields`. */
  readonly slot: number;
  readonly owner: Shape;
  readonly type: ValueType;
  readonly defaultValue: unknown;
  /** What stands for a default that depends on the machine. */
  readonly defaultText: string | undefined;
  /** The ways to set it. Only options can share a field. */
  readonly parameters: readonly [Parameter, ...Parameter[]];
  readonly accumulates: boolean;
  readonly required: boolean;
  readonly secret: boolean;
  readonly cliOnly: boolean;
  readonly readOnly: boolean;
  readonly persist: boolean;
  readonly env: string | undefined;
  /** The declared names, such as `--no-cache`, that switch a flag off. Files saved by 1.0.0 have one as its key. */
  readonly negativeNames: readonly string[];
  /** Whether a given value has rules to meet beyond its type. */
  readonly hasRules: boolean;
  readonly requiredIf: DeclaredSettings["requiredIf"];
  readonly requiredUnless: DeclaredSettings["requiredUnless"];
  readonly prompt: DeclaredSettings["prompt"];
}

/** What an occurrence does: store true, add one, store a constant, or convert a value. */
export type Action = "flag" | "count" | "constant" | "value";

/** An option, an argument, or a collector of unmatched words. */
export interface Parameter {
  readonly kind: "option" | "argument" | "unmatched";
  readonly field: Field;
  /** Only options have names. */
  readonly names: readonly string[];
  /** What messages call it: `--port` or `<root>`. */
  readonly label: string;
  readonly action: Action;
  /** The words of one occurrence. */
  readonly arity: Arity;
  /** Whether one use may go on over many occurrences: `-l a b c`, or an argument that is a list. */
  readonly variadic: boolean;
  readonly valueFrom: "next" | "any" | "attached";
  /** What use without a value stores: the `value` or `implicit` setting, in the form of the field. */
  readonly bare: { readonly value: unknown } | undefined;
  readonly requires: readonly string[];
  readonly conflicts: readonly string[];
  readonly settings: DeclaredSettings;
}

export type DeclaredSettings = Readonly<OptionSettings & ArgumentSettings & UnmatchedSettings>;

export interface Subcommands {
  readonly entries: readonly CommandEntry[];
  /** By name and by alias. */
  readonly byName: ReadonlyMap<string, CommandEntry>;
  readonly default: CommandEntry | undefined;
  readonly required: boolean;
  readonly repeat: boolean;
}

/** A subcommand as its parent knows it, before its own model is built. */
export interface CommandEntry {
  /** The parent's field that receives it. */
  readonly key: string;
  readonly summary: CommandSummary;
  readonly source: Class | LazyCommand;
}

/** Records a mistake in a declaration, by the name of its sentence. */
export type Complain = (owner: Class, key: string, problem: keyof typeof WORDING, detail?: string) => void;
