/** The tokens of JSON with comments. */
import { quote } from "../../common/escape";
import { refuseSyntax } from "../format";
import type { Reason } from "../messages";

export type TokenType =
  "{" | "}" | "[" | "]" | ":" | "," | "string" | "number" | "boolean" | "null" | "unknown" | "end";

/** The current token, which `advance` replaces by the next. */
export interface Token {
  type: TokenType;
  start: number;
  end: number;
}

export function refuseJson(text: string, offset: number, reason: Reason): never {
  refuseSyntax("JSON", text, offset, reason);
}

export const notClosed =
  (mark: string): Reason =>
  (messages) =>
    messages.notClosed(quote(mark));

export function advance(text: string, token: Token): TokenType {
  const start = (token.start = afterGap(text, token.end));
  const first = text.charAt(start);
  if (first === '"') {
    token.end = endOfString(text, start);
    return (token.type = "string");
  }
  if ("{}[]:,".includes(first)) {
    token.end = start + first.length;
    return (token.type = (first || "end") as TokenType);
  }
  const literal = /-?(?:0|[1-9]\d*)(\.\d*)?([eE][-+]?\d*)?|(true|false|null)(?![^ \t\r\n{}[\]:,"/])|/y;
  literal.lastIndex = start;
  const [whole = "", fraction, exponent = "0", word] = literal.exec(text) ?? [];
  if (fraction === "." || !/\d/.test(exponent))
    refuseJson(text, start, (messages) => messages.expected(messages.aNumber));
  token.end = start + (whole.length || 1);
  return (token.type = word === "null" ? "null" : word ? "boolean" : whole ? "number" : "unknown");
}

/** Skips white space and comments. */
function afterGap(text: string, from: number): number {
  for (let at = from; ; at++) {
    const character = text[at];
    if (character === "/" && text[at + 1] === "/") {
      at = text.indexOf("\n", at);
      if (at < 0) return text.length;
    } else if (character === "/" && text[at + 1] === "*") {
      at = text.indexOf("*/", at + 2) + 1 || refuseJson(text, at, notClosed("/*"));
    } else if (character !== " " && character !== "\n" && character !== "\t" && character !== "\r") return at;
  }
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\\") at++;
  }
  refuseJson(text, start, notClosed('"'));
}

/** The text that a string token stands for. */
export function stringOf(text: string, { start, end }: Token): string {
  const written = text.slice(start, end);
  try {
    return JSON.parse(written) as string;
  } catch {
    const hasBadEscape = written.replace(/\\(["\\/bfnrt]|u[\dA-Fa-f]{4})/g, "").includes("\\");
    refuseJson(text, start, (messages) => (hasBadEscape ? messages.badEscape : messages.rawControl));
  }
}
