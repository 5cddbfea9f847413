/** Declarations, kept through reflect-metadata under plain string keys, so that every copy of argclass sees them. */
import "reflect-metadata/lite";
import type { Class } from "../common/class";
import { DefinitionError } from "../common/errors";
import type { LazyCommand } from "./lazy";
import type {
  ArgumentSettings,
  CommandSettings,
  GroupSettings,
  OptionSettings,
  SubCommandSettings,
  UnmatchedSettings,
} from "./settings";

const FIELDS = "argclass:fields";
const COMMAND = "argclass:command";

// Compilers give standard decorators a metadata object only if this symbol exists when the class is defined.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));

export type Entries<Entry> = Entry | readonly Entry[] | (() => Entry | readonly Entry[]);

export type Declaration =
  | { kind: "option"; names: readonly string[]; settings: OptionSettings }
  | { kind: "argument"; settings: ArgumentSettings }
  | { kind: "unmatched"; settings: UnmatchedSettings }
  | { kind: "group"; entries: Entries<Class>; settings: GroupSettings }
  | { kind: "subcommand"; entries: Entries<Class | LazyCommand>; settings: SubCommandSettings };

type DeclarationsByField = Map<string, Declaration[]>;

/** The second argument of a decorator: the key in the legacy dialect, a context in the standard one. */
export type DecoratorContext = PropertyKey | object;

interface StandardContext {
  kind: string;
  name: string | symbol;
  static: boolean;
  private: boolean;
  metadata: object | undefined;
}

export function recordField(target: unknown, context: DecoratorContext, declaration: Declaration): void {
  const standard = typeof context === "object" ? (context as StandardContext) : undefined;
  const key = standard ? standard.name : (context as PropertyKey);
  const isInstanceField = standard
    ? !standard.static && !standard.private && /field|accessor/.test(standard.kind)
    : typeof target === "object";
  if (!isInstanceField || typeof key !== "string" || key === "__proto__") {
    throw new DefinitionError([
      `${String(key)}: decorate an instance field with a plain name, not #private or static.`,
    ]);
  }
  const owner = standard ? standard.metadata : (target as object).constructor;
  if (!owner)
    throw new DefinitionError([
      `${key}: this compiler gives no decorator metadata; use TypeScript 5.2 or later.`,
    ]);

  const fields = ownFields(owner) ?? new Map<string, Declaration[]>();
  // Decorators on one field are applied from the last to the first.
  fields.set(key, [declaration, ...(fields.get(key) ?? [])]);
  Reflect.defineMetadata(FIELDS, fields, owner);
}

export function recordCommand(type: object, settings: CommandSettings): void {
  Reflect.defineMetadata(COMMAND, settings, type);
}

const ownFields = (owner: object) => Reflect.getOwnMetadata(FIELDS, owner) as DeclarationsByField | undefined;

function lineage(type: object): object[] {
  return typeof type === "function" ? [...lineage(Object.getPrototypeOf(type) as object), type] : [];
}

/** A class's declarations, inherited ones first. A field that is declared again keeps only its place. */
export function declarationsOf(type: Class): DeclarationsByField {
  const owners = lineage(type).flatMap((ancestor) => {
    const standard = Object.getOwnPropertyDescriptor(ancestor, METADATA)?.value as object | undefined;
    return standard ? [standard, ancestor] : [ancestor];
  });
  return new Map(owners.flatMap((owner) => [...(ownFields(owner) ?? [])]));
}

/** A class's `@Command` settings. It inherits all but those that say which command it is. */
export function commandSettingsOf(type: Class): CommandSettings {
  let settings: CommandSettings = {};
  for (const ancestor of lineage(type)) {
    const { description, version, epilog, envPrefix, use, abbreviations, slashOptions } = settings;
    const own = Reflect.getOwnMetadata(COMMAND, ancestor) as CommandSettings | undefined;
    settings = { description, version, epilog, envPrefix, use, abbreviations, slashOptions, ...own };
  }
  return settings;
}

/** The constructor that `emitDecoratorMetadata` recorded for a field, if it is on. */
export const designTypeOf = (type: Class, key: string): unknown =>
  Reflect.getMetadata("design:type", type.prototype as object, key);
