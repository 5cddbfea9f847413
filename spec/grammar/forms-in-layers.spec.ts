import { expect } from "chai";
import { Argument, Command, Group, Option, t, tryParse } from "argclass";
import { configCommands, configFile } from "argclass/config";
import { manPage } from "argclass/docs";
import { folderWith } from "../support/files";

class Every {
  @Argument({ type: t.string() }) kind;
  @Option({ required: true }) all = false;
  @Option("-f") force = false;
}
class One {
  @Argument({ type: t.string(), description: "What to remove" }) kind;
  @Argument({ type: t.string() }) name;
  @Option("-f") force = false;
}

@Command({ name: "remove", envPrefix: "RM", use: [configFile({ name: "remove" }), configCommands()] })
class Remove {
  @Group([Every, One]) what;
}

function read(line, env = {}, files = {}) {
  const cwd = folderWith(files);
  return tryParse(Remove, line.split(" "), { cwd, env: { HOME: cwd, ...env } });
}

describe("the forms of a command that has variables and files", () => {
  it("are not completed by a required flag that is off", () => {
    for (const result of [
      read("pod"),
      read("pod --all=false"),
      read("pod", { RM_ALL: "false" }),
      read("pod", {}, { ".removerc": "[what]\nall = false\n" }),
    ])
      expect(result.text).to.include(
        "'<kind>' needs '--all'; expected '<kind> --all [-f]' or '<kind> <name> [-f]'",
      );
    expect(read("pod", { RM_ALL: "true" }).value.what).to.be.instanceOf(Every);
    expect(read("pod web", { RM_ALL: "false" }).value.what).to.be.instanceOf(One);
  });

  it("show what they share once", async () => {
    expect(read("--help").text.match(/^ +<kind>.*/gm))
      .to.have.length(1)
      .and.match(/What to remove/);
    expect((await manPage(Remove)).split("ENVIRONMENT")[1].match(/RM_WHAT_FORCE/g)).to.have.length(1);
    expect(read("config get kind").text).to.include("did you mean 'what.kind'?");
  });
});
