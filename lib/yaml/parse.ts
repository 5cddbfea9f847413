/** Runs the library one token at a time, so that input past a limit is refused before it is held in memory. */
import type { CST, Document, ParsedNode, YAMLError } from "yaml";
import {
  checkDepth,
  checkValueCount,
  libraryReason,
  mayHoldTooMany,
  needLibrary,
  refuseSyntax,
} from "../config/format";
import type { Reason } from "../config/messages";
import { loadYaml } from "./library";

export const library = () => needLibrary(loadYaml(), "YAML", "yaml");

export function parseYaml(text: string): ParsedNode | null {
  if (mayHoldTooMany(text)) countValues(text);
  // The failsafe schema leaves every scalar as text. The library's check for repeated keys is quadratic.
  const composer = new (library().Composer)({ schema: "failsafe", uniqueKeys: false, merge: false });
  let first: Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(text), true, text.length)) {
    const [error] = document.errors;
    if (error) refuseSyntax("YAML", text, error.pos[0], reasonOf(error));
    const [start = 0, end = 0] = document.contents?.range ?? [];
    if (first && end > start) refuseSyntax("YAML", text, start, (messages) => messages.secondDocument);
    first ??= document;
  }
  return first?.contents ?? null;
}

function* tokensOf(text: string): Generator<CST.Token> {
  const { Lexer, Parser } = library();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    // The stack also holds the document and a scalar.
    checkDepth(parser.stack.length - 2, parser.offset - 1);
  }
  yield* parser.end();
}

function countValues(text: string): void {
  let [count, depth] = [0, 0];
  for (const lexeme of new (library().Lexer)().lex(text)) {
    if (lexeme === "[" || lexeme === "{") checkDepth(++depth, 0);
    else if (lexeme === "]" || lexeme === "}") depth--;
    else if (lexeme === "," || lexeme === "-" || lexeme === ":") checkValueCount(++count, 0);
  }
}

function reasonOf({ code, message }: YAMLError): Reason {
  if (code === "BAD_DQ_ESCAPE") return (messages) => messages.badEscape;
  if (code === "TAG_RESOLVE_FAILED") return (messages) => messages.unknownTag;
  return libraryReason(message);
}
