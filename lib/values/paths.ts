import { catching, mapInOrder, type Awaitable } from "../common/awaitable";
import { paths } from "../common/builtins";
import { quote } from "../common/escape";
import { LIMITS } from "../common/issue";
import { accumulates, readRaw } from "./collections";
import { filesBelow, isDirectory, readText, refuseSize } from "./file-system";
import { refusalOf, refuse, refuseExpecting } from "./refusal";
import { resolvePath, startsAtHome } from "./resolve-path";
import type { ValueContext, ValueType } from "./value-type";

export { homeFolder, startsAtHome } from "./resolve-path";

function locate(text: string, context: ValueContext | undefined): string {
  if (!text || text.includes("\0")) refuseExpecting((messages) => messages.aPath);
  const { cwd = "", directory, home } = context ?? {};
  // A shell has had its chance with a typed `~`, but none reads a config file.
  if (directory === undefined || !startsAtHome(text))
    return resolvePath(resolvePath(cwd, directory ?? ""), text);
  return resolvePath(cwd, text, home ?? refuse((messages) => messages.noHome));
}

function checkExists(location: string, shown: string, exists: true | "file" | "directory"): void {
  const isFolder = isDirectory(location, shown);
  if (exists === "file" && isFolder) refuse((messages) => messages.notAFile(quote(shown)), "file");
  if (exists === "directory" && !isFolder) refuse((messages) => messages.notADirectory(quote(shown)), "file");
}

/** A path, as typed. In a config file, it starts from that file's folder, and `~` is home. */
export function path(constraints: { exists?: boolean | "file" | "directory" } = {}): ValueType<string> {
  return {
    kind: "path",
    constraints,
    parse(text, context) {
      const location = locate(text, context);
      try {
        if (constraints.exists) checkExists(location, text, constraints.exists);
      } catch (error) {
        // Nothing was to be read, so the fault is in the value, not in a file.
        refuse(refusalOf(error).reason);
      }
      return context?.directory === undefined || text === "-" ? text : location;
    },
    format: String,
  };
}

/** The word is a path, and the value is read from that file, without its `#` comment lines. */
export function fromFile<T>(item: ValueType<T>): ValueType<T> {
  return {
    kind: "fromFile",
    hint: "file",
    constraints: {},
    items: [item],
    parse(text, context) {
      const lines = linesOf(readText(locate(text, context), text), text);
      return readLines(item, lines, text, context) as Awaitable<T>;
    },
    format: (value) => item.format(value),
  };
}

/**
 * The word is a folder, whose files are read recursively in lexicographic order. A list or map takes an item
 * from each line of each file; any other type gives an array with one value for each file.
 */
export function fromDirectory<T>(
  item: ValueType<T>,
): ValueType<
  T extends Map<string, unknown> ? T : T extends unknown[] ? (number extends T["length"] ? T : T[]) : T[]
>;
export function fromDirectory(item: ValueType): ValueType {
  return {
    kind: "fromDirectory",
    hint: "folder",
    constraints: {},
    items: [item],
    parse(text, context) {
      const folder = locate(text, context);
      checkExists(folder, text, "directory");
      let size = 0;
      const files = filesBelow(folder, text).map((name) => {
        const shown = paths().join(text, name);
        const contents = readText(paths().join(folder, name), shown);
        if ((size += contents.length) > LIMITS.fileBytes) refuseSize(text);
        return { shown, lines: linesOf(contents, shown) };
      });
      if (!accumulates(item))
        return mapInOrder(files, ({ shown, lines }) => readLines(item, lines, shown, context));
      return readLines(
        item,
        files.flatMap(({ lines }) => lines),
        text,
        context,
      );
    },
    format: (value) =>
      accumulates(item) ? item.format(value) : (value as unknown[]).map((one) => item.format(one)).join(),
  };
}

/** Whether a type's words only point at its value, so that `format` cannot give them back. */
export const readsFiles = (type: ValueType): boolean =>
  type.kind === "fromFile" || type.kind === "fromDirectory" || (type.items ?? []).some(readsFiles);

interface Line {
  readonly text: string;
  readonly path: string;
  readonly number: number;
}

function linesOf(contents: string, path: string): Line[] {
  const lines = contents.split(/\r\n?|\n/).map((text, index) => ({ text, path, number: index + 1 }));
  return lines.filter(({ text }) => !/^\s*#/.test(text));
}

function readLines(type: ValueType, lines: readonly Line[], path: string, context?: ValueContext): unknown {
  const filled = lines.filter(({ text }) => text.trim());
  const blame = (error: unknown): never => {
    const { reason, code, item } = refusalOf(error);
    const line = filled[accumulates(type) ? (item?.index ?? 0) : 0] ?? { path, number: 1 };
    refuse((messages) => messages.inFile(reason(messages), quote(line.path), line.number), code);
  };
  // Blank lines around a text are layout; those inside it are its own.
  const body = filled[0]
    ? lines.slice(lines.indexOf(filled[0]), lines.lastIndexOf(filled.at(-1) as Line) + 1)
    : [];
  const text = body.map((line) => line.text).join("\n");
  const raw = accumulates(type)
    ? filled.map((line) => line.text.trim())
    : type.kind === "string"
      ? text
      : text.trim();
  return catching(() => readRaw(type, raw, context), blame);
}
