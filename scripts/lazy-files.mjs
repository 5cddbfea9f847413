// A Rollup plugin for CommonJS output: each file requires another only when it first uses one of its names.
import { posix } from "node:path";

const IMPORT = /^(?:const ([\w$]+) = )?require\('(\.[^']+)'\);$/gm;
const EXPORT = /^exports\.([\w$]+) = (.+);$/gm;

const STAND_IN = "function onFirstUse(load) { return new Proxy({}, { get: (_, name) => load()[name] }); }";
// An entry point's file also holds what other files need of it, under a key that programs do not see. The key is
// enumerable, so that it survives a test's `jest.mock("argclass", () => ({ ...actual, run }))`.
const SHARED = 'Symbol.for("argclass.shared")';

/** `publicNames` has the exports of each entry point. */
export const lazyFiles = (publicNames) => ({
  name: "lazy-files",
  renderChunk(code, { isEntry, name, fileName, imports }, _, { chunks }) {
    function lazily(_, variable, path) {
      const from = chunks[posix.join(posix.dirname(fileName), path)];
      const names = `require("${path}")${from.isEntry ? `[${SHARED}]()` : ""}`;
      // The stand-in gives way to the real module, so only the first use is slower.
      return variable ? `let ${variable} = onFirstUse(() => (${variable} = ${names}));` : "";
    }
    const isPublic = (exported) => isEntry && publicNames[name].includes(exported);
    const isImported = Object.values(chunks).some((other) => other.imports.includes(fileName));
    const all = Array.from(code.matchAll(EXPORT), ([, exported, local]) => `${exported}: ${local}`).join();
    const share = isEntry
      ? `let sharedNames; exports[${SHARED}] = () => (sharedNames ??= { ${all} });`
      : `module.exports = { ${all} };`;
    return [
      code.replace(IMPORT, lazily).replace(EXPORT, (line, exported) => (isPublic(exported) ? line : "")),
      imports.some((path) => path in chunks) ? STAND_IN : "",
      isImported ? share : "",
    ].join("\n");
  },
});
