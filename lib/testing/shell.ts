/** Reads an example as a POSIX shell would, as far as that can be done without running anything. */

export interface ShellWord {
  readonly text: string;
  /** Whether the shell would put something in its place: `$HOME`, `$(nproc)`, `*.txt`. */
  readonly isExpanded: boolean;
}

const SUBSTITUTION = /[$<>]\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\$\{[^}]*\}|`[^`]*`/.source;
const QUOTED = `'[^']*'|"(?:\\\\.|${SUBSTITUTION.replace("[$<>]", "\\$")}|[^"\\\\])*?"`;
const PIECE = `${SUBSTITUTION}|${QUOTED}|\\\\.|[^\\s'"\\\\|&;()<>]`;

const TOKEN = new RegExp(
  [
    /(?:[^\S\n]|\\\n)+|#[^\n]*/.source,
    `(?<word>(?!\\d+[<>])(?:${PIECE})+)`,
    /(?<redirection>(?:\d*|&)(?:<<<|<<-?|>>|[<>][&|]?))/.source,
    /(?<separator>[\n|&;()])/.source,
  ].join("|"),
  "gsy",
);

/** The words of each simple command, without redirections and comments. Nothing, if a quote is left open. */
export function commandsIn(line: string): ShellWord[][] | undefined {
  const commands: ShellWord[][] = [[]];
  let isTarget = false;
  let read = 0;
  for (const { 0: token, groups: { word, redirection, separator } = {} } of line.matchAll(TOKEN)) {
    read += token.length;
    if (separator) commands.push([]);
    if (word && !isTarget) commands.at(-1)?.push(unquote(word));
    if (word ?? redirection ?? separator) isTarget = redirection !== undefined;
  }
  return read === line.length ? commands.filter((words) => words.length) : undefined;
}

function unquote(word: string): ShellWord {
  let isExpanded = false;
  const text = word.replace(new RegExp(PIECE, "gs"), (piece) => {
    if (piece.startsWith("'")) return piece.slice(1, -1);
    if (piece.startsWith("\\")) return piece === "\\\n" ? "" : piece.slice(1);
    const isQuoted = piece.startsWith('"');
    isExpanded ||= isQuoted ? /\$[\w({]|`/.test(piece.replace(/\\./gs, "")) : /^[$`*?<>]/.test(piece);
    return isQuoted ? piece.slice(1, -1).replace(/\\([$`"\\])|\\\n/g, "$1") : piece;
  });
  return { text, isExpanded };
}
