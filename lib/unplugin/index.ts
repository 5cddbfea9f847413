import type { UnpluginInstance, UnpluginOptions } from "unplugin";
import { DefinitionError } from "../index";
import { loadPeer } from "../transform/peers";
import { readFile } from "../transform/source/files";
import { transform } from "../transform/transform";
import { bun } from "./bun";
import { jest } from "./jest";

const SCRIPT = /\.[cm]?[jt]sx?$/;

const plugin = (): UnpluginOptions => ({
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
});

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
