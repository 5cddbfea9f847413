import { expect } from "chai";
import { Argument, Command, Group, Option, SubCommand, t } from "argclass";
import { mcp } from "argclass/mcp";
import { command, commands, flag, group, option, program } from "../docs/programs";
import { served } from "../support/mcp";

const tool = (fields) => program(fields, { effect: "read", use: [mcp()] });
const text = (settings = {}) => Option({ type: t.string(), ...settings });
const required = (settings = {}) => text({ required: true, ...settings });
const host = { host: required(), port: option(80) };

/** Each issue of a call, as `field: message`. */
async function refusalOf(type, values, io = {}, name = "app") {
  const { structuredContent } = await served(type, (client) => client.call(name, values), io);
  return structuredContent.issues.map(({ field = "-", message }) => `${field}: ${message}`);
}

describe("the issues of a tool call", () => {
  for (const [what, fields, values, ...expected] of [
    [
      "what is missing",
      { hostName: required({ env: "HOST" }), filePath: Argument({ type: t.string() }) },
      {},
      "hostName: missing required field 'hostName'",
      "filePath: missing required field 'filePath'",
    ],
    [
      "a field with several options once",
      {
        effort: [
          undefined,
          Option("--fast", { value: 1, required: true }),
          Option("--best", { value: 9, required: true }),
        ],
      },
      {},
      "effort: missing required field 'effort'",
    ],
    [
      "a conflict",
      { dryRun: flag({ conflicts: "force" }), force: flag("-f") },
      { dryRun: true, force: true },
      "force: 'dryRun' and 'force' cannot be used together",
    ],
    [
      "what another field requires",
      { certFile: text({ requires: "keyFile" }), keyFile: text() },
      { certFile: "a" },
      "keyFile: 'certFile' needs 'keyFile'",
    ],
    [
      "a condition, also one that a default meets",
      {
        sink: option("file"),
        useCache: [true, Option()],
        path: text({ requiredIf: { sink: "file", useCache: false } }),
      },
      { useCache: false },
      "path: 'sink=file useCache=false' needs 'path'",
    ],
    [
      "a substitute",
      { userName: text({ requiredUnless: "asGuest" }), asGuest: flag() },
      {},
      "userName: one of 'userName' or 'asGuest' is required",
    ],
    [
      "the members of a group with a rule",
      { from: group({ url: text(), file: text(), inner: text({ hidden: true }) }, { rule: "exactlyOne" }) },
      {},
      "from: one of 'from.url' or 'from.file' is required",
    ],
    [
      "an either-or",
      { login: Group([program({ ticket: required() }), program({ user: required() })]) },
      {},
      "login: missing required field 'login'",
    ],
    [
      "an empty repeated group",
      { hosts: group(host, { repeat: true }) },
      {},
      "hosts: missing required field 'hosts'",
    ],
    [
      "an element by the caller's index",
      { hosts: group(host, { repeat: true }) },
      { hosts: [7, {}, { port: "x" }] },
      "hosts.0: invalid value for 'hosts.0': expected an object",
      "hosts.2.port: invalid value 'x' for 'hosts.2.port': expected a number",
      "hosts.2.host: 'hosts.2.port' needs 'hosts.2.host'",
    ],
    [
      "no option in a value that looks like one",
      { port: option(80) },
      { port: "--port" },
      "port: invalid value '--port' for 'port': expected a number",
    ],
    [
      "by its option what only the server can set",
      { login: group({ user: text(), token: required({ secret: true, env: "TOKEN" }) }, { optional: true }) },
      { login: { user: "a" } },
      "-: 'login.user' needs '--token'; give it, or set TOKEN",
    ],
  ]) {
    it(`name ${what}`, async () => expect(await refusalOf(tool(fields), values)).to.deep.equal(expected));
  }

  it("name the server's own option in a conflict with it", async () => {
    const type = tool({ dryRun: flag({ conflicts: "force" }), force: flag() });
    expect(await refusalOf(type, { force: true }, { words: ["mcp", "--dry-run"] })).to.deep.equal([
      "force: '--dry-run' and 'force' cannot be used together",
    ]);
  });

  it("tell a parent's field from the command's own", async () => {
    const add = command("add", { name: required() }, { effect: "write" });
    const type = program({ name: required(), command: commands([add]) }, { use: [mcp()] });
    expect(await refusalOf(type, {}, {}, "add")).to.deep.equal([
      "app_name: missing required field 'app_name'",
      "name: missing required field 'name'",
    ]);
  });

  it("name an option that two commands share once", async () => {
    class Base {
      @Option({ type: t.string(), required: true }) profile;
      @Option({ type: t.string() }) region;
    }
    @Command({ effect: "read" })
    class Show extends Base {
      @Option({ requires: "region" }) local = false;
    }
    @Command({ name: "app", use: [mcp()] })
    class App extends Base {
      @SubCommand([Show]) command;
    }
    expect(await refusalOf(App, { local: true }, {}, "show")).to.deep.equal([
      "profile: missing required field 'profile'",
      "region: 'local' needs 'region'",
    ]);
  });
});
