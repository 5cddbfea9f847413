// The JSON reader against two that we did not write.
import { expect } from "chai";
import fc from "fast-check";
import { parse } from "jsonc-parser";
import { readJson } from "../../lib/config/syntax/json-read";
import { holds } from "../support/arbitraries";

const valueOf = (node) =>
  node.kind === "list"
    ? node.items.map(valueOf)
    : node.kind === "table"
      ? Object.fromEntries(node.entries.map(({ key, value }) => [key, valueOf(value)]))
      : node.type === "string"
        ? node.text
        : JSON.parse(node.text);

function faultIn(text) {
  try {
    readJson(text);
    return undefined;
  } catch (error) {
    return error.refusal.offset;
  }
}

const PIECES = [...'{}[]:,"\\/*-+.eE01 \n\t\u00a0x', "//", "/*", "*/", "true", "null", '"a"', "\\u12", "1e5"];

describe("JSON text", () => {
  it("reads as JSON.parse reads it", () =>
    holds(
      fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }), fc.nat(2), (value, indent) => {
        const text = JSON.stringify({ value }, null, indent);
        expect(valueOf(readJson(text))).to.deep.equal(JSON.parse(text));
      }),
    ));

  it("is refused where jsonc-parser finds its first error", () => {
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...PIECES));
    holds(
      fc.property(fc.jsonValue({ maxDepth: 2 }), fc.array(edit, { maxLength: 3 }), (value, edits) => {
        const body = edits.reduce(
          (text, [place, length, piece]) => {
            const at = place % (text.length + 1);
            return text.slice(0, at) + piece + text.slice(at + length);
          },
          `"a": ${JSON.stringify(value)}, "b": [-1.5e+3, true] /* c */}`,
        );
        const errors = [];
        parse(`{${body}`, errors, { allowTrailingComma: true });
        expect(faultIn(`{${body}`), body).to.equal(errors[0]?.offset);
      }),
      3000,
    );
  });
});
