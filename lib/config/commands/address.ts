/** A key as the user types it, such as `serve.tls.cert`, `proxy[0].host` or `define.DEBUG`. */
import { after, type Awaitable } from "../../common/awaitable";
import { quote } from "../../common/escape";
import { LIMITS } from "../../common/issue";
import { itemType, type Field } from "../../seam/index";
import type { ValueType } from "../../index";
import type { Key } from "../keys";
import { routesTo } from "../read/match";
import { isRepeated, keysOf } from "../read/sections";
import { loadKeysBelow } from "./catalogue";
import type { Session } from "./session";

export interface Step {
  readonly key: Key;
  /** The keys of the section that it is in. */
  readonly siblings: readonly Key[];
  /** Which element of a repeated group. */
  readonly index?: number | undefined;
}

export interface Address {
  /** The sections from the top, then the field if one is named. */
  readonly steps: readonly Step[];
  readonly field?: Field;
  /** The key of one entry, if the field is a map. */
  readonly entry?: string | undefined;
  /** The rest of the text, if it names nothing in the last section. */
  readonly unknown?: string;
  /** The keys of that section. */
  readonly keys: readonly Key[];
}

/** It takes every spelling that a file may use. It waits only to load the lazy commands that the text names. */
export const addressOf = ({ root }: Session, text: string): Awaitable<Address> =>
  follow([], keysOf(root), text);

function follow(steps: readonly Step[], keys: readonly Key[], text: string): Awaitable<Address> {
  const unknown = { steps, keys, unknown: text };
  // A name may itself hold a dot, as that of `--log.level` does.
  const isWhole = routesTo(keys, text).length > 0;
  const [, name = "", bracketed, rest] = isWhole
    ? [text, text]
    : (/^([^.[]+)(?:\[(\d+)\])?(?:\.(.+))?$/s.exec(text) ?? []);
  const routes = routesTo(keys, name);
  const isLast = rest === undefined && bracketed === undefined;
  const route = routes.find((keys) => (keys.at(-1)?.kind === "field") === isLast) ?? routes[0];
  const key = route?.at(-1);
  if (!route || !key || steps.length > LIMITS.nesting || (bracketed && !isRepeated(key))) return unknown;

  const [, dotted, inner = dotted ? undefined : rest] =
    (isRepeated(key) && !bracketed && /^(\d+)(?:\.(.+))?$/s.exec(rest ?? "")) || [];
  const digits = bracketed ?? dotted;
  const all = [
    ...steps,
    ...route.map((key, at): Step => {
      const outer = route[at - 1];
      return {
        key,
        siblings: outer?.kind === "group" ? outer.keys : keys,
        index: digits ? Number(digits) : undefined,
      };
    }),
  ];
  if (key.kind === "field")
    return isLast || key.field.type.kind === "map"
      ? { steps: all, keys, field: key.field, entry: rest }
      : unknown;
  return after(loadKeysBelow(key), (below) =>
    inner === undefined ? { steps: all, keys: below } : follow(all, below, inner),
  );
}

export const stepName = ({ key, index }: Pick<Step, "key" | "index">): string =>
  index === undefined ? key.name : `${key.name}[${index}]`;

export const pathOf = (steps: readonly Step[]): string => steps.map(stepName).join(".");

/** For messages. */
export const labelOf = ({ steps, entry, unknown }: Address): string =>
  quote([...steps.map(stepName), entry ?? unknown ?? []].flat().join("."));

/** The type of what the address names: the field, or one entry of it. */
export const typeAt = ({ type }: Field, entry: string | undefined): ValueType =>
  entry === undefined ? type : itemType(type);
