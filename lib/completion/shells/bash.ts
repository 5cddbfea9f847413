/** Bash puts a candidate on the line as it is, so the program quotes it, and adds the space after it. */
import { after } from "../../common/awaitable";
import { shorten } from "../../common/escape";
import { wordOf, type Candidate, type Offer } from "../offer";
import { withPathsListed, type PathRules } from "../paths";
import { escape, splitLine, type BashWord } from "./bash-line";
import { candidatesIn, failuresIn, type Reply, type Shell } from "./shell";

// Values of COMP_TYPE. Bash 3.2 sets none, and is given only text that is fit to insert.
const INSERTING = "9";
const LISTING = "63";

export const bash: Shell = {
  loadLine: (command) => `eval "$(${command})"`,

  answer([line = "", breaks = "", type = "", columns = "", matching = ""], ask, context) {
    const { words, word } = splitLine(line, breaks);
    const offers = word.isRedirected ? [{ kind: "files", lead: "" } satisfies Offer] : ask(words, word.text);
    return after(offers, (found: Offer[]) => {
      const candidates = candidatesIn(withPathsListed(found, word.text, pathRules(word, matching), context));
      const isList = type === LISTING && candidates.length > 1;
      const texts = isList ? listed(candidates, Number(columns) || 80) : inserted(candidates, word, type);
      // Readline closes an open quote, so a space in the text would end up inside it.
      const needsSpace = word.quote !== "" && candidates.every(({ isPartial }) => !isPartial);
      const replies: Reply[] = texts.map((text) => ["reply", text]);
      return [...replies, ...(needsSpace ? [["space"]] : []), ...failuresIn(found)];
    });
  },
};

/** `setting` stands for readline's `completion-ignore-case`, and `completion-map-case`, by which `-` matches `_`. */
function pathRules({ raw, text, keptText }: BashWord, setting: string): PathRules {
  const fold = (name: string) =>
    setting === "map-case" ? name.toLowerCase().replaceAll("_", "-") : setting ? name.toLowerCase() : name;
  return {
    expandsTilde: raw.startsWith("~"),
    matching(names, start) {
      // Readline cannot respell what stands before a `:` or `=` in the name.
      const kept = text.slice(text.length - start.length, keptText);
      return names.filter((name) => name.startsWith(kept) && fold(name).startsWith(fold(start)));
    },
  };
}

function inserted(candidates: readonly Candidate[], word: BashWord, type: string): string[] {
  const texts = candidates.map(
    (candidate) => replacement(wordOf(candidate), word) + (word.quote || (candidate.isPartial ? "" : " ")),
  );
  // Readline inserts what the texts have in common, which for `a\ b` and `a\&b` is half an escape.
  const shared = texts.reduce(commonStart, texts[0] ?? "");
  const endsInHalf = /(?<!\\)(\\\\)*\\$/.test(shared) && word.quote !== "'";
  return type === INSERTING && endsInHalf ? [...texts, `${shared.slice(0, -1)} `] : texts;
}

/** What was typed stays as it was, with its quotes, `~` and variables, unless the candidate spells it otherwise. */
function replacement(candidate: string, { raw, text, quote, keptRaw, keptText }: BashWord): string {
  if (candidate.startsWith(text)) return raw.slice(keptRaw) + escape(candidate.slice(text.length), quote);
  const folder = text.slice(0, text.lastIndexOf("/") + 1);
  const rawFolder = /^.*\/(?=[^'"/]*$)/s.exec(raw.slice(keptRaw))?.[0];
  return rawFolder && candidate.startsWith(folder)
    ? rawFolder + escape(candidate.slice(folder.length), quote)
    : escape(candidate.slice(keptText), quote);
}

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** A second Tab only shows the texts, so they can be bare, and have descriptions. */
function listed(candidates: readonly Candidate[], columns: number): string[] {
  if (!candidates.some(({ description }) => description)) return candidates.map(({ text }) => text);
  const widest = candidates.reduce((most, { text }) => Math.max(most, text.length), 0);
  const room = Math.max(10, columns - widest - 4);
  // A row that fills half the window has its line to itself.
  return candidates.map(({ text, description = "" }) =>
    `${text.padEnd(widest)}  ${shorten(description, room)}`.padEnd(columns / 2),
  );
}
