import { expect } from "chai";
import { tryParse } from "argclass";
import { quiet } from "../support/parse";

describe("an io that serves several parses", () => {
  it("gives each the messages that it has at the time", () => {
    const io = quiet();
    const messageWith = (messages) =>
      tryParse(class {}, ["-x"], Object.assign(io, { messages })).issues[0].message;
    const german = { unknownOption: (name) => `unbekannte Option ${name}` };
    expect([undefined, german, undefined].map(messageWith)).to.deep.equal([
      "unknown option '-x'",
      "unbekannte Option '-x'",
      "unknown option '-x'",
    ]);
  });
});
