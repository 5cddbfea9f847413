/** A key as the user types it, such as `serve.tls.cert`, `proxy[0].host` or `define.DEBUG`. */
import { after, type Awaitable } from "../../../common/awaitable";
import { quote } from "../../../common/escape";
import { LIMITS } from "../../../common/issue";
import { itemType, type Field } from "../../../seam/index";
import type { ValueType } from "../../../index";
import { isNegation, type Key } from "../../keys";
import { routesTo } from "../../read/match";
import { isRepeated, keysOf } from "../../read/sections";
import { loadKeysBelow } from "./catalogue";
import type { Session } from "../session";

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
  const found = steps.length <= LIMITS.nesting && firstStep(keys, text);
  if (!found) return unknown;
  const { route, index, rest } = found;
  const all = [
    ...steps,
    ...route.map((key, at): Step => {
      const outer = route[at - 1];
      return { key, siblings: outer?.kind === "group" ? outer.keys : keys, index };
    }),
  ];
  const key = route.at(-1) as Key;
  if (key.kind === "field") {
    const isKnown = rest === undefined || key.field.type.kind === "map";
    return isKnown ? { steps: all, keys, field: key.field, entry: rest } : unknown;
  }
  return after(loadKeysBelow(key), (below) =>
    rest === undefined ? { steps: all, keys: below } : follow(all, below, rest),
  );
}

/** The keys that the start of a text names: one, or more for a group's member under its option's name. */
function firstStep(
  keys: readonly Key[],
  text: string,
): { route: readonly Key[]; index?: number; rest?: string } | undefined {
  const [, list = "", inBrackets, afterDot, inside] =
    /^([^.[]+)(?:\[(\d+)\]|\.(\d+))(?:\.(.+))?$/s.exec(text) ?? [];
  const repeated = routesTo(keys, list).find(([key]) => isRepeated(key));
  if (repeated) return { route: repeated, index: Number(inBrackets ?? afterDot), rest: inside };

  // A name may itself hold a dot, as that of `--log.level` does.
  const [, name = text, rest] = (!routesTo(keys, text).length && /^([^.]+)\.(.+)$/s.exec(text)) || [];
  // In files of 1.0.0, `no-cache` holds the value of `cache`. Someone who types it means the opposite.
  const routes = routesTo(keys, name).filter((route) => !isNegation(route.at(-1) as Key, name));
  // A field may share its name with a section.
  const route = routes.find((one) => (one.at(-1)?.kind === "field") === (rest === undefined)) ?? routes[0];
  return route && { route, rest };
}

const stepName = ({ key, index }: Step): string => (index === undefined ? key.name : `${key.name}[${index}]`);

export const pathOf = (steps: readonly Step[]): string => steps.map(stepName).join(".");

/** The whole key, as `list` spells it. */
export const textOfAddress = ({ steps, entry, unknown }: Address): string =>
  [...steps.map(stepName), entry ?? unknown ?? []].flat().join(".");

/** For messages. */
export const labelOf = (address: Address): string => quote(textOfAddress(address));

/** The type of what the address names: the field, or one entry of it. */
export const typeAt = ({ type }: Field, entry: string | undefined): ValueType =>
  entry === undefined ? type : itemType(type);
