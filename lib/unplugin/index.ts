import { resolve } from "node:path";
import type { UnpluginInstance, UnpluginOptions } from "unplugin";
import { DefinitionError } from "../index";
import { loadPeer } from "../transform/peers";
import { readFile } from "../transform/source/files";
import { transform } from "../transform/transform";
import { bun } from "./bun";
import { jest } from "./jest";

const SCRIPT = /\.[cm]?[jt]sx?$/;

function plugin(): UnpluginOptions {
  /** For each file that was read, the modules whose rewritten code depends on it. */
  const readers = new Map<string, Set<string>>();
  return {
    name: "argclass",
    // It must see the types, so it runs before whatever compiles them away.
    enforce: "pre",
    transform: {
      // The same for Rollup and Rolldown, though unplugin's types leave it out.
      ...{ order: "pre" },
      filter: { id: { include: SCRIPT, exclude: [/[\\/]node_modules[\\/]/, /^\0/] } },
      handler(code, id) {
        const readAndWatch = (path: string) => {
          const text = readFile(path);
          if (text !== undefined) this.addWatchFile(path);
          readers.set(path, (readers.get(path) ?? new Set<string>()).add(id));
          return text;
        };
        try {
          return transform(id, code, readAndWatch);
        } catch (error) {
          if (!(error instanceof DefinitionError)) throw error;
          // Unlike a throw, this keeps the watched files, one of which may hold the mistake.
          this.error(error.message);
          return undefined;
        }
      },
    },
    vite: {
      // When a file changes, Vite runs the modules that import it again, but would keep their rewritten code.
      configureServer(server: DevServer) {
        server.watcher.on("all", (_, path) => {
          for (const { moduleGraph } of Object.values(server.environments ?? { server }))
            for (const id of readers.get(resolve(path)) ?? []) moduleGraph.onFileChange(id);
        });
      },
    },
  };
}

/** What is needed of Vite's server. Before Vite 6 it has one graph, and no environments. */
interface DevServer {
  watcher: { on(event: "all", listener: (event: string, path: string) => void): unknown };
  moduleGraph: { onFileChange(file: string): void };
  environments?: Record<string, Pick<DevServer, "moduleGraph">>;
}

/**
 * The transform as a plugin: `argclass.vite()`, `.rollup()`, `.rolldown()`, `.esbuild()`, `.bun()` and the others of
 * unplugin, and `.jest(transformer)`. It needs the packages `unplugin` and `oxc-parser`.
 */
const argclass: Omit<UnpluginInstance<undefined, false>, "bun"> & { bun: typeof bun; jest: typeof jest } = {
  ...loadPeer("unplugin").createUnplugin<undefined, false>(plugin),
  bun,
  jest,
};

export default argclass;
