/** A config file that shows every setting as a comment, and so sets nothing. */
import { paths } from "../../../common/builtins";
import { printable } from "../../../common/escape";
import { itemType, readsFiles, type Field } from "../../../seam/index";
import { dataOf, fileContextOf } from "../../diff/data";
import { orUndefined } from "../../../common/or-undefined";
import { childrenOf, type Data, type Node, type Pair, type Table } from "../../document";
import type { Edit } from "../../edit/plan";
import { editText } from "../../edit/rounds";
import { sectionOf, stringData } from "../../edit/values";
import { textFile } from "../../files/text-file";
import type { Syntax } from "../../format";
import type { FieldKey, Key } from "../../keys";
import { matchEntries } from "../../read/match";
import { elementsOf, isRepeated, keysBelow, tablesOf } from "../../read/sections";
import { descriptionOf, isOffered } from "../keys/catalogue";
import type { CommandWording } from "../messages";

export interface Template {
  readonly syntax: Syntax;
  /** With every lazy command loaded. */
  readonly keys: readonly Key[];
  readonly heading: string;
  readonly messages: CommandWording;
}

/**
 * The format's own editor writes the defaults, so each line is right once it is uncommented. Section headers stay
 * live, so that such a line lands in its section; an empty section sets nothing.
 */
export function templateText(template: Template): string {
  const { syntax, keys, heading } = template;
  const text = write(template, pairsOf(template, keys));
  const mark = syntax.editor().punctuation.commentStart.test("#") ? "#" : "//";
  const file = textFile("", { text, encoding: { name: "utf-8", hasMark: false } });
  const lines = text.split("\n");
  const [notes, columns] = [new Map<number, string>(), new Map<number, number>()];
  const indentOf = (line: number) => lines[line - 1]?.search(/\S/) ?? 0;

  const visit = (keys: readonly Key[], tables: readonly Table[]) => {
    for (const [key, entries] of matchEntries(keys, tables).found) {
      const nodes = entries.map(({ value }) => value);
      const first = file.lineOf(entries[0]?.start ?? 0);
      notes.set(first, notes.get(first) ?? noteOn(key, template));
      if (key.kind !== "field") {
        const parts = isRepeated(key) ? (elementsOf(entries, syntax.repeatsKeys) ?? []) : nodes;
        visit(keysBelow(key) ?? [], tablesOf(parts));
      }
      // An empty element is still an element, so a repeated group is commented out whole.
      if (key.kind !== "field" && !isRepeated(key)) continue;
      const last = file.lineOf(Math.max(...nodes.map(endOf)) - 1);
      for (let line = first; line <= Math.max(first, last); line++) columns.set(line, indentOf(first));
    }
  };
  visit(keys, [syntax.read(text, keys)]);

  const comment = (note: string, indent = 0) =>
    note.split(/\r\n?|\n/).map((line) => `${" ".repeat(indent)}${mark}${mark[0]} ${inert(line)}`.trimEnd());
  const body = lines.flatMap((line, index) => {
    const [note, column] = [notes.get(index + 1), columns.get(index + 1)];
    const shown =
      column === undefined || !line ? line : `${line.slice(0, column)}${mark} ${line.slice(column)}`;
    if (note === undefined) return shown;
    // A blank line parts each key from the one before it, though not from the start of its section.
    const isFirst = !index || /^$|^\[|[{[:]$/.test(lines[index - 1] as string);
    return [...(isFirst ? [] : [""]), ...(note ? comment(note, column ?? indentOf(index + 1)) : []), shown];
  });
  return [...comment(heading), "", ...body].join("\n");
}

/** A header's span ends before its keys. */
const endOf = (node: Node): number => Math.max(node.end, ...childrenOf(node).map(endOf));

/** Besides controls, what YAML allows in no comment, and what UTF-8 cannot hold. */
const inert = (line: string): string => printable(line).replace(/[\ufeff\ufffe\uffff\p{Cs}]/gu, "\ufffd");

function noteOn(key: Key, { messages }: Template): string {
  if (key.kind === "group") return key.group.settings.heading ?? "";
  if (key.kind === "command") return key.entry.summary.description?.trim().split("\n")[0] ?? "";
  const { type, required, defaultText, secret } = key.field;
  const { choices } = itemType(type).constraints;
  const facts = [
    required && messages.required,
    !secret && choices && messages.choices(choices),
    defaultText && messages.defaultValue(defaultText),
  ].filter(Boolean);
  return [descriptionOf(key.field), facts.length ? `(${facts.join("; ")})` : ""].filter(Boolean).join(" ");
}

function pairsOf(template: Template, keys: readonly Key[]): Pair[] {
  // A field may share its name with a section, but a file can hold only one of the two.
  const shown = keys
    .filter(isOffered)
    .filter((key, at, all) => all.findIndex(({ name }) => name === key.name) === at);
  return shown.flatMap((key): Pair[] => {
    if (key.kind === "field") return [{ key: key.name, value: exampleOf(template, key) }];
    const pairs = pairsOf(template, keysBelow(key) ?? []);
    const section = sectionOf(pairs);
    const value: Data = isRepeated(key) ? { kind: "list", items: [section], isSection: true } : section;
    return pairs.length ? [{ key: key.name, value }] : [];
  });
}

/** The default, if it can be shown and written. Otherwise a placeholder such as `<token>`. */
function exampleOf(template: Template, key: FieldKey): Data {
  const { type, defaultValue } = key.field;
  // A relative path stays as it was declared.
  const folder = paths().resolve("/folder");
  const file = fileContextOf({ cwd: folder, directory: folder, home: undefined }, template.syntax);
  const data =
    showsDefault(key.field) &&
    orUndefined(() => {
      const data = dataOf(type, defaultValue, file);
      write({ ...template, keys: [key] }, [{ key: key.name, value: data }]);
      // This is what comes of a custom type that has no `format`.
      return !JSON.stringify(data).includes("[object Object]") && data;
    });
  return data || stringData(`<${key.name}>`);
}

const showsDefault = ({ type, secret, required, defaultValue, defaultText }: Field): boolean =>
  defaultValue !== undefined &&
  defaultValue !== null &&
  !secret &&
  !required &&
  !defaultText &&
  !readsFiles(type);

function write({ syntax, keys }: Template, pairs: readonly Pair[]): string {
  const plan = (node: Table): Edit[] =>
    node.entries.length ? [] : pairs.map((addition) => ({ kind: "add", name: addition.key, node, addition }));
  return editText({ syntax, keys, plan }, "");
}
