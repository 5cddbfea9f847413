import { expect } from "chai";
import { Argument, Command, decorate, Group, Option, SubCommand, tryParse } from "argclass";
import { describeCommand, diffCommands } from "argclass/docs";
import { quiet, words } from "../support/parse";

/** A class in one expression. Each field is a decorator, or `[initial value, ...decorators]`. */
export function program(fields = {}, settings = {}) {
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    Array.isArray(field) ? field : [undefined, field],
  ]);
  const type = class {
    constructor() {
      for (const [key, [initial]] of entries) this[key] = initial;
    }
  };
  for (const [key, [, ...decorators]] of entries)
    for (const decorator of decorators.toReversed()) decorate(type, { [key]: decorator });
  decorate(type, {}, Command({ name: "app", ...settings }));
  Object.defineProperty(type, "name", { value: settings.name || "app" });
  return type;
}

export const command = (name, fields = {}, settings = {}) => program(fields, { name, ...settings });
export const flag = (...parts) => [false, Option(...parts)];
export const option = (initial, ...parts) => [initial, Option(...parts)];
export const argument = (initial, settings = {}) => [initial, Argument(settings)];
export const group = (fields, settings = {}) => Group(program(fields), settings);
export const commands = (list, settings = {}) => SubCommand(list, settings);

/** As a description is after a release has kept it in a file. */
export const saved = async (type) => JSON.parse(JSON.stringify(await describeCommand(type)));

export const changesOf = async (before, after) => diffCommands(await saved(before), await saved(after));

/** What a line comes to: every value by its path, and the commands that were chosen. */
export function meaningOf(type, line, io = {}) {
  const result = tryParse(type, words(line), quiet(io));
  if (result.kind !== "ok") return { outcome: result.kind };
  const meaning = { outcome: "ok" };
  const collect = (path, value) => {
    if (typeof value !== "object" || value === null) meaning[path] = value;
    else if (Array.isArray(value) && value.every((item) => typeof item !== "object"))
      meaning[path] = value.join("\0");
    else for (const [key, inner] of Object.entries(value)) collect(`${path}/${key}`, inner);
    if (path.endsWith("/command"))
      meaning[`${path}:name`] = [value]
        .flat()
        .map((one) => one?.constructor.name)
        .join();
  };
  collect("", result.value);
  return meaning;
}

const lineOf = ({ path, message }) => `${path.join(" ")}: ${message}`;

/** The line worked, and now fails or means something else; and exactly these changes are called breaking. */
export function breaks(title, before, after, line, expected, io = {}) {
  it(`${title} breaks '${line}'`, async () => {
    const was = meaningOf(before, line, io);
    expect(was.outcome).not.to.equal("error");
    expect(meaningOf(after, line, io)).not.to.include(was);
    const changes = await changesOf(before, after);
    expect(changes.filter(({ breaking }) => breaking).map(lineOf)).to.deep.equal([expected].flat());
  });
}

/** The lines parse as they did; and exactly these changes are found, none of them breaking. */
export function keeps(title, before, after, lines, expected, io = {}) {
  it(`${title} breaks nothing`, async () => {
    for (const line of lines) {
      const was = meaningOf(before, line, io);
      expect(was.outcome, line).to.equal("ok");
      expect(meaningOf(after, line, io), line).to.include(was);
    }
    const changes = await changesOf(before, after);
    expect(changes.map(lineOf)).to.deep.equal([expected].flat());
    expect(changes.filter(({ breaking }) => breaking)).to.deep.equal([]);
  });
}

/** Text that roff or Markdown would take for markup. */
export const AWKWARD = [
  ".apprc is read first",
  "'quoted' and \"double\" `ticks` ```",
  String.raw`C:\new\fB \" \*(lq \n(.g end\ `.trim(),
  "<b>&amp; [a](b) *one* _two_ ~~three~~ a|b ^ $x$",
  "# café --dry-run",
  "- item",
  "1. item",
  "> quote",
  "===",
];

export function awkward() {
  const text = `${AWKWARD.join("\n")}\n\n    indented`;
  const options = AWKWARD.map((description, index) => [`option${index}`, flag({ description })]);
  return program(
    { ...Object.fromEntries(options), odd: option("a\\b", ".x", "-`", { valueName: '"v"' }) },
    { name: "awkward", version: '1 "b"', description: text, epilog: text, examples: AWKWARD },
  );
}
