import { expect } from "chai";
import { Command } from "argclass";
import { describeCommand, diffCommands } from "argclass/docs";

function described(effect) {
  @Command({ name: "job", effect })
  class Job {}
  return describeCommand(Job);
}

describe("a command's effect", () => {
  it("is described", async () => {
    expect((await described("write")).command).to.deep.equal({ name: "job", effect: "write" });
  });

  it("is not inherited", async () => {
    @Command({ effect: "read" })
    class List {}
    class Purge extends List {}
    expect((await describeCommand(Purge)).command).to.deep.equal({ name: "purge" });
  });

  for (const [before, after, expected] of [
    ["read", "read", []],
    [undefined, "read", [[false, "the command now declares the effect 'read'"]]],
    ["read", undefined, [[true, "the command no longer declares an effect, so it cannot be a tool"]]],
    ["read", "write", [[true, "the effect is now 'write', not 'read'"]]],
    ["write", "destructive", [[true, "the effect is now 'destructive', not 'write'"]]],
    ["destructive", "read", [[false, "the effect is now 'read', not 'destructive'"]]],
  ]) {
    it(`is compared from ${String(before)} to ${String(after)}`, async () => {
      const changes = diffCommands(await described(before), await described(after));
      expect(changes.map(({ breaking, message }) => [breaking, message])).to.deep.equal(expected);
    });
  }
});
