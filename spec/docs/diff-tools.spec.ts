import { expect } from "chai";
import { changesOf, command, commands, group, option, program } from "./programs";

const READ = { effect: "read" };
const tool = (fields) => program(fields, READ);
const parent = (own, below, settings = {}) =>
  program({
    ...own,
    command: commands([command("list", below, { ...READ, ...settings }), command("show", {}, READ)]),
  });
const port = (settings = {}) => option(80, "--port", settings);

describe("diffCommands: tools", () => {
  for (const [what, before, after, ...expected] of [
    [
      "a renamed field",
      tool({ port: port() }),
      tool({ listen: port() }),
      "app: a tool call must now give the field 'port' as 'listen'",
    ],
    [
      "a field that moves into a group",
      tool({ port: port() }),
      tool({ net: group({ port: port() }) }),
      "app: a tool call must now give the field 'port' as 'net.port'",
    ],
    [
      "a parent's renamed field, once",
      parent({ port: port() }, {}),
      parent({ listen: port() }, {}),
      "app list: a tool call must now give the field 'port' as 'listen'",
    ],
    ...["hidden", "secret"].map((setting) => [
      `a field that becomes ${setting}`,
      tool({ port: port() }),
      tool({ port: port({ [setting]: true }) }),
      "app: a tool call can no longer set the field 'port'",
    ]),
    [
      "a new field that takes the key of a parent's",
      parent({ port: port() }, {}),
      parent({ port: port() }, { port: option(0, "--from") }),
      "app list: in a tool call, 'port' now names a field of a subcommand",
    ],
    [
      "a renamed command that keeps its old name as an alias",
      parent({}, {}),
      parent({}, {}, { name: "ls", aliases: ["list"] }),
      "app list: the tool 'list' is now named 'ls'",
    ],
    ["nothing for a command with no effect", program({ port: port() }), program({ listen: port() })],
    ["nothing for a command that only now has one", program({ port: port() }), tool({ listen: port() })],
    [
      "nothing for a renamed secret",
      tool({ port: port({ secret: true }) }),
      tool({ listen: port({ secret: true }) }),
    ],
    ["nothing for an option that moves up", parent({}, { port: port() }), parent({ port: port() }, {})],
  ]) {
    it(`reports ${what}`, async () => {
      const breaks = (await changesOf(before, after)).filter(({ breaking }) => breaking);
      expect(breaks.map(({ path, message }) => `${path.join(" ")}: ${message}`)).to.deep.equal(expected);
    });
  }
});
