import { readFileSync } from "node:fs";
import { cpus, homedir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { ArgclassError, DefinitionError, lazy, Option, SubCommand, t } from "argclass";
import { describeCommand, diffCommands, jsonSchema, manPage, markdown } from "argclass/docs";
import { Settings } from "../../samples/settings";
import { Everything } from "./everything";
import { command, commands, flag, option, program, saved } from "./programs";
import { SAMPLES } from "./samples";

const frozen = () => JSON.parse(readFileSync(join(__dirname, "version-1.json"), "utf8"));

/** All that the generators write for a class, as one text. */
const allTexts = async (type) =>
  JSON.stringify([
    await describeCommand(type),
    await jsonSchema(type),
    await markdown(type),
    await manPage(type),
  ]);

describe("describeCommand", () => {
  it("describes a class, and leaves out what is false or empty", async () => {
    const type = program({ port: option(80, "-p", { type: t.int({ min: 1 }), env: "PORT" }) });
    expect(await describeCommand(type)).to.deep.equal({
      formatVersion: 1,
      command: {
        name: "app",
        members: [
          {
            kind: "field",
            key: "port",
            type: { kind: "int", min: 1 },
            default: "80",
            env: "PORT",
            parameters: [{ kind: "option", names: ["-p"], action: "value", valueFrom: "next" }],
          },
        ],
      },
    });
  });

  for (const type of [...SAMPLES, Everything]) {
    it(`gives plain JSON for ${type.name}, which reads back with no changes`, async () => {
      expect(await describeCommand(type)).to.deep.equal(await saved(type));
      expect(diffCommands(await saved(type), await describeCommand(type))).to.deep.equal([]);
    });
  }

  it("names a nameless program after its class, or as it is told", async () => {
    expect((await describeCommand(Settings)).command.name).to.equal("settings");
    expect((await describeCommand(Settings, { name: "greet" })).command.name).to.equal("greet");
  });

  it("shares no list with the class", async () => {
    const type = program({ x: option("a", "-x", { type: t.choice(["a"]) }) });
    const before = await saved(type);
    const [field] = (await describeCommand(type)).command.members;
    field.type.choices.push("b");
    field.parameters[0].names.push("-y");
    expect(await saved(type)).to.deep.equal(before);
  });

  it("refuses what is no class", async () => {
    expect(await describeCommand(undefined).catch((error) => error)).to.be.instanceOf(DefinitionError);
  });
});

describe("every generator", () => {
  it("loads lazy commands, at any depth", async () => {
    const inner = lazy({ name: "inner" }, async () => command("inner", { deepest: flag() }));
    const outer = lazy({ name: "outer" }, async () => command("outer", { command: commands([inner]) }));
    for (const generate of [describeCommand, jsonSchema, markdown, manPage])
      expect(JSON.stringify(await generate(program({ command: commands([outer]) })))).to.contain("deepest");
  });

  it("ends where commands contain each other", async () => {
    const ping = command("ping", { command: SubCommand(() => [pong], { optional: true }) });
    const pong = command("pong", { command: commands([lazy({ name: "again" }, async () => ping)]) });
    expect((await describeCommand(ping)).command.commands[0].commands).to.deep.equal([
      { name: "again", sameAsDepth: 0 },
    ]);
    expect((await jsonSchema(ping)).properties.pong.properties.again).to.deep.equal({ $ref: "#" });
    expect((await markdown(ping)).match(/^#.*/gm)).to.deep.equal(["# ping", "## ping pong"]);
    expect(await manPage(ping)).to.contain("again");
  });

  it("keeps a secret's default, stored value and choices to itself", async () => {
    const type = program({
      key: option("hunter2", { secret: true, implicit: "hunter3" }),
      pins: option(["hunter4"], { secret: true, type: t.list(t.choice(["hunter4", "hunter5"])) }),
      word: [undefined, Option("--usual", { secret: true, value: "hunter6" })],
    });
    expect(await allTexts(type))
      .to.contain("pins")
      .and.not.to.contain("hunter");
  });

  it("holds nothing of this machine", async () => {
    const type = program({
      out: option(join(process.cwd(), "out")),
      cache: option([join(homedir(), ".cache")]),
      jobs: option(cpus().length + 7000, { defaultText: "all cores" }),
      path: option("none", { env: "PATH" }),
    });
    const texts = await allTexts(type);
    for (const fact of [process.cwd(), homedir(), process.env.PATH, String(cpus().length + 7000)])
      expect(texts).not.to.contain(fact);
    const defaults = (await describeCommand(type)).command.members.map((field) => field.default);
    expect(defaults).to.deep.equal(["./out", ["~/.cache"], "all cores", "none"]);
    const { properties } = await jsonSchema(type);
    expect(Object.keys(properties).filter((key) => "default" in properties[key])).to.deep.equal(["path"]);
  });
});

describe("a description of format version 1", () => {
  it("is still read, and still means the program that it was made from", async () => {
    expect(diffCommands(frozen(), await describeCommand(Everything))).to.deep.equal([]);
    expect(diffCommands(await describeCommand(Everything), frozen())).to.deep.equal([]);
  });

  it("is still written to the byte, with properties in the same order", async () => {
    expect(JSON.stringify(await describeCommand(Everything))).to.equal(JSON.stringify(frozen()));
  });

  it("may have properties and kinds of type from a later release", () => {
    const later = frozen();
    later.command.colour = "blue";
    later.command.members[1].type.kind = "colour";
    expect(diffCommands(later, later)).to.deep.equal([]);
  });

  const refusal = (description) => {
    try {
      diffCommands(description, frozen());
    } catch (error) {
      expect(error).to.be.instanceOf(ArgclassError);
      return error.message.replace("the earlier description ", "");
    }
  };
  const edited = (edit) => {
    const description = frozen();
    edit(description.command);
    return description;
  };

  it("is told from other data, and from other versions", () => {
    for (const other of [null, [], "text", { name: "package" }])
      expect(refusal(other)).to.equal("is not a description of a command: it has no 'formatVersion'");
    expect(refusal({ formatVersion: 2 })).to.equal(
      "has format version 2, and this release reads only version 1; upgrade argclass",
    );
    expect(() => diffCommands(frozen(), { formatVersion: "1" })).to.throw(
      `the later description has format version '"1"'`,
    );
  });

  it("says where it is damaged", () => {
    expect(refusal({ formatVersion: 1 })).to.equal("is damaged: 'command' is missing");
    expect(refusal(edited(({ members }) => (members[1].type.max = true)))).to.equal(
      "is damaged: 'command.members[1].type.max' must be a number, or a string of digits",
    );
    expect(refusal(edited(({ members }) => (members[1].type.pattern = { source: "(" })))).to.contain(
      "a valid regular expression",
    );
    expect(refusal(edited((root) => (root.defaultCommand = "gone")))).to.contain(
      "'gone' is not among the commands",
    );
    expect(refusal(edited((root) => (root.commands[1].commands[0].sameAsDepth = 7)))).to.contain(
      "one that is not above it",
    );
    expect(refusal(edited(({ members }) => (members[1].parameters[0].names = ["-v"])))).to.contain(
      "'-v' is already a name",
    );
  });

  it("is refused if it is nested without end", () => {
    expect(refusal(edited((root) => (root.commands = [root])))).to.match(/is nested too deep$/);
  });

  it("is read or refused, and never crashes, whichever value is damaged", () => {
    const pathsIn = (value) =>
      typeof value === "object"
        ? Object.entries(value).flatMap(([key, inner]) => [
            [key],
            ...pathsIn(inner).map((path) => [key, ...path]),
          ])
        : [];
    const outcomes = pathsIn(frozen().command).flatMap((path, index) =>
      [undefined, [null, "", -1, [], {}, "list", "tuple"][index % 7]].map((damage) =>
        refusal(
          edited(
            (root) => (path.slice(0, -1).reduce((owner, key) => owner[key], root)[path.at(-1)] = damage),
          ),
        ),
      ),
    );
    expect(outcomes.filter((outcome) => outcome?.startsWith("is damaged: "))).to.have.length.above(300);
  });
});
