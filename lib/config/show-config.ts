import { printable } from "../common/escape";
import type { Origin } from "../common/issue";
import { displayWidth } from "../common/text/width";
import { decorate, exit, Option } from "../index";
import type { Plugin } from "../plugin";
import { secrecyOf, sourcesOf } from "../seam/index";
import { wordingOf, type Wording } from "./messages";
import { givenTo, isSetting, nameOf, scopeOf, slotsIn, textOf, type Slot } from "./scope";

/** The settings of `showConfig`. */
export interface ShowConfigSettings {
  /** What help says of `--show-config`. */
  description?: string;
}

type Row = readonly [name: string, value: string, origin: string];

// One long value must not push every origin off the screen.
const WIDEST_COLUMN = 40;

/** A plugin that adds `--show-config`: each setting, its value, where it came from, and what it overrode. */
export function showConfig({
  description = "Show each setting and where it came from",
}: ShowConfigSettings = {}): Plugin {
  class ShowConfig {
    showConfig = false;
  }
  decorate(ShowConfig, { showConfig: Option({ description, cliOnly: true, negatable: false }) });
  return {
    name: "showConfig",
    options: [ShowConfig],
    load(context) {
      // What is missing is just what the user may want to look into.
      if (context.optionsOf(ShowConfig).showConfig) context.waiveRequired();
      return [];
    },
    finish(instance, context) {
      if (!context.optionsOf(ShowConfig).showConfig) return undefined;
      const messages = wordingOf(context.messages);
      const slots = slotsIn(scopeOf(instance)).filter(isShown);
      const heading: Row = [messages.settingColumn, messages.valueColumn, messages.originColumn];
      const { mask } = secrecyOf(context.command);
      return exit(0, table([heading, ...slots.flatMap((slot) => rowsOf(slot, messages, mask))]));
    },
  };
}

/** A hidden option shows once it is given, since it then explains what the program does. */
const isShown = ({ key: { field }, holder }: Slot): boolean =>
  isSetting(field) && (field.parameters.some(({ settings }) => !settings.hidden) || !!givenTo(holder, field));

function rowsOf(slot: Slot, messages: Wording, mask: (text: string) => string): Row[] {
  const { holder, key } = slot;
  const { field } = key;
  const text = (value: unknown) => {
    const formatted = textOf(field, value);
    if (formatted === undefined) return messages.notSet;
    // A lost line end puts a secret into the value before it.
    const shown = printable(mask(formatted));
    return /^$|^\s|\s$/.test(formatted) ? `"${shown}"` : shown;
  };
  const given = givenTo(holder, field);
  const lost = (sourcesOf(holder)?.layers(field) ?? []).filter((other) => other !== given);
  const origin = given?.origin ?? { kind: "default" };
  return [
    [printable(nameOf(slot)), text(holder[field.key]), originText(origin, messages)],
    ...lost.map(({ value, failed, origin }): Row => [
      `  ${messages.overrides}`,
      failed ? messages.invalid : text(value),
      originText(origin, messages),
    ]),
  ];
}

function originText(origin: Origin, messages: Wording): string {
  if (origin.kind === "file") return printable(`${origin.path}:${origin.line}`);
  if (origin.kind === "env") return messages.originEnv(printable(origin.name));
  if (origin.kind === "source") return printable(origin.name);
  return origin.kind === "argv" ? messages.originArgv : messages.originDefault;
}

function table(rows: readonly Row[]): string {
  const padder = (column: 0 | 1) => {
    const widths = rows.map((row) => displayWidth(row[column])).filter((width) => width <= WIDEST_COLUMN);
    const widest = widths.reduce((most, width) => Math.max(most, width), 0);
    return (text: string) => text + " ".repeat(Math.max(0, widest - displayWidth(text)) + 2);
  };
  const [padName, padValue] = [padder(0), padder(1)];
  return rows.map(([name, value, origin]) => `${padName(name)}${padValue(value)}${origin}\n`).join("");
}
