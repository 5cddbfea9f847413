// The optional entry points use parts of the core that are not public. The core's bundle lends them those parts,
// under a symbol, so that a program which imports several entry points does not load the parser several times.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { transformSync } from "esbuild";

const CORE = /^(common|values|decorators|model|parse|instance|help|runtime)\//;
const SLOT = 'createParser[Symbol.for("argclass.internals")]';

/** A path as a module's name inside lib/, such as `model/build`. */
export const moduleAt = (...path) => relative("lib", resolve(...path)).replaceAll("\\", "/");

/** The names that code outside the core imports from it, by module. */
export function borrowedNames() {
  const borrowed = new Map();
  for (const file of readdirSync("lib", { recursive: true }).sort()) {
    const name = moduleAt("lib", file);
    if (!name.endsWith(".ts") || name === "index.ts" || CORE.test(name)) continue;
    // Compiled first, so that only values are left.
    const { code } = transformSync(readFileSync(`lib/${name}`, "utf8"), { loader: "ts" });
    for (const [, list, path] of code.matchAll(/^(?:import|export) \{([^}]*)\} from "(\..*)";/gm)) {
      const module = moduleAt("lib", dirname(name), path);
      const names = list.split(",").map((entry) => entry.trim().split(" ")[0]);
      if (CORE.test(module)) borrowed.set(module, [...new Set([...(borrowed.get(module) ?? []), ...names])]);
    }
  }
  return borrowed;
}

/** The source of the core's bundle: the public names, and the loan. */
export function lendingCore(borrowed) {
  const alias = (module, name) => `${module.replace(/\W/g, "_")}_${name}`;
  const each = (write) => [...borrowed].map(([module, names]) => write(module, names)).join("\n");
  return `export * from "./index";
    import { createParser } from "./index";
    ${each((module, names) => `import { ${names.map((name) => `${name} as ${alias(module, name)}`)} } from "./${module}";`)}
    ${SLOT} = () => ({
      ${each((module, names) => `"${module}": { ${names.map((name) => `${name}: ${alias(module, name)}`)} },`)}
    });`;
}

/** An esbuild plugin that takes the core's modules from its bundle. */
export const borrowFromCore = (borrowed) => ({
  name: "borrow-from-core",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const module = moduleAt(resolveDir, path);
      return borrowed.has(module) ? { path: module, namespace: "core" } : undefined;
    });
    bundler.onResolve({ filter: /^core:$/ }, () => ({ path: "internals", namespace: "core" }));
    bundler.onLoad({ filter: /./, namespace: "core" }, ({ path }) => ({
      resolveDir: "lib",
      contents: borrowed.has(path)
        ? `import internals from "core:"; export const { ${borrowed.get(path)} } = internals["${path}"];`
        : `import { createParser } from "./index"; export default ${SLOT}();`,
    }));
  },
});
