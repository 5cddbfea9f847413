/**
 * The compile-time checks. A decorator's second parameter is its context intersected with a verdict: `unknown`
 * if the declaration fits the field, else a type whose text the compiler prints as the reason.
 */
import type { Url } from "../values/scalars";

/** A decorator for a field, in either dialect, that compiles only if `Verdict` is `unknown`. */
export type FieldDecorator<Target, Context, Verdict = unknown> = (
  target: Target,
  context: Context & NoInfer<Verdict>,
  descriptor?: unknown,
) => void;

type Refuse<Reason extends string> = Record<`argclass: ${Reason}`, never>;
type Check<Holds, Reason extends string> = Holds extends true ? unknown : Refuse<Reason>;
type IsNever<T> = [T] extends [never] ? true : false;
type Fits<Value, Field> = [Value] extends [Field] ? true : false;

// Indexing through an index signature also reaches private and protected fields, which `keyof` leaves out.
type Member<Owner, Key> = Key extends string ? (Owner & Record<string, unknown>)[Key] : unknown;
type OwnerOf<Target, Context> = Context extends { access: { has: unknown; get(owner: infer Owner): unknown } }
  ? Owner
  : Target;
type KeyOf<Context> = Context extends { name: infer Key } ? Key : Context;
type Declared<Target, Context> = Context extends { access: { get(owner: never): infer Value } }
  ? Value
  : Member<Target, Context>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type IsWritable<Owner, Key> = Key extends keyof Owner
  ? // Only the identity of two generic signatures tells a readonly property from a writable one.
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
    (<T>() => T extends Pick<Owner, Key> ? 1 : 2) extends <T>() => T extends {
      -readonly [K in keyof Pick<Owner, Key>]: Owner[K];
    }
      ? 1
      : 2
    ? true
    : false
  : false;

/** The primitive type of a literal. A member of an enum stays as it is. */
type Widened<T> = T extends boolean
  ? boolean
  : T extends bigint
    ? bigint
    : T extends number
      ? number extends T
        ? T
        : number
      : T extends string
        ? `${T}` extends T
          ? string
          : T
        : T;

/** The field's type. `readonly port = 8080` has the type `8080` only by accident, so it counts as `number`. */
export type FieldType<Target, Context, Value = Declared<Target, Context>> =
  true extends IsUnion<Value>
    ? Value
    : IsWritable<OwnerOf<Target, Context>, KeyOf<Context>> extends true
      ? Value
      : Widened<Value>;

/** What callbacks get: the values of the `type` setting if there is one, else those of the field. */
export type ValueFor<Field, Parsed> = IsNever<Parsed> extends true ? Exclude<Field, undefined> : Parsed;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

type IsPlain<T> = [T] extends [number]
  ? Fits<`${number}`, `${T}`>
  : true extends
        | Same<T, string>
        | Same<T, boolean>
        | Same<T, bigint>
        | Same<T, Url>
        | Same<T, Date>
        | Same<Readonly<T>, readonly string[]>
    ? true
    : false;

/** Whether the transform could read the type. It has the last word, as it also sees how the type is written. */
type IsReadable<T> = T extends string | number | boolean | bigint | Date | Url | null | undefined
  ? true
  : T extends readonly (infer Item)[] | ReadonlyMap<string, infer Item>
    ? IsReadable<Item>
    : false;

/** The values of the `type` setting: the one that is written, else the one that the transform will add. */
export type Supplied<Field, Parsed, IsAuto> = [IsAuto, IsNever<Parsed>] extends [true, true]
  ? IsReadable<Field> extends true
    ? NonNullable<Field>
    : never
  : Parsed;

type ItemOf<Field> = Field extends readonly (infer Item)[] ? Item : never;

/** A field that could not be seen, as when a decorator is made away from its field, passes every check. */
type Known<Field, Verdict> = unknown extends Field ? unknown : Verdict;

type TypeVerdict<Field, Parsed> =
  IsNever<Parsed> extends true
    ? Check<
        IsPlain<Exclude<Field, undefined>>,
        "this field needs a 'type' setting, such as t.choice([...]) or t.list(t.int())"
      >
    : Fits<Parsed, Field> extends true
      ? unknown
      : Fits<Parsed, ItemOf<Field>> extends true
        ? Refuse<"the field is a list, so wrap its 'type' in t.list(...)">
        : Refuse<"the field cannot hold the values of its 'type'">;

/** What is written for a `type` by mistake: `Number`, `t.int`, `"string"`, or a schema without `t.schema`. */
export type NotAType = ((...parameters: never) => unknown) | string | { readonly "~standard": unknown };

/**
 * The type of a decorator's `this`, which the compiler reports in one line. A mistake in the settings themselves
 * would be reported below all of their type.
 */
export type NotATypeVerdict<Given> = NotAType extends Given
  ? unknown
  : [Given] extends [{ readonly "~standard": unknown }]
    ? "argclass: wrap the schema, as in type: t.schema(...)"
    : "argclass: call a function of 't', as in type: t.int(), t.number() or t.string()";

type Strangers<Owner, Name> = Name extends keyof Owner
  ? never
  : unknown extends Member<Owner, Name>
    ? Name
    : never;

export type NamesVerdict<
  Target,
  Context,
  Name extends string,
  Owner = OwnerOf<Target, Context>,
> = string extends Name
  ? unknown
  : Known<
      Owner,
      Check<
        IsNever<Strangers<Owner, Name>>,
        `'${Strangers<Owner, Name> & string}' is not a field of this class`
      >
    >;

// `const` inference makes a literal list readonly, though the parser stores a copy.
type Thawed<T> = T extends readonly unknown[] ? { -readonly [Index in keyof T]: Thawed<T[Index]> } : T;

export type OptionVerdict<Field, Parsed, Count, Stored, Implicit, Negatable> = Known<
  Field,
  (Count extends true
    ? Check<Fits<number, Field>, "'count' needs a number field">
    : IsNever<Parsed> | IsNever<Stored> extends true
      ? TypeVerdict<Field, Parsed>
      : IsNever<Parsed> extends true
        ? unknown
        : TypeVerdict<Field, Parsed>) &
    Check<Fits<Thawed<Stored>, Field | ItemOf<Field>>, "the field cannot hold this 'value'"> &
    Check<Fits<Thawed<Implicit>, Field | ItemOf<Field>>, "the field cannot hold this 'implicit'"> &
    ([Negatable, IsNever<Implicit>] extends [true, false]
      ? Check<Fits<false, Field>, "'negatable' stores false, so add '| false' to the field's type">
      : unknown)
>;

export type ArgumentVerdict<Field, Parsed, Optional> = Known<
  Field,
  TypeVerdict<Field, Parsed> &
    (undefined extends Field
      ? Check<Fits<true, Optional>, "an argument on a '?' field needs 'optional: true'">
      : unknown)
>;

/** For a subcommand or group, which puts an `Instance`, or a list of them, into the field. */
export type InstanceVerdict<Field, Instance, Repeat, MayBeAbsent> = Known<
  Field,
  Repeat extends true
    ? Check<Fits<Instance[], Field>, "with 'repeat', the field must be a list that can hold each class">
    : Check<Fits<Instance, Field>, "the field cannot hold an instance of each class"> &
        (MayBeAbsent extends true
          ? Check<Fits<undefined, Field>, "this may be absent, so mark the field with '?'">
          : unknown)
>;

export type UnmatchedVerdict<Field> = Known<
  Field,
  Check<Fits<string[], Field>, "@Unmatched needs a string[] field">
>;
