/** The table of `--show-config` and `config list`. */
import { printable } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { displayWidth } from "../../common/text/width";
import type { PluginContext } from "../../plugin";
import { secrecyOf, sourcesOf, type Given } from "../../seam/index";
import { wordingOf, type Wording } from "../messages";
import { givenTo, isSetting, nameOf, scopeOf, slotsIn, textOf, type Slot } from "../scope";

type Row = readonly [name: string, value: string, origin: string];

// One long value must not push every origin off the screen.
const WIDEST_COLUMN = 40;

export const tableOfInstance = (instance: object, context: PluginContext): string =>
  settingsTable(slotsIn(scopeOf(instance)), context);

/** With `pick`, the table has only the values that it picks. */
export function settingsTable(
  slots: readonly Slot[],
  context: PluginContext,
  pick?: (slot: Slot) => Given | undefined,
): string {
  const messages = wordingOf(context.messages);
  const heading: Row = [messages.settingColumn, messages.valueColumn, messages.originColumn];
  const { mask } = secrecyOf(context.command);
  const shown = slots.filter(pick ?? isShown);
  return table([heading, ...shown.flatMap((slot) => rowsOf(slot, pick?.(slot), messages, mask))]);
}

/** A hidden option shows once it is given, since it then explains what the program does. */
const isShown = ({ key: { field }, holder }: Slot): boolean =>
  isSetting(field) && (field.parameters.some(({ settings }) => !settings.hidden) || !!givenTo(holder, field));

function rowsOf(
  slot: Slot,
  picked: Given | undefined,
  messages: Wording,
  mask: (text: string) => string,
): Row[] {
  const { holder, key } = slot;
  const { field } = key;
  const text = (value: unknown, secret: boolean) => {
    const formatted = textOf({ ...field, secret: field.secret || secret }, value);
    if (formatted === undefined) return messages.notSet;
    // A lost line end puts a secret into the value before it.
    const shown = printable(mask(formatted));
    return /^$|^\s|\s$/.test(formatted) ? `"${shown}"` : shown;
  };
  const name = printable(nameOf(slot));
  const row = (
    label: string,
    { value, failed, origin, secret }: Pick<Given, "value" | "failed" | "origin" | "secret">,
  ): Row => [label, failed ? messages.invalid : text(value, secret), originText(origin, messages)];
  if (picked) return [row(name, picked)];
  const given = givenTo(holder, field);
  const { failed = false, secret = false, origin = { kind: "default" } } = given ?? {};
  const lost = (sourcesOf(holder)?.layers(field) ?? []).filter((other) => other !== given);
  return [
    row(name, { value: holder[field.key], failed, origin, secret }),
    ...lost.map((other) => row(`  ${messages.overrides}`, other)),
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
