import { HEADER } from "../request";
import { functionName, REQUEST_WORDS } from "./names";

export const fish = (program: string): string => `# Completion of ${program} for fish.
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
`;
