/** A call's arguments as values for the parser. */
import { quote } from "../../common/escape";
import { refuse } from "../../common/refusal";
import { suggest } from "../../common/suggest";
import type { IssueCode, ValueType } from "../../index";
import { isObject } from "../../json/data";
import type { CallValue } from "../../seam/index";
import type { Wording } from "../messages";
import { patternFor, refusedWord } from "./match";
import type { PathGuard } from "./paths";
import type { FieldInput, GroupInput, Inputs } from "./tree";
import { doubtfulNumber, rawOf, typeForCall } from "./types";

type Path = readonly (string | number)[];

export interface Reading {
  readonly values: CallValue[];
  /** The mistakes in the shape of the arguments, each with the key that it is about. */
  readonly issues: { readonly code: IssueCode; readonly message: string; readonly field: string }[];
}

export function readArguments(top: Inputs, data: object, guard: PathGuard, messages: Wording): Reading {
  const reading: Reading = { values: [], issues: [] };
  const report = (code: IssueCode, path: Path, message: string) =>
    reading.issues.push({ code, message, field: path.join(".") });
  const expect = (path: Path, what: string) =>
    report("invalid-value", path, messages.invalidSetting(quote(path.join(".")), messages.expected(what)));

  function readObject(classes: readonly Inputs[], object: object, path: Path): void {
    const entries: [string, unknown][] = Object.entries(object);
    // A flag that is off says nothing of the class, and some clients send every flag.
    const given = new Map(entries.filter(([, value]) => value !== null && value !== false));
    const ranked = byFit(classes, given);
    for (const [key, value] of entries) {
      const input = ranked.find((inputs) => inputs.has(key))?.get(key);
      // A hidden or secret field is as unknown as any other.
      if (!input) reportUnknown(classes, key, [...path, key]);
      // Some clients send null for all that they leave out.
      else if (value === null && !("parameters" in input && input.member.type.kind === "json")) continue;
      else if ("classes" in input) readGroup(input, value, [...path, key]);
      else readField(input, value, [...path, key]);
    }
  }

  function reportUnknown(classes: readonly Inputs[], key: string, path: Path): void {
    const problem = messages.unknownField(quote(key));
    const alike = suggest(
      key,
      classes.flatMap((inputs) => [...inputs.keys()]),
    );
    report(
      "unknown-option",
      path,
      alike ? messages.withHint(problem, messages.didYouMean([quote(alike)])) : problem,
    );
  }

  function readGroup({ member, classes }: GroupInput, value: unknown, path: Path): void {
    const readOne = (one: unknown, at: Path) =>
      isObject(one) ? readObject(classes, one, at) : expect(at, messages.anObject);
    if (!member.settings.repeat) readOne(value, path);
    else if (Array.isArray(value)) value.forEach((element, index) => readOne(element, [...path, index]));
    else expect(path, messages.aList);
  }

  function readField(input: FieldInput, value: unknown, path: Path): void {
    reading.values.push({
      node: input.node,
      field: input.member,
      elements: path.filter((step) => typeof step === "number"),
      ...typedValue(input, value),
      name: path.join("."),
    });
  }

  /** A value that is refused here goes on all the same, so that it is not also reported as missing. */
  function typedValue(input: FieldInput, data: unknown): Pick<CallValue, "type" | "value"> {
    const doubt = doubtfulNumber(input.member.type, data, messages);
    if (doubt) return { type: refusing(doubt), value: JSON.stringify(data) };
    const type = typeForCall(input, guard);
    const value = rawOf(type, data);
    const word = refusedWord(input, value);
    if (word === undefined) return { type, value };
    const pattern = patternFor(input);
    const reason = pattern ? messages.expected(messages.pattern(String(pattern))) : messages.wrongForm;
    return { type: refusing(reason), value: word };
  }

  readObject([top], data, []);
  return reading;
}

/** The classes of an either-or, from the likeliest. Keys of two classes then conflict, as their options would. */
function byFit(classes: readonly Inputs[], given: ReadonlyMap<string, unknown>): Inputs[] {
  const fits = (input: FieldInput | GroupInput | undefined, value: unknown) =>
    input && ("classes" in input || refusedWord(input, rawOf(input.member.type, value)) === undefined);
  const misfits = (inputs: Inputs) =>
    [...given].filter(([key, value]) => !fits(inputs.get(key), value)).length;
  const lacking = (inputs: Inputs) =>
    [...inputs].filter(([key, { member }]) => member.kind === "field" && member.required && !given.has(key))
      .length;
  return classes.toSorted((a, b) => misfits(a) - misfits(b) || lacking(a) - lacking(b));
}

const refusing = (reason: string): ValueType => ({
  kind: "custom",
  constraints: {},
  parse: () => refuse(() => reason),
  format: String,
});
