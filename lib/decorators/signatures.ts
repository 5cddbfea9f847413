/** The signatures of `@Option` and `@Argument`. Those of `argclass/auto` ask for less, as the transform adds the rest. */
import type { ValueType } from "../values/value-type";
import type {
  ArgumentVerdict,
  FieldDecorator,
  FieldType,
  NamesVerdict,
  NotAType,
  NotATypeVerdict,
  OptionVerdict,
  Supplied,
  ValueFor,
} from "./checks";
import type { DecoratorContext } from "./metadata";
import type { ArgumentSettings, OptionSettings } from "./settings";

/** Settings whose `type` alone decides `Parsed`, so that callbacks are typed by it and cannot alter it. */
type Typed<Settings, Parsed, Mistaken> = Omit<Settings, "type"> & { type?: ValueType<Parsed> | Mistaken };

type Relations<Name extends string> = Pick<
  OptionSettings<unknown, Name>,
  "requires" | "conflicts" | "requiredIf" | "requiredUnless"
>;

export type OptionSignature<IsAuto extends boolean = false> = <
  Target,
  Context extends DecoratorContext,
  Parsed = never,
  const Name extends string = never,
  Count extends boolean = false,
  const Stored = never,
  const Implicit = never,
  Negatable extends boolean = false,
  Mistaken extends NotAType = NotAType,
>(
  this: NotATypeVerdict<Mistaken>,
  ...declaration:
    | string[]
    | [
        ...names: string[],
        settings: Typed<
          Omit<
            OptionSettings<NoInfer<ValueFor<FieldType<Target, Context>, Parsed>>>,
            "count" | "value" | "implicit" | "negatable" | "after" | keyof Relations<Name>
          >,
          Parsed,
          Mistaken
        > &
          Relations<Name> & {
            after?: Name | readonly Name[];
            count?: Count;
            value?: Stored;
            implicit?: Implicit;
            negatable?: Negatable;
          },
      ]
) => FieldDecorator<
  Target,
  Context,
  OptionVerdict<
    FieldType<Target, Context>,
    Supplied<FieldType<Target, Context>, Parsed, IsAuto>,
    Count,
    Stored,
    Implicit,
    Negatable
  > &
    NamesVerdict<Target, Context, Name>
>;

export type ArgumentSignature<IsAuto extends boolean = false> = <
  Target,
  Context extends DecoratorContext,
  Parsed = never,
  const Name extends string = never,
  Optional extends boolean = false,
  Mistaken extends NotAType = NotAType,
>(
  this: NotATypeVerdict<Mistaken>,
  settings?: Typed<
    Omit<
      ArgumentSettings<NoInfer<ValueFor<FieldType<Target, Context>, Parsed>>>,
      "optional" | keyof Relations<Name>
    >,
    Parsed,
    Mistaken
  > &
    Relations<Name> & { optional?: Optional },
) => FieldDecorator<
  Target,
  Context,
  ArgumentVerdict<
    FieldType<Target, Context>,
    Supplied<FieldType<Target, Context>, Parsed, IsAuto>,
    Optional | IsAuto
  > &
    NamesVerdict<Target, Context, Name>
>;
