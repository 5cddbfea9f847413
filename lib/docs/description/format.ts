/**
 * Format version 1 of a description. Users keep these files, so it is spelled out here and shares no type with
 * the model. It may gain optional properties; any other change needs a new version, and a reader for this one.
 * A property is left out where it would be false, empty or undefined.
 */

export const FORMAT_VERSION = 1;

/** A program's whole command line, as plain JSON. */
export interface Description {
  readonly formatVersion: 1;
  readonly command: CommandDescription;
}

/** How a parent lists a command. */
interface Listing {
  /** Empty for a nameless default command. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description?: string;
  readonly hidden?: boolean;
  readonly deprecated?: boolean | string;
}

/** A class of options and arguments. */
export interface ClassDescription {
  /** In the order of their declaration. */
  readonly members?: readonly (FieldDescription | GroupDescription)[];
  /** Whether it has a `validate()` method. */
  readonly validated?: boolean;
}

/** A command, and those below it. */
export interface CommandDescription extends Listing, ClassDescription {
  readonly version?: string;
  readonly examples?: readonly { readonly command: string; readonly description?: string }[];
  readonly epilog?: string;
  /** These two hold for this command, whether it declares or inherits them. */
  readonly abbreviations?: boolean;
  readonly slashOptions?: boolean;
  /** These three are there only where they are declared. */
  readonly helpNames?: readonly string[];
  readonly versionNames?: readonly string[];
  readonly helpWhenEmpty?: boolean;
  readonly effect?: "read" | "write" | "destructive";
  readonly plugins?: readonly PluginDescription[];
  readonly commands?: readonly (CommandDescription | CommandReference)[];
  readonly commandRequired?: boolean;
  /** Whether the commands form a chain. */
  readonly commandRepeats?: boolean;
  readonly defaultCommand?: string;
}

/** A command that contains itself. */
export interface CommandReference extends Listing {
  /** The depth of the command above that this one repeats. The program is 0. */
  readonly sameAsDepth: number;
}

/** A plugin, as far as it can be known without running it. */
export interface PluginDescription {
  readonly name: string;
  /** Which of `intercept`, `expand`, `load` and `finish` it has. */
  readonly hooks?: readonly string[];
  readonly options?: readonly ClassDescription[];
  readonly commands?: readonly { readonly name: string; readonly description?: string }[];
  readonly files?: FilesDescription;
}

/** The files that a plugin looks for. */
export interface FilesDescription {
  /** Weakest first. A final `.*` stands for each extension of `formats`. */
  readonly paths?: readonly string[];
  readonly formats?: readonly { readonly name: string; readonly extensions: readonly string[] }[];
  /** `error` or `ignore`. Without it, a key that names nothing is a warning. */
  readonly unknownKeys?: string;
  readonly interpolate?: boolean;
  readonly extends?: boolean;
  /** A field's variable with this ending names a file that holds the value. */
  readonly variableSuffix?: string;
}

/** A `@Group`. The names of its members have their prefixes already. */
export interface GroupDescription {
  readonly kind: "group";
  readonly key: string;
  readonly heading?: string;
  readonly rule?: "atMostOne" | "exactlyOne" | "atLeastOne";
  readonly optional?: boolean;
  readonly repeat?: boolean;
  readonly joinable?: boolean;
  /** More than one makes an either-or. */
  readonly classes: readonly ClassDescription[];
}

/** A value as a user would type it. A list, map or tuple has a text for each item. */
export type ValueDescription = string | readonly string[];

/** A property that holds a value. */
export interface FieldDescription {
  readonly kind: "field";
  readonly key: string;
  readonly type: TypeDescription;
  /** Never there for a secret. */
  readonly default?: ValueDescription;
  readonly required?: boolean;
  /** It is required when each of these members of its class has one of the values, as a user would type them. */
  readonly requiredIf?: readonly { readonly key: string; readonly values: readonly string[] }[];
  /** Keys of the members of its class that can each stand in for it. */
  readonly requiredUnless?: readonly string[];
  /** Whether a person may be asked for it. */
  readonly prompt?: boolean;
  readonly secret?: boolean;
  readonly cliOnly?: boolean;
  readonly readOnly?: boolean;
  /** Whether it has a `validate` setting. */
  readonly validated?: boolean;
  /** The variable's whole name, also where `envPrefix` gave it. */
  readonly env?: string;
  /** The keys that set it in its command's section of a config file, such as `tls.cert`. */
  readonly configKeys?: readonly string[];
  /** The ways to set it. Only options can share a field. */
  readonly parameters: readonly ParameterDescription[];
}

/** An option, an argument, or a collector of unmatched words. */
export interface ParameterDescription {
  readonly kind: "option" | "argument" | "unmatched";
  readonly names?: readonly string[];
  /** What an option does: store true, add one, store `stores`, or convert a value. */
  readonly action?: "flag" | "count" | "constant" | "value";
  readonly valueFrom?: "next" | "any" | "attached";
  /** Whether the option's value may be left out. */
  readonly valueOptional?: boolean;
  /** What use without a value stores. Never there for a secret. */
  readonly stores?: ValueDescription;
  /** Whether the flag's long names also have a `--no-` form. */
  readonly negatable?: boolean;
  readonly once?: boolean;
  readonly local?: boolean;
  readonly passthrough?: boolean;
  readonly afterDashes?: boolean;
  /** Which words it takes: those that match a pattern, or that a function passes. */
  readonly match?: PatternDescription | "function";
  /** Keys of members of the same class. */
  readonly requires?: readonly string[];
  readonly conflicts?: readonly string[];
  readonly after?: readonly string[];
  readonly description?: string;
  readonly valueNames?: readonly string[];
  readonly hidden?: boolean;
  readonly deprecated?: boolean | string;
}

/** A regular expression. */
export interface PatternDescription {
  readonly source: string;
  readonly flags?: string;
}

/** A value type. The settings mean what they do in `t`. */
export interface TypeDescription {
  /** The function of `t` that made it. Sized integers are `int` or `bigint` with bounds. */
  readonly kind: string;
  readonly hint?: string;
  /** A list's item, a map's value, a tuple's members. */
  readonly items?: readonly TypeDescription[];
  /** A bigint is a string of digits. */
  readonly min?: number | string;
  readonly max?: number | string;
  readonly clamp?: boolean;
  readonly base?: 2 | 8 | 10 | 16 | "c";
  readonly nonFinite?: boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: PatternDescription;
  readonly exists?: true | "file" | "directory";
  /** Marks the path of `t.input` or `t.output`. */
  readonly stream?: "input" | "output";
  readonly unit?: string;
  /** Neither of these two is there for a secret. */
  readonly choices?: readonly string[];
  readonly synonyms?: readonly string[];
  readonly ignoreCase?: boolean;
  readonly separator?: string;
  readonly variadic?: boolean;
  /** There only if the declaration says. */
  readonly comments?: "skipped" | "kept";
  readonly join?: boolean;
}
