import { checkExists } from "../common/files/read";
import { homeFolder, resolvePath, startsAtHome } from "../common/files/resolve-path";
import { refusalOf, refuse, refuseExpecting } from "../common/refusal";
import { itemType } from "./items";
import type { ValueContext, ValueType } from "./value-type";

/** A path, as typed, except that `~` is home. In a config file, it starts from that file's folder. */
export function path(constraints: { exists?: boolean | "file" | "directory" } = {}): ValueType<string> {
  return {
    kind: "path",
    constraints,
    parse(text, context) {
      checkPath(text);
      if (constraints.exists) {
        const location = locate(text, context);
        try {
          checkExists(location, text, constraints.exists);
        } catch (error) {
          // Nothing was to be read, so the fault is in the value, not in a file.
          refuse(refusalOf(error).reason);
        }
      }
      if (text !== "-" && (context?.directory !== undefined || meansHome(text, context)))
        return locate(text, context);
      return text.startsWith(".") && looksLikeHome(text) ? text.slice(3) : text;
    },
    format: String,
  };
}

/** The absolute path that a text names. */
export function locate(text: string, context: ValueContext | undefined): string {
  checkPath(text);
  const { cwd = "", directory = "", home, env = {} } = context ?? {};
  if (!meansHome(text, context)) return resolvePath(resolvePath(cwd, directory), text);
  return resolvePath(cwd, text, home ?? homeFolder(env) ?? refuse((messages) => messages.noHome));
}

function checkPath(text: string): void {
  if (!text || text.includes("\0")) refuseExpecting((messages) => messages.aPath);
}

// A program that calls `parse` itself gives neither, and so says nothing of a home.
const meansHome = (text: string, context: ValueContext | undefined): boolean =>
  startsAtHome(text) && (context?.env ?? context?.directory) !== undefined;

const looksLikeHome = (path: string): boolean => startsAtHome(path.replace(/^(\.\/\/)+/, ""));

/** The word for a path that really starts with `~`. The prefix names the same place, and `parse` takes it off. */
export const escapeHome = (path: string): string => (looksLikeHome(path) ? `.//${path}` : path);

/** A copy of a value with each of its paths changed. */
export function mapPaths(type: ValueType, value: unknown, change: (path: string) => string): unknown {
  const inner = (item: unknown, index = 0) => mapPaths(itemType(type, index), item, change);
  if (type.kind === "path") return change(String(value));
  if (type.kind === "list" || type.kind === "tuple") return (value as unknown[]).map(inner);
  if (type.kind !== "map") return value;
  return new Map(Array.from(value as Map<string, unknown>, ([key, item]) => [key, inner(item)]));
}

/** Whether a type's words only point at its value, so that `format` cannot give them back. */
export const readsFiles = (type: ValueType): boolean =>
  type.kind === "fromFile" || type.kind === "fromDirectory" || (type.items ?? []).some(readsFiles);
