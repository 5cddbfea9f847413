/** Declarations, kept through reflect-metadata under plain string keys, so that every copy of argclass sees them. */
import type { Class } from "../common/class";
import { defineMetadata, getMetadata, getOwnMetadata, METADATA } from "../common/shared";
import type { LazyCommand } from "./lazy";
import { refuseCommand, refuseTarget } from "./misuse";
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
const DECORATED = "argclass:class";

export type Entries<Entry> = Entry | readonly Entry[] | (() => Entry | readonly Entry[]);

export type Declaration =
  | { kind: "option"; names: readonly string[]; settings: OptionSettings }
  | { kind: "argument"; settings: ArgumentSettings }
  | { kind: "unmatched"; settings: UnmatchedSettings }
  | { kind: "group"; entries: Entries<Class>; settings: GroupSettings }
  | { kind: "subcommand"; entries: Entries<Class | LazyCommand>; settings: SubCommandSettings };

export type DeclarationsByField = Map<string, Declaration[]>;

/** The second argument of a decorator: the key in the legacy dialect, a context in the standard one. */
export type DecoratorContext = PropertyKey | object;

export interface StandardContext {
  kind: string;
  name: string | symbol;
  static: boolean;
  private: boolean;
  metadata: object | undefined;
}

export function recordField(target: unknown, context: DecoratorContext, declaration: Declaration): void {
  const standard = typeof context === "object" ? (context as StandardContext) : undefined;
  const key = standard ? standard.name : context;
  const isInstanceField = standard
    ? !standard.static && !standard.private && (standard.kind === "field" || standard.kind === "accessor")
    : typeof target === "object" && canStore(target as object, key as PropertyKey, declaration);
  const owner = standard ? standard.metadata : (target as object | undefined)?.constructor;
  if (!isInstanceField || !owner || typeof key !== "string" || key === "__proto__")
    refuseTarget(target, context);

  const fields = ownFields(owner) ?? new Map<string, Declaration[]>();
  // Decorators on one field are applied from the last to the first.
  fields.set(key, [declaration, ...(fields.get(key) ?? [])]);
  defineMetadata(FIELDS, fields, owner);
}

/** A legacy decorator is not told what it stands on. A setter can take a value; a method or a lone getter cannot. */
function canStore(prototype: object, key: PropertyKey, { settings }: Declaration): boolean {
  const member = Object.getOwnPropertyDescriptor(prototype, key);
  return (
    !member || (member.get ? !!member.set || "readOnly" in settings : typeof member.value !== "function")
  );
}

export function recordCommand(type: unknown, settings: CommandSettings, context?: unknown): void {
  const { kind = "class", metadata } = Object(context) as Partial<StandardContext>;
  if (typeof type !== "function" || kind !== "class" || typeof context === "string") refuseCommand();
  defineMetadata(COMMAND, settings, type);
  // An instance leads to the class inside a wrapper, not to the wrapper.
  defineMetadata(COMMAND, settings, unwrapped(type));
  // The compiler hands this object on to whatever class a later decorator returns.
  if (metadata) defineMetadata(DECORATED, (context as StandardContext).name, metadata);
}

const ownFields = (owner: object) => getOwnMetadata(FIELDS, owner) as DeclarationsByField | undefined;

const standardMetadataOf = (type: object) =>
  Object.getOwnPropertyDescriptor(type, METADATA)?.value as object | undefined;

/** The class inside a Proxy, or inside a function that has taken over its prototype. Any other class itself. */
function unwrapped(type: object): object {
  const { prototype } = type as { prototype?: object };
  return prototype && (prototype.constructor as Class).prototype === prototype ? prototype.constructor : type;
}

/** A class after all that it extends or wraps. */
function lineage(type: unknown): Class[] {
  if (typeof type !== "function" || type === Function.prototype) return [];
  const inner = unwrapped(type);
  if (inner === type) return [...lineage(Object.getPrototypeOf(type)), type as Class];
  // The compiler leaves standard metadata on the wrapper alone, but an instance leads to the class inside.
  const metadata = standardMetadataOf(type);
  if (metadata && !standardMetadataOf(inner)) Reflect.defineProperty(inner, METADATA, { value: metadata });
  return [...lineage(inner), type as Class];
}

/** The name that a class was declared with, which another library's decorator may have hidden by wrapping it. */
export function classNameOf(type: Class): string {
  const inner = unwrapped(type) as Class;
  const metadata = standardMetadataOf(type);
  const declared = metadata && (getOwnMetadata(DECORATED, metadata) as string | undefined);
  // A class that has its own `@Command` is the declared one, whatever the compiler knew it by.
  if (declared && !getOwnMetadata(COMMAND, inner)) return declared;
  const parent: unknown = Object.getPrototypeOf(inner);
  return inner.name || (typeof parent === "function" ? classNameOf(parent as Class) : "");
}

/** A class's declarations, inherited ones first. A field that is declared again keeps only its place. */
export function declarationsOf(type: Class): DeclarationsByField {
  const declarations: DeclarationsByField = new Map();
  for (const ancestor of lineage(type)) {
    for (const owner of [standardMetadataOf(ancestor), ancestor]) {
      for (const [key, own] of (owner && ownFields(owner)) ?? []) declarations.set(key, own);
    }
  }
  return declarations;
}

const NOT_INHERITED: CommandSettings = {
  name: undefined,
  aliases: undefined,
  examples: undefined,
  hidden: undefined,
  deprecated: undefined,
  effect: undefined,
};

/** A class's `@Command` settings. A subclass inherits all but those that say which command it is; a wrapper, all. */
export function commandSettingsOf(type: Class): CommandSettings {
  let settings: CommandSettings = {};
  let parent: Class | undefined;
  for (const ancestor of lineage(type)) {
    const own = getOwnMetadata(COMMAND, ancestor) as CommandSettings | undefined;
    if (own || !parent || !wraps(ancestor, parent)) settings = { ...settings, ...NOT_INHERITED, ...own };
    parent = ancestor;
  }
  return settings;
}

/** Whether a class with no `@Command` of its own only stands in for its parent. */
function wraps(type: Class, parent: Class): boolean {
  const metadata = standardMetadataOf(type);
  return classNameOf(type) === classNameOf(parent) || (!!metadata && !!getOwnMetadata(DECORATED, metadata));
}

/** The constructor that `emitDecoratorMetadata` recorded for a field, through whichever library was on `Reflect`. */
export const designTypeOf = ({ prototype }: Class, key: string): unknown =>
  getMetadata("design:type", prototype as object, key) ??
  Reflect.getMetadata("design:type", prototype as object, key);
