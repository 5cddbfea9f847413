// Prints the README's picture: its first example, run with colour, as an SVG terminal.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";

const ROOT = join(import.meta.dirname, "..");
const LINES = ["--help", "--prot 80 --log loud"];
const [COLUMNS, CELL, ROW, MARGIN] = [80, 8.4, 19, 16];
const STYLES = {
  1: 'font-weight="bold"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  33: 'fill="#d29922"',
  36: 'fill="#56d4dd"',
};

function transcript() {
  const [, source] = /^```ts file=serve\.ts\n(.*?)^```/ms.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  const cwd = mkdtempSync(join(tmpdir(), "argclass-"));
  try {
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules", "argclass"));
    writeFileSync(join(cwd, "serve.mjs"), transformSync(source, { loader: "ts", target: "es2022" }).code);
    const env = { FORCE_COLOR: "1", COLUMNS: String(COLUMNS) };
    const shown = LINES.map((line) => {
      const { stdout, stderr } = spawnSync(process.execPath, ["serve.mjs", ...line.split(" ")], { cwd, env });
      return `\x1b[2m$\x1b[0m serve ${line}\n${stdout}${stderr}`;
    });
    return shown.join("\n").trimEnd().split("\n");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Each word is placed in its own cells, so that the carets line up in any font. */
function wordsOf(line) {
  let [column, style] = [0, ""];
  // eslint-disable-next-line no-control-regex
  return Array.from(line.matchAll(/\x1b\[([\d;]*)m|( +)|([^ \x1b]+)/g), ([, codes, spaces, word]) => {
    const x = (MARGIN + column * CELL).toFixed(1);
    column += (spaces ?? word ?? "").length;
    if (codes !== undefined)
      style = codes
        .split(";")
        .flatMap((code) => STYLES[code] ?? [])
        .map((part) => ` ${part}`)
        .join("");
    return word ? `<tspan x="${x}"${style}>${escape(word)}</tspan>` : "";
  }).join("");
}

const lines = transcript();
const [width, height] = [COLUMNS * CELL + 2 * MARGIN, lines.length * ROW + 2 * MARGIN];
const rows = lines.flatMap((line, row) =>
  line ? `<text y="${MARGIN + 14 + row * ROW}">${wordsOf(line)}</text>` : [],
);
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
<g font-family="Menlo, 'DejaVu Sans Mono', 'Liberation Mono', monospace" font-size="14" fill="#e6edf3">
${rows.join("\n")}
</g>
</svg>`);
