/** fish quotes the candidates, and decides from a word's last character whether a space follows. */
import { after } from "../../common/awaitable";
import { wordOf } from "../offer";
import { withPathsListed } from "../paths";
import { candidatesIn, failuresIn, type Shell } from "./shell";

const GETS_NO_SPACE = /[/=@:.,-]$/;

/** fish ranks what it is given: by the start in any case, and failing that by the letters in their order. */
function matching(names: readonly string[], start: string): string[] {
  const typed = start.toLowerCase();
  const byStart = names.filter((name) => name.toLowerCase().startsWith(typed));
  return byStart.length ? byStart : names.filter((name) => hasInOrder(name.toLowerCase(), typed));
}

function hasInOrder(text: string, letters: string): boolean {
  let found = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === letters[found]) found++;
  return found === letters.length;
}

export const fish: Shell = {
  loadLine: (command) => `${command} | source`,

  answer(words, ask, context) {
    const typed = words.at(-1) ?? "";
    return after(ask(words.slice(0, -1), typed), (offers) => {
      const candidates = candidatesIn(
        withPathsListed(offers, typed, { expandsTilde: true, matching }, context),
      );
      const replies = candidates.flatMap((candidate) => {
        const word = wordOf(candidate);
        const reply = ["reply", word, candidate.description ?? ""];
        // A second, longer candidate is the only way to keep the space from following `-Xmx`.
        const staysOpen = candidates.length === 1 && candidate.isPartial && !GETS_NO_SPACE.test(word);
        return staysOpen ? [reply, reply.with(1, `${word}...`)] : [reply];
      });
      return [...replies, ...failuresIn(offers)];
    });
  },
};
