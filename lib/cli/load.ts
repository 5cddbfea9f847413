/** Finds a command's class in a user's module. */
import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Class } from "../common/class";
import { messageOf } from "../common/errors";
import { printable, quote } from "../common/escape";
import { resolvePath } from "../common/files/resolve-path";
import { english } from "../common/messages";
import { suggest } from "../common/suggest";
import { ArgclassError } from "../index";
import { partsOf } from "../seam/index";

/** `name` may be left out if the module has a default export, or only one program. */
export async function loadCommand(path: string, name: string | undefined, cwd: string): Promise<Class> {
  const exported = exportsOf(await importFile(path, cwd));
  const commands = [...exported].filter((entry): entry is [string, Class] => isCommand(entry[1]));
  const names = commands.map(([key]) => key);
  const offer = names.length
    ? `expected ${english.choices(names.map(quote))}`
    : "it exports no class with argclass decorators";

  if (name === undefined) {
    const used = new Set(commands.flatMap(([, type]) => classesIn(type).filter((part) => part !== type)));
    const programs = new Set(commands.map(([, type]) => type).filter((type) => !used.has(type)));
    const found = names.includes("default")
      ? exported.get("default")
      : programs.size === 1 && [...programs][0];
    if (found) return found as Class;
    throw new ArgclassError(
      `${names.length ? "name the export to use from" : "cannot use"} ${quote(path)}: ${offer}`,
    );
  }
  if (names.includes(name)) return exported.get(name) as Class;
  if (exported.has(name))
    throw new ArgclassError(
      `the export ${quote(name)} of ${quote(path)} is not a class with argclass decorators`,
    );
  const near = suggest(name, names);
  const hint = near ? english.didYouMean([quote(near)]) : offer;
  throw new ArgclassError(`${quote(path)} has no export ${quote(name)}; ${hint}`);
}

async function importFile(path: string, cwd: string): Promise<Record<string, unknown>> {
  const file = locate(resolvePath(cwd, path));
  if (!file) throw new ArgclassError(`cannot find the module ${quote(path)}`);
  try {
    const namespace = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    // A module that calls `run` as it loads is done with that by now.
    await setImmediate();
    return namespace;
  } catch (error) {
    const reason = /\.[cm]?tsx?$/.test(file)
      ? "it is TypeScript; compile it, and name the JavaScript file"
      : printable(messageOf(error).split("\nRequire stack")[0] ?? "");
    throw new ArgclassError(`cannot load ${quote(path)}: ${reason}`, { cause: error });
  }
}

/** As `node` finds a script: the extension may be left out. */
function locate(path: string): string | undefined {
  try {
    return createRequire(path).resolve(path);
  } catch {
    return undefined;
  }
}

/** Node finds only some of a CommonJS module's names. All of them are on its default export. */
function exportsOf(namespace: Record<string, unknown>): Map<string, unknown> {
  const { default: whole } = namespace;
  const inner = typeof whole === "object" && whole !== null ? Object.entries(whole) : [];
  return new Map([...Object.entries(namespace).filter(([key]) => key !== "module.exports"), ...inner]);
}

const isCommand = (value: unknown): boolean => partsOf(value) !== undefined;

/** The classes that a class extends, or has as groups and subcommands, at any depth. */
function classesIn(type: Class, found = new Set<unknown>()): unknown[] {
  for (const part of [...(partsOf(type) ?? []), Object.getPrototypeOf(type) as unknown]) {
    if (isCommand(part) && !found.has(part)) classesIn(part as Class, found.add(part));
  }
  return [...found];
}
