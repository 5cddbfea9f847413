/** Node's module hooks. They pass on what the next hook returns, so they serve both as synchronous and asynchronous ones. */
import { existsSync, realpathSync } from "node:fs";
import Module from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { candidatesFor, isRelative } from "../transform/source/files";
import { compiled } from "./cache";

type Next<Context> = (specifier: string, context: Context) => unknown;

const pathOf = (url = "") => (url.startsWith("file:") ? fileURLToPath(url) : "");

const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);

/** The file that a relative import in TypeScript means: `./a.js` and `./a` may both be `a.ts`. */
export function sourceFor(specifier: string, importer: string): string | undefined {
  if (!isRelative(specifier) || !isTypeScript(importer)) return undefined;
  const found = candidatesFor(specifier, importer).find(
    (path) => !/\.d\.[cm]?ts$/.test(path) && existsSync(path),
  );
  return found && realpathSync(found);
}

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context>,
): unknown {
  const source = sourceFor(specifier, pathOf(context.parentURL));
  return source ? { url: pathToFileURL(source).href, shortCircuit: true } : next(specifier, context);
}

export function load<Context>(url: string, context: Context, next: Next<Context>): unknown {
  const path = pathOf(url);
  if (!isTypeScript(path)) return next(url, context);
  const { format, code } = compiled(path);
  const isHandedOver = format === "commonjs" && !("registerHooks" in Module);
  return { format, source: isHandedOver ? HAND_OVER + code.replace(/^#!.*/, "") : code, shortCircuit: true };
}

/**
 * CommonJS from an asynchronous hook gets a `require` that loads neither JSON nor ES modules. So the file is loaded
 * again by the real one, and the code after this line is only there for Node to find the names of its exports.
 */
const HAND_OVER = 'return void require("node:module").createRequire(__filename)(__filename);';
