import { readFileSync } from "node:fs";
import { transform } from "../transform/transform";

interface BunPlugin {
  name: string;
  setup(build: {
    onLoad(
      options: { filter: RegExp },
      load: (file: { path: string }) => { contents: string; loader: "ts" | "tsx" },
    ): unknown;
  }): void;
}

/** For `Bun.plugin` and `Bun.build`. The one that unplugin makes works only in the latter. */
export const bun = (): BunPlugin => ({
  name: "argclass",
  setup(build) {
    // While it runs a program, Bun wants contents for every file that matches, so JavaScript must not.
    build.onLoad({ filter: /\.([cm]?ts|tsx)$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      return { contents: transform(path, source)?.code ?? source, loader: path.endsWith("x") ? "tsx" : "ts" };
    });
  },
});
