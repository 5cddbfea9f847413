// A Rollup plugin for CommonJS output: each file requires another only when it first uses one of its names.
const IMPORT = /^(?:const ([\w$]+) = )?(require\('\.[^']+'\));$/gm;
const EXPORT = /^exports\.([\w$]+) = (.+);$/gm;

const STAND_IN = "function onFirstUse(load) { return new Proxy({}, { get: (_, name) => load()[name] }); }";

// The stand-in gives way to the real module, so only the first use is slower.
const lazily = (_, variable, required) =>
  variable ? `let ${variable} = onFirstUse(() => (${variable} = ${required}));` : "";

/** One object is quicker to make than a property at a time. Other tools read an entry point's, so those stay. */
function exportingAtOnce(code) {
  const all = Array.from(code.matchAll(EXPORT), ([, exported, local]) => `${exported}: ${local}`);
  return `${code.replace(EXPORT, "")}\nmodule.exports = { ${all.join()} };`;
}

export const lazyFiles = () => ({
  name: "lazy-files",
  renderChunk(code, { isEntry }) {
    const lazy = code.replace(IMPORT, lazily);
    const whole = lazy === code ? code : `${lazy}\n${STAND_IN}`;
    return isEntry ? whole : exportingAtOnce(whole);
  },
});
