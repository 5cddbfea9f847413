/** A TOML scalar, in the style of the one that it replaces or stands beside. */
import type { Node, ScalarData } from "../config/document";
import type { Source } from "../config/edit/editor";
import { doubleQuoted, needsEscapes } from "../config/edit/flow";

const DATE_OR_TIME =
  /^(\d{4}-\d\d-\d\d([T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?)?|([01]\d|2[0-3])(:[0-5]\d){2})$/;

export function scalarText(source: Source, { type, text }: ScalarData, model?: Node): string {
  const old = model?.kind === "scalar" ? source.text.slice(model.start, model.end) : "";
  if (type === "number" && /^[+-]?\d{1,3}(_\d{3})+$/.test(old) && /^-?\d+$/.test(text))
    return text.replace(/\B(?=(\d{3})+$)/g, "_");
  if (type !== "string") return text;
  if (/^\d+[-:]\d/.test(old) && isDateOrTime(text)) return text;

  const [, quotes, lineEnd] = /^("""|'''|'|)(\r?\n)?/.exec(old) ?? [];
  if (quotes === "'" && !text.includes("'") && !needsEscapes(source, text)) return `'${text}'`;
  if (quotes?.length !== 3) return doubleQuoted(source, text, "one");
  // A line end directly after the opening quotes is not a part of the string.
  const first = lineEnd || text.startsWith("\n") ? "\n" : "";
  if (quotes === "'''" && !/'''|'$/.test(text) && !needsEscapes(source, text.replace(/[\n\t]/g, "")))
    return `'''${first}${text}'''`;
  // Line ends, tabs and quotes need no escape here, unless the quotes would close the string.
  const escaped = doubleQuoted(source, text, "one")
    .slice(1, -1)
    .replace(/(\\"){3,}|\\"$|\\./g, (escape, _, at: number, whole: string) => {
      const isLoneQuote = escape === '\\"' && at + 2 < whole.length;
      return escape === "\\n" ? "\n" : escape === "\\t" ? "\t" : isLoneQuote ? '"' : escape;
    });
  return `"""${first}${escaped}"""`;
}

function isDateOrTime(text: string): boolean {
  if (!DATE_OR_TIME.test(text)) return false;
  if (text[2] === ":") return true;
  // `Date` takes February 30 for a day in March.
  const day = text.slice(0, 10);
  return (
    !Number.isNaN(Date.parse(text)) &&
    !text.includes("24:", 11) &&
    new Date(day).toISOString().startsWith(day)
  );
}
