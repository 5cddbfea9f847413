// Against the built declarations, which are what a user's compiler reads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { errorsOf, programOf } from "../support/compiler";

const [ACCEPTED, REFUSED] = ["accepted.ts", "refused.ts"].map((name) => join(__dirname, name));

const refusals = readFileSync(REFUSED, "utf8")
  .split("\n")
  .flatMap((text, index, lines) => {
    const reason = /^ *\/\/ refused: (.*)/.exec(text)?.[1];
    return reason ? { reason, code: lines[index + 1].trim(), place: `${REFUSED}:${index + 2}` } : [];
  });

for (const [dialect, experimentalDecorators] of Object.entries({ standard: false, legacy: true })) {
  describe(`the compiler, with ${dialect} decorators,`, () => {
    let accepted, refused;
    before(() => {
      const program = programOf([ACCEPTED, REFUSED], {
        experimentalDecorators,
        noEmit: true,
        rootDir: __dirname,
      });
      [accepted, refused] = [ACCEPTED, REFUSED].map((file) => errorsOf(program, file));
    });

    it("accepts sound declarations, and infers their types", () => expect(accepted).to.deep.equal([]));

    it("refuses the marked lines and no others", () => {
      expect([...new Set(refused.map(({ place }) => place))]).to.deep.equal(
        refusals.map(({ place }) => place),
      );
    });

    it("says in one short line that a type is none", () => {
      const { place } = refusals.find(({ code }) => code.includes("type: Number"));
      const found = refused.filter((error) => error.place === place).map(({ message }) => message);
      expect(found).to.have.length(1);
      expect(found[0]).to.match(/^.{0,90}argclass: call a function.{0,80}$/);
    });

    for (const { reason, code, place } of refusals) {
      it(`says why of ${code}`, () =>
        expect(refused.find((error) => error.place === place).message).to.contain(reason));
    }
  });
}
