import type { Fields } from "../../common/class";
import { MASK } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { sameValue } from "../../common/same-value";
import type { Io, ValueType } from "../../index";
import { groupsAround, surroundingsOf, type Field } from "../../seam/index";
import { assign } from "./assign";
import { fold } from "../keys";
import { wordingOf } from "../messages";
import { homeOf } from "../save/home";
import { givenTo, isSetting, nameOf, scopeOf, slotsIn, textOf, type Slot } from "../scope";

/** One setting, for a console or an admin page that handles them all alike. */
export interface Variable {
  /** Its key in a config file, after those of its sections: `tls.cert`. */
  readonly name: string;
  /** Its option names. */
  readonly options: readonly string[];
  readonly description: string | undefined;
  readonly type: ValueType;
  readonly secret: boolean;
  readonly required: boolean;
  /** The heading that help lists it under, else the name of its group's field. `undefined` outside groups. */
  readonly group: string | undefined;
  /** Whether `set` always refuses, as it does for `readOnly` and `cliOnly` fields. */
  readonly readOnly: boolean;
  /** The value as text, masked if it is a secret, or `undefined` if there is none. */
  readonly text: string | undefined;
  /** What the field holds now, even for a secret. It is not enumerable, so JSON and `console.log` leave it out. */
  readonly value: unknown;
  readonly origin: Origin;
  /** How many times the command line gave it: 1 for a value from anywhere else, and 0 for the default. */
  readonly count: number;
  readonly locked: boolean;
  /** Reads the text as the environment's would be read. Throws a `UsageError`, and changes nothing, to refuse. */
  set(text: string): void;
  /** Makes `set` refuse, until `unlock`. */
  lock(): void;
  unlock(): void;
  /** Calls `listener` after each `set` that changes the value. Returns a function that stops that. */
  onChange(listener: (value: unknown, previous: unknown) => void): () => void;
}

/** The settings in the order of their declarations. */
export interface Variables extends ReadonlyArray<Variable> {
  /** By key, field name or option name, in any spelling that a config file accepts. */
  get(name: string): Variable | undefined;
}

interface State {
  isLocked: boolean;
  readonly listeners: Set<{ readonly call: (value: unknown, previous: unknown) => void }>;
}

// Outside the handles, so that a lock holds however the setting is reached.
const states = new WeakMap<Fields, Map<string, State>>();

function stateOf({ holder, key: { field } }: Slot): State {
  const byKey = states.get(holder) ?? new Map<string, State>();
  const state = byKey.get(field.key) ?? { isLocked: false, listeners: new Set() };
  states.set(holder, byKey.set(field.key, state));
  return state;
}

/** Every setting of an instance, its groups and its chosen subcommands. `io` is as for parsing. */
export function variables(instance: object, io?: Pick<Io, "cwd" | "env" | "messages">): Variables {
  const slots = slotsIn(scopeOf(instance)).filter(({ key }) => isSetting(key.field));
  const { cwd, env, messages } = (io ? undefined : homeOf(instance)) ?? surroundingsOf(io ?? {});
  const all = slots.map((slot) => variableOf(slot, { cwd, env, messages: wordingOf(messages) }));
  const find = (matches: (slot: Slot, index: number) => boolean | undefined) => all[slots.findIndex(matches)];
  const get = (name: string) =>
    find((_, index) => all[index]?.name === name) ??
    find((_, index) => all[index]?.options.includes(name)) ??
    find((slot) => spellingsOf(slot, slot.section).includes(fold(name))) ??
    find((slot) => spellingsOf(slot, []).includes(fold(name)));
  return Object.defineProperty(all, "get", { value: get }) as unknown as Variables;
}

const spellingsOf = ({ key }: Slot, section: readonly string[]): string[] =>
  [key.name, ...key.aliases].map((name) => fold([...section, name].join(".")));

function variableOf(slot: Slot, place: Parameters<typeof assign>[2]): Variable {
  const { holder } = slot;
  const { field } = slot.key;
  const state = stateOf(slot);
  const holdsSecret = () => field.secret || !!givenTo(holder, field)?.secret;
  const variable: Variable = {
    name: nameOf(slot),
    options: field.parameters.flatMap(({ names }) => names),
    description: field.parameters[0].settings.description,
    type: field.type,
    get secret() {
      return holdsSecret();
    },
    required: field.required,
    group: groupOf(field),
    readOnly: field.readOnly || field.cliOnly,
    get text() {
      return textOf({ ...field, secret: holdsSecret() }, holder[field.key]);
    },
    get value() {
      return holder[field.key];
    },
    get count() {
      return givenTo(holder, field)?.count ?? 0;
    },
    get origin(): Origin {
      return givenTo(holder, field)?.origin ?? { kind: "default" };
    },
    get locked() {
      return state.isLocked;
    },
    set(text) {
      // A form sends back what it showed.
      if (holdsSecret() && text === MASK) return;
      const previous = holder[field.key];
      assign(slot, text, place, state.isLocked);
      const value = holder[field.key];
      if (!sameValue(value, previous)) for (const { call } of [...state.listeners]) call(value, previous);
    },
    lock: () => void (state.isLocked = true),
    unlock: () => void (state.isLocked = false),
    onChange(call) {
      const listener = { call };
      state.listeners.add(listener);
      return () => void state.listeners.delete(listener);
    },
  };
  return Object.defineProperty(variable, "value", { enumerable: false });
}

function groupOf(field: Field): string | undefined {
  const groups = groupsAround(field);
  return (
    groups.findLast(({ settings }) => settings.heading)?.settings.heading ?? (groups.at(-1)?.key || undefined)
  );
}
