/** Node's module hooks. They pass on what the next hook returns, so they serve both as synchronous and asynchronous ones. */
import { fileURLToPath, pathToFileURL } from "node:url";
import { compiled, isTypeScript, sourceFor } from "./compiled";

type Next<Context> = (specifier: string, context: Context) => unknown;

const pathOf = (url = "") => (url.startsWith("file:") ? fileURLToPath(url) : "");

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
  return { format, source: code, shortCircuit: true };
}
