/** The two columns of help: a term, and its description and notes. */
import { printable } from "../common/escape";
import { prose } from "../common/text/prose";
import { wrap } from "../common/text/wrap";
import { indentLine, paint, RESET, type Page } from "./page";
import type { HelpEntry } from "./sections";
import { COLOR_CODE, displayWidth } from "./width";

const GAP = 2;
const WIDEST_TERM = 32;
const NARROWEST_DESCRIPTION = 24;

/** All sections share one column for descriptions. A term too wide for it gets a line of its own. */
export function rowWriter(
  entries: readonly HelpEntry[],
  page: Page,
  indent: number,
): (entry: HelpEntry) => string[] {
  const hasLetters = entries.some(({ kind, term }) => kind === "option" && /^-[^-], /u.test(term));
  // Long names line up whether or not a letter comes before them.
  const termOf = ({ kind, term }: HelpEntry) =>
    (hasLetters && kind === "option" && term.startsWith("--") ? "    " : "") + printable(term);
  const room = Math.min(WIDEST_TERM, page.width - indent - GAP - NARROWEST_DESCRIPTION);
  const widest = entries
    .map((entry) => displayWidth(termOf(entry)))
    .reduce((most, width) => (width <= room && width > most ? width : most), 4);
  const column = Math.min(indent + widest + GAP, page.width >> 1 > 8 ? page.width - 8 : indent);

  return (entry) => {
    const lines = explanation(entry, page, page.width - column).map((line) => indentLine(line, column, page));
    const terms = wrap(termOf(entry), page.width - indent).map(
      (line) => " ".repeat(indent) + line.replace(/\S.*/, (term) => paint(page, "name", term)),
    );
    const last = terms.pop() ?? "";
    const used = displayWidth(last);
    return lines[0]?.startsWith(" ".repeat(used + GAP)) && used + GAP <= column
      ? [...terms, last + lines[0].slice(used), ...lines.slice(1)]
      : [...terms, last, ...lines];
  };
}

function explanation({ description, notes }: HelpEntry, page: Page, width: number): string[] {
  const noted = notes.length ? prose(page, `(${notes.join("; ")})`) : "";
  const text = [prose(page, description.trim()), paint(page, "note", noted)].filter(Boolean).join(" ");
  return text ? closeStyles(wrap(text, width)) : [];
}

/** Ends a style at each line's end and starts it again on the next, since pagers show lines one by one. */
function closeStyles(lines: readonly string[]): string[] {
  let open = "";
  return lines.map((line) => {
    const styled = open + line;
    open = styled.split(RESET).at(-1)?.match(COLOR_CODE)?.join("") ?? "";
    return line && (open ? styled + RESET : styled);
  });
}
