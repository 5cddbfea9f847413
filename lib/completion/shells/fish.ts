/** fish quotes the candidates, and decides from a word's last character whether a space follows. */
import { after } from "../../common/awaitable";
import { wordOf } from "../offer";
import { withPathsListed } from "../paths";
import { candidatesIn, failuresIn, functionName, HEADER, REQUEST_WORDS, type Shell } from "./shell";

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

  script: (program) => `# Completion of ${program} for fish.
function ${functionName(program)}
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l typed (commandline --current-token --cut-at-cursor | string collect)
    for closing in '' \\' \\"
        set -l text (string unescape -- "$typed$closing"); and set typed $text; and break
    end
    set -l program ${program}
    string match -q -- '*/*' $words[1]; and set program (string replace -r -- '^~(?=/)' ~ $words[1])
    type -q -- $program; or return

    set -l lines ($program ${REQUEST_WORDS} fish $words[2..-1] "$typed" 2>/dev/null </dev/null)
    set -l header (contains --index -- '${HEADER}' $lines); or return
    string replace --filter --regex -- '^reply\\t' '' $lines[$header..-1]
end
complete --command ${program} --erase
complete --command ${program} --no-files --arguments '(${functionName(program)})'
`,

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
