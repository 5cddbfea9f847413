/** The words of `config set`: checked by the field, then kept as they were typed. */
import { after, catching, mapInOrder, type Awaitable } from "../../../common/awaitable";
import { objectionIn } from "../../../common/errors";
import { MASK } from "../../../common/escape";
import { startsAtHome } from "../../../common/files/resolve-path";
import { refuse, refuseExpecting } from "../../../common/refusal";
import { DefinitionError, t, type RawValue, type ValueType } from "../../../index";
import { explainRefusal, isCollection, readRaw, readsFiles, type Field } from "../../../seam/index";
import { orUndefined } from "../../../common/or-undefined";
import { expand, newBudget } from "../../env/references";
import { variablesOf } from "../../env/secrecy";
import { fail, type Session } from "../session";

/** One word is read as a variable's text would be. Several are the items of a collection. */
export const rawOfWords = (words: readonly string[]): RawValue =>
  words.length === 1 ? (words[0] as string) : words;

interface Target {
  readonly field: Field;
  readonly name: string;
  /** The field's, or that of one entry of its map. */
  readonly type: ValueType;
}

/** Checks what the words will mean in the file. With a variable that is not set here, that cannot be known. */
export function checkedWords(session: Session, target: Target, words: readonly string[]): Awaitable<unknown> {
  if (!session.interpolate) return checkedValue(session, target, rawOfWords(words));
  const [lookUp, budget] = [variablesOf(session.context), newBudget()];
  const expansions = words.map((word) => expand(word, lookUp, budget));
  if (expansions.some(({ failure }) => failure)) return undefined;
  const field = { ...target.field, secret: target.field.secret || expansions.some(({ secret }) => secret) };
  return checkedValue(session, { ...target, field }, rawOfWords(expansions.map(({ value }) => value)));
}

/** The value, if the type and each `validate` take it. */
function checkedValue(session: Session, { field, name, type }: Target, raw: RawValue): Awaitable<unknown> {
  const { context, messages } = session;
  const read = () => {
    if (field.secret && raw === MASK) refuse(() => messages.maskAsValue);
    const place = { cwd: context.cwd, env: context.env, isSecret: field.secret };
    return after(readRaw(type, raw, place), (value) => {
      if (type !== field.type) return value;
      if (field.required && type.kind === "list" && !(value as unknown[]).length)
        refuseExpecting((messages) => messages.count("1"));
      const verdicts = mapInOrder(field.parameters, ({ settings, label }) =>
        after(settings.validate?.(value), (answer) => {
          const reason = objectionIn(answer, `The validate of '${label}'`);
          if (reason) refuse(() => reason);
        }),
      );
      return after(verdicts, () => value);
    });
  };
  return catching(read, (error) => {
    if (error instanceof DefinitionError) throw error;
    return fail(session, explainRefusal(error, { field, name, raw }, messages));
  });
}

/**
 * A type of the same shape whose values are the texts themselves, except for those that a file has a type for. So
 * `90s` is not written as `1m30s`, nor a `t.fromFile` as its contents. `sample` is what the real type made of the
 * words, and shows whether it takes text. `move` rewrites a relative path.
 */
export function asTyped(type: ValueType, sample: unknown, move = (path: string) => path): ValueType {
  const { kind, constraints, items = [] } = type;
  if (isCollection(type)) {
    const samples = sample instanceof Map ? [...(sample as Map<string, unknown>).values()] : [sample].flat();
    const inner = items.map((item, index) => asTyped(item, samples[index], move));
    const [item = type] = inner;
    const { separator, min } = constraints;
    if (kind === "map") return t.map(item);
    return kind === "list" ? t.list(item, { separator }) : t.tuple(inner, { separator, min: Number(min) });
  }
  if (kind === "json") return type;
  if (/^(boolean|int|bigint|number)$/.test(kind))
    // One wrong entry of a map must not keep the others from being set.
    return {
      ...type,
      parse: (text) => orUndefined(() => type.parse(text)) ?? text,
      format: (value) => (typeof value === "string" ? value : type.format(value)),
    };
  if (kind === "path" || readsFiles(type))
    return { ...t.string(), parse: (text) => (startsAtHome(text) ? text : move(text)) };
  if (typeof sample === "string" || !/^(schema|choice|custom)$/.test(kind)) return t.string();
  return {
    kind: kind === "schema" ? kind : "custom",
    constraints: {},
    parse(text) {
      const data = orUndefined(() => JSON.parse(text) as unknown);
      // Only a schema takes a table or a list, and a number must keep its digits.
      const fits = typeof data === "object" ? kind === "schema" && !!data : JSON.stringify(data) === text;
      return fits && typeof data !== "string" ? data : text;
    },
    format: (value) => (typeof value === "string" ? value : JSON.stringify(value)),
  };
}
