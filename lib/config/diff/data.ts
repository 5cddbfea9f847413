/** A field's value to what a file should hold for it. */
import { paths } from "../../common/builtins";
import { homeFolder, resolvePath } from "../../common/files/resolve-path";
import { joinItems } from "../../common/text/separated";
import type { ValueType } from "../../index";
import {
  formatItems,
  isCollection,
  itemType,
  mapPaths,
  separatorOf,
  type Surroundings,
} from "../../seam/index";
import { isNull, type Data } from "../document";
import { scalarsOf, stringData } from "../edit/values";
import type { Syntax } from "../format";

export interface Folders {
  readonly cwd: string;
  /** The config file's. */
  readonly directory: string;
  readonly home: string | undefined;
}

export const foldersOf = (path: string, { cwd, env }: Pick<Surroundings, "cwd" | "env">): Folders => ({
  cwd,
  directory: paths().dirname(path),
  home: homeFolder(env),
});

/** What the text of a value depends on, of the file that holds it. */
export interface FileContext extends Folders {
  /** Whether the format is INI, whose keys repeat and whose values are all text. */
  readonly repeatsKeys: boolean | undefined;
  readonly hasNull: boolean;
}

export const fileContextOf = (folders: Folders, syntax: Syntax): FileContext => ({
  ...folders,
  repeatsKeys: syntax.repeatsKeys,
  hasNull: syntax.editor().hasNull,
});

export const dataOf = (type: ValueType, value: unknown, file: FileContext): Data =>
  shapeOf(
    type,
    mapPaths(type, value, (path) => pathFrom(path, file)),
    file.hasNull,
  );

/** A relative path means another place once it stands in a file. It stays relative if it is below that file. */
export function pathFrom(path: string, { cwd, directory }: Folders): string {
  if (path === "-" || path === "" || paths().isAbsolute(path)) return path;
  const location = resolvePath(cwd, path);
  const relative = paths().relative(directory, location) || ".";
  return /^((\.\.|~)([\\/]|$)|-$)/.test(relative) || paths().isAbsolute(relative)
    ? location
    : withSlashes(relative);
}

/** A project's file is also read on other systems, and Windows takes either separator. */
export const withSlashes = (path: string): string => path.replaceAll(paths().sep, "/");

/** INI has quotes of its own to keep a value's spaces and brackets, so its items need none for that. */
const oneText = (type: ValueType, value: unknown): string =>
  isCollection(type)
    ? joinItems(formatItems(type, value, oneText), separatorOf(type), "exact")
    : type.format(value);

// The numbers that JSON, TOML and YAML all read alike, and that other readers of them hold exactly.
export const PORTABLE_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]?\d{1,3})?$/;

function shapeOf(type: ValueType, value: unknown, hasNull: boolean): Data {
  const flat = () => oneText(type, value);
  if (type.kind === "json") return { ...jsonData(JSON.parse(flat())), flat };
  if (type.kind === "schema" && typeof value === "object" && value && !("toJSON" in value)) {
    // A schema also takes its JSON as a string, which is the only way to hold a `null` in TOML.
    const data = jsonData(JSON.parse(flat()));
    if (hasNull || !scalarsOf(data).some(isNull)) return { ...data, flat };
  }
  if (type.kind === "list" || type.kind === "tuple") {
    const items = (value as unknown[]).map((item, index) => shapeOf(itemType(type, index), item, hasNull));
    return { kind: "list", items, flat };
  }
  if (type.kind === "map") {
    const pairs = Array.from(value as Map<string, unknown>, ([key, item]) => ({
      key,
      value: { ...shapeOf(itemType(type), item, hasNull), isSection: false },
    }));
    return { kind: "table", entries: pairs, isSection: true, flat };
  }
  const text = flat();
  const isNumber = /number|bigint/.test(typeof value) && PORTABLE_NUMBER.test(text) && !type.constraints.base;
  const isBoolean = typeof value === "boolean" && text === String(value);
  return { kind: "scalar", type: isNumber ? "number" : isBoolean ? "boolean" : "string", text };
}

export function jsonData(value: unknown): Data {
  if (Array.isArray(value)) return { kind: "list", items: value.map(jsonData) };
  if (typeof value === "string") return stringData(value);
  if (typeof value === "object" && value)
    return {
      kind: "table",
      entries: Object.entries(value).map(([key, item]) => ({ key, value: jsonData(item) })),
    };
  const type = value === null ? "null" : typeof value === "number" ? "number" : "boolean";
  // TOML's integers end at 64 bits, and its floats need a point or an exponent.
  const isHuge = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return { kind: "scalar", type, text: isHuge ? value.toExponential() : JSON.stringify(value) };
}
