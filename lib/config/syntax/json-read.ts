import { quote } from "../../common/escape";
import type { Entry, Node, Table } from "../document";
import { checkDepth, checkMemory, checkValueCount, isLarge } from "../limits";
import type { Reason } from "../messages";
import { advance, notClosed, refuseJson, stringOf, type Token } from "./json-tokens";

interface Reader extends Token {
  readonly text: string;
}

type Expectation = "aQuotedKey" | "aValue" | "aTable" | "endOfFile";

export function readJson(text: string): Table {
  if (isLarge(text)) checkLimits(text);
  const reader: Reader = { text, type: "end", start: 0, end: 0 };
  if (next(reader, "aTable") === "end")
    return { kind: "table", layout: "block", entries: [], start: text.length, end: text.length };
  const root = readValue(reader, 1, "aTable");
  if (next(reader, "endOfFile") !== "end") refuse(reader, expected("endOfFile"));
  return root.kind === "table" ? root : refuseJson(text, root.start, expected("aTable"));
}

const expected =
  (what: Expectation | ":" | ","): Reason =>
  (messages) =>
    messages.expected(what === ":" || what === "," ? quote(what) : messages[what]);

function refuse({ text, start }: Reader, reason: Reason): never {
  refuseJson(text, start, reason);
}

/** Goes to the next token. Text that is no token is refused as a failed attempt at `what`. */
function next(reader: Reader, what: Expectation): Token["type"] {
  const type = advance(reader.text, reader);
  return type === "unknown" ? refuse(reader, expected(what)) : type;
}

/** Reads the value that starts at the current token, and stops on its last one. */
function readValue(reader: Reader, depth: number, what: Expectation = "aValue"): Node {
  const { text, type, start, end } = reader;
  if (type === "string") return { kind: "scalar", type, text: stringOf(text, reader), start, end };
  if (type === "number" || type === "boolean" || type === "null")
    return { kind: "scalar", type, text: text.slice(start, end), start, end };
  if (type !== "[" && type !== "{") refuse(reader, expected(what));
  checkDepth(depth, start);
  if (type === "[") {
    const items = readMembers(reader, depth + 1, readValue);
    return { kind: "list", layout: "flow", items, start, end: reader.end };
  }
  const entries = readMembers(reader, depth + 1, readEntry);
  return { kind: "table", layout: "flow", entries, start, end: reader.end };
}

function readMembers<T>(reader: Reader, depth: number, read: (reader: Reader, depth: number) => T): T[] {
  const opener = reader.type;
  const closer = opener === "[" ? "]" : "}";
  const what = opener === "[" ? "aValue" : "aQuotedKey";
  const members: T[] = [];
  for (let type; (type = next(reader, what)) !== closer;) {
    if (type === "end") refuse(reader, notClosed(opener));
    if (members.length && type !== ",") refuse(reader, expected(","));
    if (members.length && next(reader, what) === closer) break;
    members.push(read(reader, depth));
  }
  return members;
}

function readEntry(reader: Reader, depth: number): Entry {
  const { text, type, start } = reader;
  if (type !== "string") refuse(reader, expected("aQuotedKey"));
  const key = stringOf(text, reader);
  if (next(reader, "aValue") !== ":") refuse(reader, expected(":"));
  next(reader, "aValue");
  return { key, start, value: readValue(reader, depth) };
}

/** For what each mark starts, with the warning or the element of a group that it may become. */
const BYTES_AFTER: Partial<Record<Token["type"], number>> = { ",": 110, ":": 220, "[": 200, "{": 500 };

function checkLimits(text: string): void {
  const token: Token = { type: "end", start: 0, end: 0 };
  let [values, bytes] = [0, 0];
  for (let type; (type = advance(text, token)) !== "end" && type !== "unknown";) {
    // Each value but the first of a list or table follows a comma.
    if (type === "," || type === "[" || type === "{") checkValueCount(++values, token.start);
    bytes += BYTES_AFTER[type] ?? 0;
  }
  checkMemory(text, bytes);
}
