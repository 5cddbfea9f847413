/** The types whose word is a path, and whose value is read from there. */
import { catching, mapInOrder, type Awaitable } from "../common/awaitable";
import { paths } from "../common/builtins";
import { quote } from "../common/escape";
import { checkExists, filesBelow, readText, refuseSize } from "../common/files/read";
import { LIMITS } from "../common/issue";
import { refusalOf, refuse } from "../common/refusal";
import { readRaw } from "./raw";
import { accumulates, separatorOf } from "./items";
import { locate } from "./paths";
import type { ValueContext, ValueType } from "./value-type";

interface FileSettings {
  /** `false` keeps the lines that start with `#`. */
  comments?: boolean;
}

/** The word is a path, and the value is read from that file, without its `#` comment lines. */
export function fromFile<T>(item: ValueType<T>, { comments }: FileSettings = {}): ValueType<T> {
  return {
    kind: "fromFile",
    hint: "file",
    constraints: { comments },
    items: [item],
    parse(text, context) {
      const lines = linesOf(readText(locate(text, context), text), text);
      return readLines(item, withoutComments(item, lines, comments, context), text, context) as Awaitable<T>;
    },
    format: (value) => item.format(value),
  };
}

/** The word is a folder. Its files, then those of its subfolders, are read as one file. */
export function fromDirectory<T>(item: ValueType<T>, settings: FileSettings & { join: true }): ValueType<T>;
/**
 * The word is a folder, whose files are read recursively in lexicographic order. A list or map takes an item
 * from each line of each file; any other type gives an array with one value for each file.
 */
export function fromDirectory<T>(
  item: ValueType<T>,
  settings?: FileSettings & { join?: false },
): ValueType<
  T extends Map<string, unknown> ? T : T extends unknown[] ? (number extends T["length"] ? T : T[]) : T[]
>;
export function fromDirectory(
  item: ValueType,
  { comments, join }: FileSettings & { join?: boolean } = {},
): ValueType {
  const isOneValue = join || accumulates(item);
  return {
    kind: "fromDirectory",
    hint: "folder",
    constraints: { comments, join },
    items: [item],
    parse(text, context) {
      const folder = locate(text, context);
      checkExists(folder, text, "directory");
      let size = 0;
      const files = filesBelow(folder, text, join).map((name) => {
        const shown = paths().join(text, name);
        const contents = readText(paths().join(folder, name), shown);
        if ((size += contents.length) > LIMITS.fileBytes) refuseSize(text);
        return { shown, lines: withoutComments(item, linesOf(contents, shown), comments, context) };
      });
      if (!isOneValue) return mapInOrder(files, ({ shown, lines }) => readLines(item, lines, shown, context));
      const lines = files.flatMap((file) => file.lines);
      return readLines(item, lines, text, context, item.kind === "tuple");
    },
    format: (value) =>
      isOneValue ? item.format(value) : (value as unknown[]).map((one) => item.format(one)).join(),
  };
}

interface Line {
  readonly text: string;
  readonly path: string;
  readonly number: number;
}

function linesOf(contents: string, path: string): Line[] {
  const texts = contents.split(/\r\n?|\n/);
  if (!texts.at(-1)) texts.pop();
  return texts.map((text, index) => ({ text, path, number: index + 1 }));
}

const isFilled = ({ text }: Line): boolean => text.trim() !== "";

function withoutComments(
  type: ValueType,
  lines: Line[],
  comments: boolean | undefined,
  context: ValueContext | undefined,
): Line[] {
  if (comments === false) return lines;
  const without = (comment: RegExp) => lines.filter(({ text }) => !comment.test(text));
  if (comments || !context?.isSecret || accumulates(type)) return without(/^\s*#/);
  // A password may start with `#`. A sentence such as `# put the token here` is still a comment.
  const isProse =
    lines.filter(isFilled).length > 1 || lines.some(({ text }) => /^\s*#\s+\S+\s+\S/.test(text));
  return [/^\s*#/, /^\s*#(\s|$)/].map(without).find((rest) => rest.some(isFilled)) ?? (isProse ? [] : lines);
}

function readLines(
  type: ValueType,
  lines: readonly Line[],
  path: string,
  context: ValueContext | undefined,
  isRowOfLines = false,
): unknown {
  const filled = lines.filter(isFilled);
  const blame = (error: unknown): never => {
    const { reason, code, item } = refusalOf(error);
    const index = accumulates(type) || isRowOfLines ? (item?.index ?? 0) : 0;
    const line = filled[index] ?? filled.at(-1) ?? { path, number: 1 };
    refuse((messages) => messages.inFile(reason(messages), quote(line.path), line.number), code);
  };
  const items = filled.map((line) => line.text.trim());
  // Blank lines around a text are layout; those inside it are its own.
  const body = lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1);
  const text = isRowOfLines ? items.join(separatorOf(type)) : body.map((line) => line.text).join("\n");
  const raw = accumulates(type) ? items : type.kind === "string" ? text : text.trim();
  return catching(() => readRaw(type, raw, context), blame);
}
