/** A field's type as a call meets it: narrowed to what the user could type, and with its paths guarded. */
import { quote } from "../../common/escape";
import { refuseExpecting } from "../../common/refusal";
import { dataOf } from "../../docs/schema/values";
import type { RawValue, ValueType } from "../../index";
import { isObject } from "../../json/data";
import { isCollection, itemType } from "../../seam/index";
import type { Wording } from "../messages";
import type { PathGuard } from "./paths";
import { constantsOf, takesOnlyConstants, type FieldInput } from "./tree";

export function typeForCall(input: FieldInput, guard: PathGuard): ValueType {
  const { type } = input.member;
  if (takesOnlyConstants(input)) {
    const constant = choiceOf(type, constantsOf(input));
    return type.kind === "list" ? { ...type, items: [constant] } : constant;
  }
  const guarded = (inner: ValueType): ValueType => ({
    ...inner,
    ...(isCollection(inner) && { items: inner.items?.map(guarded) }),
    parse(text, context) {
      guard(inner, text, context);
      return inner.parse(text, context);
    },
  });
  return guarded(type);
}

/** How a call names a constant. It may be of any type, even one that no text is read as. */
export function constantData(type: ValueType, value: unknown): unknown {
  const own = type.kind === "list" ? itemType(type) : type;
  if (value === undefined || value === null) return String(value);
  return isCollection(own) || own.kind === "json" ? own.format(value) : dataOf(own, value);
}

function choiceOf(type: ValueType, values: readonly unknown[]): ValueType {
  const byText = new Map(values.map((value) => [String(constantData(type, value)), value]));
  return {
    kind: "custom",
    constraints: {},
    parse: (text) =>
      byText.has(text)
        ? byText.get(text)
        : refuseExpecting((messages) => messages.choices([...byText.keys()].map(quote))),
    format: String,
  };
}

/** What a type is given for a JSON value. One of the wrong shape is passed on too, for the type to refuse. */
export function rawOf(type: ValueType, data: unknown): RawValue {
  if (type.kind === "json" || (type.kind === "schema" && typeof data !== "string"))
    return JSON.stringify(data);
  if (data === null) return type.kind === "list" || type.kind === "tuple" ? new Map() : [""];
  if (Array.isArray(data))
    return isCollection(type) ? data.map((item, index) => rawOf(itemType(type, index), item)) : [];
  if (isObject(data)) {
    const pairs = type.kind === "map" ? Object.entries(data) : [];
    // No `key=value` could give such a key.
    if (pairs.some(([key]) => !/^[^=]+$/.test(key))) return [""];
    return new Map(pairs.map(([key, item]) => [key, rawOf(itemType(type), item)]));
  }
  // One value is one item: nothing in it is taken for a separator.
  if (isCollection(type)) return rawOf(type, [data]);
  return typeof data === "string" ? data : Object.is(data, -0) ? "-0" : JSON.stringify(data);
}

/** Why a number somewhere in the value cannot be trusted to mean what it seems to, if there is such a number. */
export function doubtfulNumber(type: ValueType, data: unknown, messages: Wording): string | undefined {
  if (isCollection(type)) {
    const items: unknown[] = Object(data) === data ? Object.values(data as object) : [data];
    return items.map((item, index) => doubtfulNumber(itemType(type, index), item, messages)).find(Boolean);
  }
  if (typeof data !== "number") return undefined;
  const { base = 10 } = type.constraints;
  // 644 and 420 may each stand for the octal "644".
  if (base !== 10 && base !== "c") return messages.asString(messages.expected(messages.inBase(base)));
  // Its last digits were lost before it came here.
  const isRounded = Math.abs(data) > Number.MAX_SAFE_INTEGER && !/number|json|schema/.test(type.kind);
  return isRounded ? messages.asString(messages.inexact) : undefined;
}
