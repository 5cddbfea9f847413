/** TypeScript to JavaScript: the transform, and then esbuild with the project's settings. */
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { TransformFailure } from "esbuild";
import { ArgclassError } from "../index";
import { withInlineMap } from "../transform/edits";
import { loadPeer } from "../transform/peers";
import type { ReadFile } from "../transform/source/files";
import { transform } from "../transform/transform";

export type Format = "module" | "commonjs";

export interface Compiled {
  readonly format: Format;
  readonly code: string;
}

/** Without a `format`, the extension or the package's `type` gives it, as for tsc. */
export function compile(path: string, format: Format | undefined, read: ReadFile): Compiled {
  const source = read(path) ?? "";
  const rewritten = transform(path, source, read);
  const tsconfig = nearest("tsconfig.json", path, read);
  const compileAs = (chosen: Format): Compiled => ({
    format: chosen,
    code: loadPeer("esbuild").transformSync(rewritten ? withInlineMap(rewritten) : source, {
      sourcefile: path,
      loader: path.endsWith("x") ? "tsx" : "ts",
      format: chosen === "module" ? "esm" : "cjs",
      platform: "node",
      target: `node${process.versions.node}`,
      tsconfigRaw: { compilerOptions: tsconfig ? optionsIn(tsconfig, read) : {} },
      sourcemap: "inline",
      sourcesContent: false,
      logOverride: { "empty-import-meta": "error" },
    }).code,
  });
  const declared = format ?? declaredFormat(path, read);
  try {
    return compileAs(declared ?? "commonjs");
  } catch (error) {
    // Top-level `await` and `import.meta` need an ES module.
    if (declared || !(error as Partial<TransformFailure>).errors) throw error;
    return compileAs("module");
  }
}

function declaredFormat(path: string, read: ReadFile): Format | undefined {
  if (/\.[cm]ts$/.test(path)) return path.endsWith(".mts") ? "module" : "commonjs";
  const manifest = nearest("package.json", path, read);
  return manifest && (jsonIn(manifest, read) as { type?: string }).type === "module" ? "module" : undefined;
}

function nearest(name: string, path: string, read: ReadFile): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return read(join(folder, name)) === undefined ? nearest(name, folder, read) : join(folder, name);
}

/** Comments and trailing commas are allowed, as in a tsconfig.json. */
function jsonIn(path: string, read: ReadFile): object {
  // Each pattern matches strings too, to keep them as they are.
  const bare = (read(path) ?? "").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
  try {
    return {
      ...(JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, "$1").trim() || "{}") as object),
    };
  } catch (error) {
    throw new ArgclassError(`${path}: ${(error as Error).message}`);
  }
}

/** The `compilerOptions` of a tsconfig.json, over those of the files that it extends. */
function optionsIn(path: string, read: ReadFile, trail: readonly string[] = []): object {
  const config = jsonIn(path, read) as { extends?: string | string[]; compilerOptions?: object };
  const bases = [config.extends ?? []].flat().flatMap((name) => findBase(name, path) ?? []);
  const inherited = bases.map((base) =>
    trail.includes(base) ? {} : optionsIn(base, read, [...trail, path]),
  );
  return Object.assign({}, ...inherited, config.compilerOptions) as object;
}

function findBase(name: string, tsconfig: string): string | undefined {
  for (const candidate of [name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const found = createRequire(tsconfig).resolve(candidate);
      if (found.endsWith(".json")) return found;
    } catch {
      // The next spelling may be the one.
    }
  }
  return undefined;
}
