/** Runs the library one token at a time, so that input past a limit is refused before it is held in memory. */
import type { CST, Document, ParsedNode, YAMLError } from "yaml";
import { LIMITS } from "../common/issue";
import { libraryReason, needLibrary, refuseSyntax } from "../config/format";
import { checkDepth, checkMemory, checkValueCount, isLarge } from "../config/limits";
import type { Reason } from "../config/messages";
import { lineStart } from "../config/syntax/lines";
import { loadYaml } from "./library";

export const library = () => needLibrary(loadYaml(), "YAML", "yaml");

export function parseYaml(text: string): ParsedNode | null {
  if (isLarge(text)) checkLimits(text);
  // The failsafe schema leaves every scalar as text. The library's check for repeated keys is quadratic.
  const composer = new (library().Composer)({ schema: "failsafe", uniqueKeys: false, merge: false });
  keepFirstError(composer);
  let first: Document.Parsed | undefined;
  const progress: Progress = { depth: 0, offset: 0 };
  for (const document of composer.compose(tokensOf(text, progress), true, text.length)) {
    const [error] = document.errors;
    // The library nests what follows a mistake inside it, so the depth may be only a symptom.
    if (!error || !isBeforeCut(error, text, progress)) checkDepth(progress.depth, progress.offset);
    if (error) refuseSyntax("YAML", text, error.pos[0], reasonOf(error));
    const [start = 0, end = 0] = document.contents?.range ?? [];
    if (first && end > start) refuseSyntax("YAML", text, start, (messages) => messages.secondDocument);
    first ??= document;
  }
  return first?.contents ?? null;
}

/** The library makes an `Error` of every mistake and warning, and a large file may have one on each line. */
function keepFirstError(composer: object): void {
  const hooks = composer as {
    onError: (at: unknown, code: string, text: string, isWarning?: boolean) => void;
  };
  const record = hooks.onError;
  let hasError = false;
  hooks.onError = (at, code, text, isWarning) => {
    if (!hasError && !isWarning) record(at, code, text);
    hasError ||= !isWarning;
  };
}

interface Progress {
  depth: number;
  offset: number;
}

/** Whether an error is in the text itself, and does not come of stopping at too great a depth. */
const isBeforeCut = ({ code, pos }: YAMLError, text: string, { offset }: Progress): boolean =>
  code === "BLOCK_AS_IMPLICIT_KEY" || pos[0] < lineStart(text, offset);

/** Stops early where the nesting passes the limit, and leaves that place in `progress`. */
function* tokensOf(text: string, progress: Progress): Generator<CST.Token> {
  const parser = new (library().Parser)();
  for (const lexeme of lexemesOf(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    // The stack also holds the document and a scalar.
    progress.depth = parser.stack.length - 2;
    progress.offset = parser.offset - 1;
    if (progress.depth > LIMITS.nesting) break;
  }
  yield* parser.end();
}

function* lexemesOf(text: string): Generator<string> {
  try {
    yield* new (library().Lexer)().lex(text);
  } catch (error) {
    // Older releases of the library read the dashes of `- - - x` by recursion, and overflow the stack.
    if (error instanceof RangeError) checkDepth(Infinity, 0);
    throw error;
  }
}

// The library keeps an object for every space and mark, and builds a quoted or block scalar piece by piece.
const BYTES_PER_LEXEME = 90;
const BYTES_PER_VALUE = 450;
const BYTES_PER_QUOTED_CHARACTER = 36;
const BYTES_PER_SCALAR_LINE = 200;

function checkLimits(text: string): void {
  const { CST } = library();
  let [values, depth, bytes] = [0, 0, 0];
  for (const lexeme of lexemesOf(text)) {
    bytes += BYTES_PER_LEXEME;
    if (lexeme === "[" || lexeme === "{") depth++;
    else if (lexeme === "]" || lexeme === "}") depth--;
    else if (lexeme === CST.FLOW_END) depth = 0;
    else if (lexeme.startsWith('"')) bytes += lexeme.length * BYTES_PER_QUOTED_CHARACTER;
    // The parser stops here too, and says why.
    if (depth > LIMITS.nesting) break;
    if (lexeme.length === 1 && ",-:?".includes(lexeme)) checkValueCount(++values, 0);
    if (lexeme.length === 1 && ",-:?[{".includes(lexeme)) bytes += BYTES_PER_VALUE;
    for (let at = 1; (at = lexeme.indexOf("\n", at + 1)) > 0;) bytes += BYTES_PER_SCALAR_LINE;
  }
  checkMemory(text, bytes);
}

function reasonOf({ code, message }: YAMLError): Reason {
  if (code === "BAD_DQ_ESCAPE") return (messages) => messages.badEscape;
  if (code === "TAG_RESOLVE_FAILED") return (messages) => messages.unknownTag;
  return libraryReason(message);
}
