// Small grammars as plain data, and the classes that declare them.
import { Argument, Command, createParser, decorate, DefinitionError, Group, Option, t } from "argclass";
import { quiet } from "../support/parse";

export const NAMES = ["-a", "-b", "-c"];
export const WORDS = ["1", "x", "2"];
const MATCHES = [undefined, undefined, undefined, /^\d$/, /^[a-z]$/];

/** A grammar from a row of numbers: a list of members, each an option, an argument or a group of such lists. */
export function grammarFrom(genes) {
  let [next, size] = [0, 0];
  const pick = (...choices) => choices[genes[next++ % genes.length] % choices.length];
  const members = (depth, free) => {
    const list = [];
    for (let count = pick(1, 2, 2, 3); list.length < count && (size < 6 || !list.length); size++) {
      const key = "pqr"[list.length] + "'".repeat(0) + depth;
      const kind = pick(
        "argument",
        "argument",
        "option",
        depth ? "option" : "group",
        depth < 2 && size < 4 ? "group" : "argument",
      );
      if (kind === "option" && free.length) {
        const [name] = free.splice(pick(0, 1, 2) % free.length, 1);
        const after = pick(undefined, undefined, undefined, list.at(-1)?.key);
        list.push({ kind, key, name, required: pick(true, true, false), after });
      } else if (kind === "group") {
        // Each class draws on the same names, so that some are shared.
        const pools = pick([0], [0, 1], [0, 1]).map(() => [...free]);
        const classes = pools.map((pool) => members(depth + 1, pool));
        free.splice(0, free.length, ...free.filter((name) => pools.every((pool) => pool.includes(name))));
        list.push({
          kind,
          key,
          classes,
          optional: pick(false, false, true),
          repeat: pick(false, false, true),
        });
      } else {
        const [required, variadic] = [pick(true, true, false), pick(false, false, false, true)];
        list.push({ kind: "argument", key, required, variadic, match: pick(...MATCHES) });
      }
    }
    return list;
  };
  return members(0, [...NAMES]);
}

export function classOf(members, tag = 0, settings = {}) {
  const decoratorOf = ({ kind, name, required, after, variadic, match, classes, optional, repeat }) => {
    if (kind === "option") return Option(name, { type: t.boolean(), required, after });
    const item = t.choice(WORDS);
    if (kind === "argument") return Argument({ type: variadic ? t.list(item) : item, required, match });
    return Group(
      classes.map((inner, index) => classOf(inner, index)),
      { optional, repeat },
    );
  };
  const type = class {
    tag = tag;
  };
  return decorate(
    type,
    Object.fromEntries(members.map((one) => [one.key, decoratorOf(one)])),
    Command({ name: "exe", ...settings }),
  );
}

/** The program for a grammar, unless the builder refuses it. */
export function programOf(grammar, settings = {}) {
  const type = classOf(grammar, 0, settings);
  try {
    return { type, parser: createParser(type, quiet()) };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return undefined;
  }
}

/** Every line of up to `length` of the words. */
export const linesOf = (words, length) =>
  length ? [[], ...words.flatMap((word) => linesOf(words, length - 1).map((rest) => [word, ...rest]))] : [[]];

export const namesIn = (members) => [
  ...new Set(members.flatMap(({ name, classes = [] }) => name ?? classes.flatMap(namesIn))),
];

/** An instance as plain data, without what was not given. */
export const plain = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, inner) => (Array.isArray(inner) && !inner.length ? undefined : inner)),
  );
