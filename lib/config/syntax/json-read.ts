import { quote } from "../../common/escape";
import type { Container, Node, ScalarType, Table } from "../document";
import { checkDepth, checkValueCount, mayHoldTooMany, refuseSyntax } from "../format";
import { loadJsonc } from "../library";
import type { Reason } from "../messages";

const expected =
  (what: "aQuotedKey" | "aValue" | "aNumber" | "aTable" | "endOfFile"): Reason =>
  (messages) =>
    messages.expected(messages[what]);
const expectedMark =
  (mark: string): Reason =>
  (messages) =>
    messages.expected(quote(mark));
const notClosed =
  (mark: string): Reason =>
  (messages) =>
    messages.notClosed(quote(mark));

const REASONS: Record<string, Reason> = {
  InvalidNumberFormat: expected("aNumber"),
  UnexpectedEndOfNumber: expected("aNumber"),
  PropertyNameExpected: expected("aQuotedKey"),
  EndOfFileExpected: expected("endOfFile"),
  ColonExpected: expectedMark(":"),
  CommaExpected: expectedMark(","),
  CloseBraceExpected: notClosed("{"),
  CloseBracketExpected: notClosed("["),
  UnexpectedEndOfComment: notClosed("/*"),
  UnexpectedEndOfString: notClosed('"'),
  InvalidUnicode: (messages) => messages.badEscape,
  InvalidEscapeCharacter: (messages) => messages.badEscape,
  InvalidCharacter: (messages) => messages.rawControl,
};

export function readJson(text: string): Table {
  if (mayHoldTooMany(text)) countValues(text);
  const { visit, printParseErrorCode } = loadJsonc();
  const open: Container[] = [];
  let root: Node | undefined;
  let key: { key: string; start: number } | undefined;

  const place = (value: Node) => {
    const parent = open.at(-1);
    if (!parent) root = value;
    else if (parent.kind === "list") parent.items.push(value);
    else if (key) parent.entries.push({ key: key.key, start: key.start, value });
    key = undefined;
  };
  const begin = (container: Container) => {
    place(container);
    checkDepth(open.push(container), container.start);
  };
  const close = (offset: number) => void Object.assign(open.pop() as Container, { end: offset + 1 });

  visit(
    text,
    {
      onObjectBegin: (start) => begin({ kind: "table", layout: "flow", entries: [], start, end: start }),
      onArrayBegin: (start) => begin({ kind: "list", layout: "flow", items: [], start, end: start }),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, start) => void (key = { key: name, start }),
      onLiteralValue(value: unknown, start, length) {
        const type = (value === null ? "null" : typeof value) as ScalarType;
        const end = start + length;
        place({
          kind: "scalar",
          type,
          text: typeof value === "string" ? value : text.slice(start, end),
          start,
          end,
        });
      },
      onError(error, offset) {
        const isInTable = open.at(-1)?.kind === "table";
        const wanted = !open.length
          ? root
            ? "endOfFile"
            : "aTable"
          : isInTable && !key
            ? "aQuotedKey"
            : "aValue";
        refuseSyntax("JSON", text, offset, REASONS[printParseErrorCode(error)] ?? expected(wanted));
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  root ??= { kind: "table", layout: "block", entries: [], start: text.length, end: text.length };
  return root.kind === "table" ? root : refuseSyntax("JSON", text, root.start, expected("aTable"));
}

function countValues(text: string): void {
  const scanner = loadJsonc().createScanner(text, true);
  for (let count = 0, depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const mark = text.charAt(offset);
    if (mark === "[" || mark === "{") checkDepth(++depth, offset);
    else if (mark === "]" || mark === "}") depth--;
    // Each value but the first of a list or table follows a comma.
    if (mark === "," || mark === "[" || mark === "{") checkValueCount(++count, offset);
  }
}
