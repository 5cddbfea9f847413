import { join } from "node:path";
import { expect } from "chai";
import { errorsOf, programOf } from "../support/compiler";
import { projectWith } from "../support/programs";

/** Each member, and the reason why it does not compile if it should not. */
const MEMBERS = [
  ['@Option({ validate: (mode) => (mode satisfies "a" | "b") }) mode?: "a" | "b"'],
  ["@Option({ onMatch: (ports) => ports.map(Math.abs) }) ports: readonly number[] = []"],
  ["@Argument() file?: URL | null"],
  ["@Option({ type: t.custom({ parse: (text) => new Set(text) }) }) letters?: Set<string>"],
  ["@Option() set?: Set<string>", "needs a 'type' setting"],
  ["@Option() rows?: { id: number }[]", "needs a 'type' setting"],
  ["@Option() byNumber?: Map<number, string>", "needs a 'type' setting"],
  ['@Option({ type: t.string() }) narrow: "a" | "b" = "a"', "cannot hold the values of its 'type'"],
  ['@Option({ value: "c" }) stored: "a" | "b" = "a"', "cannot hold this 'value'"],
  ["@Option({ implicit: 3 }) implied: 1 | 2 = 1", "cannot hold this 'implicit'"],
  ["@Option({ count: true }) level: 0 | 1 = 0", "'count' needs a number field"],
  ['@Option({ requires: "absent" }) needy = 1', "'absent' is not a field"],
];

for (const [dialect, experimentalDecorators] of Object.entries({ standard: false, legacy: true })) {
  it(`argclass/auto compiles with no 'type', but keeps the other checks, with ${dialect} decorators`, () => {
    const lines = MEMBERS.map(([member]) => `${member};`);
    const source = `import { Argument, Option, t } from "argclass/auto"; export class App {\n${lines.join("\n")}\n}`;
    const path = join(projectWith({ "app.ts": source }), "app.ts");
    const errors = errorsOf(programOf([path], { experimentalDecorators, noEmit: true }));
    for (const [index, [member, reason]] of MEMBERS.entries()) {
      const error = errors.find(({ place }) => place === `${path}:${index + 2}`);
      if (reason) expect(error?.message, member).to.contain(reason);
      else expect(error, member).to.equal(undefined);
    }
  });
}
