import { expect } from "chai";
import { Command, createParser, decorate, toArgv } from "argclass";
import { codes, expectSame, make, parse } from "../support/parse";

/** `lines` maps each line to the fields that it sets, or to the code that refuses it. */
export function grammar(usage, type, lines) {
  describe(usage.trim().replaceAll("\n", " / "), () => {
    it("prints as its usage line", () => expect(createParser(type).usage()).to.equal(usage.trim()));
    for (const [line, result] of Object.entries(lines)) {
      if (typeof result === "string") {
        it(`refuses '${line}'`, () => expect([...new Set(codes(type, line))]).to.deep.equal([result]));
      } else {
        it(`accepts '${line}', and writes it back`, () => {
          const parsed = parse(type, line);
          expectSame(parsed, make(type, result));
          expectSame(parse(type, toArgv(parsed)), parsed);
        });
      }
    }
  });
}

/** A program named `exe` with the one field `x`. */
export const exe = (decorator, initial?) =>
  decorate(
    class {
      x = structuredClone(initial);
    },
    { x: decorator },
    Command({ name: "exe" }),
  );
