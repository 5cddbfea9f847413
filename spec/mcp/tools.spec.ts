import { deepStrictEqual } from "node:assert";
import { expect } from "chai";
import {
  Argument,
  Around,
  Command,
  DefinitionError,
  exit,
  Group,
  lazy,
  Option,
  parseInto,
  sourceOf,
  SubCommand,
  t,
} from "argclass";
import { mcp } from "argclass/mcp";
import { confirm, prompts } from "argclass/prompt";
import { invoke, verify } from "argclass/testing";
import { issuesOf, served, textOf } from "../support/mcp";

function command(settings, fields = class {}) {
  @Command(settings)
  class Named extends fields {}
  return Named;
}
function parentOf(children, settings, choice = {}) {
  @Command(settings)
  class Parent {
    @SubCommand(children, choice) command;
  }
  return Parent;
}
const program = (children, choice) => parentOf(children, { name: "app", use: [mcp()] }, choice);
const alone = (fields, use = []) => command({ name: "app", effect: "read", use: [...use, mcp()] }, fields);
const toolsOf = async (type, io) => (await served(type, (client) => client.listTools(), io)).tools;
const callOf = (type, values, io) => served(type, (client) => client.call("app", values), io);

describe("the tools of a program", () => {
  it("tell the client each effect", async () => {
    const effects = ["read", "write", "destructive"];
    const tools = await toolsOf(program(effects.map((effect) => command({ name: effect, effect }))));
    expect(tools.map(({ annotations }) => annotations)).to.deep.equal([
      { readOnlyHint: true, destructiveHint: false },
      { readOnlyHint: false, destructiveHint: false },
      { readOnlyHint: false, destructiveHint: true },
    ]);
  });

  it("have distinct names that clients accept", async () => {
    const tool = (name) => command({ name, effect: "read" });
    const remote = parentOf([tool("add")], { name: "remote", effect: "read" });
    const late = lazy({ name: "late" }, () => Promise.resolve(tool("late")));
    const odd = ["remote_add", "db:reset", "查", "找", "x".repeat(70), `${"x".repeat(70)}y`].map(tool);
    const names = (await toolsOf(program([remote, late, ...odd]))).map(({ name }) => name);
    expect(names).to.include.members(["remote_add", "late", "db_reset"]).and.not.include("remote");
    expect(new Set(names).size).to.equal(8);
    for (const name of names) expect(name).to.match(/^[a-zA-Z0-9_-]{1,64}$/);
  });

  it("never run a default command in place of the one that was called", async () => {
    const returning = (name, effect) =>
      command(
        { name, effect },
        class {
          run = () => name;
        },
      );
    const wipe = returning("wipe");
    const result = await served(program([wipe, returning("list", "read")], { default: wipe }), (client) =>
      client.call("list"),
    );
    expect(textOf(result)).to.equal("list");
  });

  it("require only what the server does not have", async () => {
    class Fields {
      @Option({ type: t.string(), required: true, env: "HOST" }) host;
      @Option({ env: "PORT" }) port = 80;
      @Option({ description: "How often" }) tries = 3;
      @Argument({ type: t.string() }) path;
    }
    const [{ inputSchema }] = await toolsOf(alone(Fields), { env: { HOST: "h", PORT: "1" } });
    expect(inputSchema).to.deep.equal({
      type: "object",
      properties: {
        host: { type: "string" },
        port: { type: "number" },
        tries: { type: "number", description: "How often", default: 3 },
        path: { type: "string" },
      },
      required: ["path"],
      additionalProperties: false,
    });
  });

  it("take the fields of the commands above, a shared option once", async () => {
    class Base {
      @Option() profile = "dev";
    }
    @Command({ effect: "read" })
    class Show extends Base {
      @Option() name = "";
      run({ parent }) {
        return [parent(App).repo, parent(App).name, this.name, parent(App).profile, this.profile];
      }
    }
    @Command({ name: "app", use: [mcp()] })
    class App extends Base {
      @Argument({ type: t.string() }) repo;
      @Option() name = "";
      @SubCommand([Show]) command;
    }
    await served(App, async (client) => {
      const result = await client.call("show", { repo: "show", app_name: "a", name: "b", profile: "prod" });
      expect(result.structuredContent.result).to.deep.equal(["show", "a", "b", "prod", "prod"]);
      expect(issuesOf(await client.call("show", { app_name: [] }))).to.have.keys("app_name", "repo");
    });
  });
});

describe("a tool call", () => {
  it("outranks the server's options, which outrank the environment", async () => {
    class Fields {
      @Option({ env: "A" }) a = "";
      @Option({ env: "B" }) b = "";
      @Option({ env: "C" }) c = "";
      run = () => [this.a, this.b, this.c, sourceOf(this, "a")];
    }
    const io = { words: ["--a=word", "mcp", "--b=word"], env: { A: "env", B: "env", C: "env" } };
    const { structuredContent } = await callOf(alone(Fields), { a: "call", c: null }, io);
    expect(structuredContent.result).to.deep.equal([
      "call",
      "word",
      "env",
      { kind: "source", name: "tool call" },
    ]);
  });

  it("goes through io.create, onMatch and @Around", async () => {
    const seen = [];
    class Fields {
      @Option({ onMatch: (part, { count }) => void seen.push([count, ...part]) }) tags = [];
      @Around() async wrap(next) {
        return { wrapped: await next(), seen };
      }
      run = () => this.injected;
    }
    const create = (type) => Object.assign(new type(), { injected: "yes" });
    expect((await callOf(alone(Fields), { tags: ["a", "b"] }, { create })).structuredContent).to.deep.equal({
      wrapped: "yes",
      seen: [
        [1, "a"],
        [2, "b"],
      ],
    });
  });

  it("starts from the instance that run was given, and leaves that alone", async () => {
    class Fields {
      @Option() name = "class";
      run() {
        return this.name;
      }
    }
    const app = Object.assign(new (alone(Fields))(), { name: "instance" });
    await served(app, async (client) => {
      expect(textOf(await client.call("app", { name: "call" }))).to.equal("call");
      expect(textOf(await client.call("app"))).to.equal("instance");
    });
  });

  it("gives the same instance as a line in each form of the grammar", async () => {
    class Every {
      @Argument({ type: t.string() }) kind;
      @Option({ required: true }) all = false;
      @Option("-f") force = false;
    }
    class One {
      @Argument({ type: t.string() }) kind;
      @Argument({ type: t.string() }) which;
      @Option("-f") force = false;
    }
    class ById {
      @Argument({ type: t.int(), match: /^\d+$/ }) which;
    }
    class ByName {
      @Argument({ type: t.string() }) which;
    }
    class Part {
      @Option({ type: t.string(), required: true }) file;
      @Argument({ type: t.int() }) copies;
    }
    let received;
    const keeping = class {
      run({ command }) {
        received = command;
      }
    };
    class Forms extends keeping {
      @Group([Every, One]) what;
    }
    class Lookup extends keeping {
      @Group([ById, ByName]) what;
    }
    class Parts extends keeping {
      @Group(Part, { repeat: true }) parts;
    }
    class Manual extends keeping {
      @Argument({ match: /^[1-9]$/ }) section = 1;
      @Argument({ type: t.string() }) page;
      @Option("-x", { after: "page" }) expand = false;
    }
    for (const [fields, line, values] of [
      [Forms, "pod --all -f", { what: { force: true, kind: "pod", all: true } }],
      [Forms, "pod web", { what: { kind: "pod", all: false, which: "web" } }],
      [Lookup, "7", { what: { which: 7 } }],
      [Lookup, "web", { what: { which: "web" } }],
      [Forms, "-f pod web", { what: { kind: "pod", which: "web", force: true } }],
      [
        Parts,
        "--file a 1 --file b 2",
        {
          parts: [
            { file: "a", copies: 1 },
            { copies: 2, file: "b" },
          ],
        },
      ],
      [Manual, "3 ls -x", { expand: true, page: "ls", section: 3 }],
    ]) {
      const type = alone(fields);
      expect(textOf(await callOf(type, values)), line).to.equal("");
      deepStrictEqual(received, parseInto(type, line.split(" ")));
    }
    expect(issuesOf(await callOf(alone(Manual), { section: 10, page: "ls" }))).to.have.keys("section");
    const remove = (what) => callOf(alone(Forms), { what: { kind: "pod", ...what } });
    expect(textOf(await remove({ all: true, which: "web" }))).to.include(
      "'what.all' and 'what.which' cannot",
    );
    expect(issuesOf(await remove({ all: false }))).to.deep.equal({ "what.all": "missing-required" });
  });

  it("stops where onMatch does", async () => {
    class Fields {
      @Option({ onMatch: () => exit(0, "a, b") }) formats = false;
      run = () => "ran";
    }
    expect(textOf(await callOf(alone(Fields), { formats: true }))).to.equal("a, b");
  });

  it("is never prompted, and is confirmed only by the server's --yes", async () => {
    class Fields {
      @Option({ type: t.string(), required: true, prompt: true }) name;
      run = async (context) => String(await confirm(context, "Sure?"));
    }
    const type = alone(Fields, [prompts()]);
    expect(issuesOf(await callOf(type, {}, { interactive: true }))).to.deep.equal({
      name: "missing-required",
    });
    expect(textOf(await callOf(type, { name: "a" }, { interactive: true }))).to.include("--yes");
    expect(textOf(await callOf(type, { name: "a" }, { words: ["mcp", "--yes"] }))).to.equal("true");
  });

  it("is told of every mistake, by field", async () => {
    class Host {
      @Option({ type: t.string(), required: true }) host;
      @Option({ type: t.int() }) port = 80;
    }
    class Fields {
      @Option({ type: t.int({ base: 8 }) }) mode;
      @Option({ type: t.bigint() }) id;
      @Option({ type: t.list(t.int()) }) sizes;
      @Option({ type: t.map(t.string()) }) defines;
      @Option() name = "";
      @Option({ deprecated: "use name" }) title = "";
      @Group(Host, { repeat: true, optional: true }) hosts;
    }
    const hosts = [{ host: "a" }, { port: "x" }, 7];
    const values = {
      mode: 644,
      id: 2 ** 60,
      sizes: [1, null],
      defines: { "a=b": "c" },
      name: {},
      title: "t",
      nmae: 1,
      hosts,
    };
    expect(textOf(await callOf(alone(Fields), values)).split("\n")).to.deep.equal([
      "nmae: unknown field 'nmae'; did you mean 'name'?",
      "hosts.2: invalid value for 'hosts.2': expected an object",
      "mode: invalid value '644' for 'mode': expected a whole number in base 8; give it as a string",
      "id: invalid value '1152921504606847000' for 'id': too large to hold exactly; give it as a string",
      "sizes: invalid value for 'sizes': expected a single value",
      "defines: invalid value '' for 'defines': expected key=value",
      "name: invalid value for 'name': expected a single value",
      "hosts.1.port: invalid value 'x' for 'hosts.1.port': expected a whole number",
      "hosts.1.host: 'hosts.1.port' needs 'hosts.1.host'",
      "warning: 'title' is deprecated: use name",
      "",
    ]);
  });
});

describe("the mcp command", () => {
  class Grep {
    @Argument() words = [];
    @Option() label = "";
    @Option({ type: t.int() }) jobs = 1;
    run({ stdout }) {
      stdout.write(JSON.stringify([this.label, ...this.words]));
    }
  }
  const grep = alone(Grep);
  const app = program([command({ name: "grep", effect: "read" }, Grep)]);

  for (const [type, line, printed] of [
    [grep, "--label mcp", '["mcp"]'],
    [grep, "-- mcp", '["","mcp"]'],
    [grep, "mcp a", '["","mcp","a"]'],
    [grep, "a mcp", '["","a","mcp"]'],
    [app, "grep mcp", '["","mcp"]'],
    [program([command({ name: "mcp" }, Grep)]), "mcp", '[""]'],
  ]) {
    it(`leaves '${line}' to a program that has a use for it`, async () => {
      expect((await invoke(type, line.split(" "))).stdout).to.equal(printed);
    });
  }

  it("has help, and is listed", async () => {
    for (const line of [
      ["mcp", "--help"],
      ["help", "mcp"],
    ])
      expect((await invoke(app, line)).stdout).to.include("Usage: app mcp");
    expect((await invoke(app, ["--help"])).stdout).to.match(/^ +mcp +Serve the commands/m);
  });

  for (const [type, line, exitCode, message] of [
    [grep, "mcp --jobs x", 2, "invalid value 'x' for '--jobs'"],
    [app, "mcp --nope", 2, "unknown option '--nope'"],
    [app, "mcp grep", 2, "'mcp' takes only options"],
    [program([command({ name: "a" })]), "mcp", 1, "there is no tool to serve"],
  ]) {
    it(`does not start, and says: ${message}`, async () => {
      const result = await invoke(type, line.split(" "));
      expect(result).to.include({ exitCode, stdout: "" });
      expect(result.stderr).to.include(message);
    });
  }

  it("refuses an effect that it does not know", async () => {
    const error = await invoke(program([command({ name: "a", effect: "reed" })]), ["mcp"]).catch(
      (thrown) => thrown,
    );
    expect(error).to.be.instanceOf(DefinitionError);
  });

  it("needs run, and starts no server for an example", async () => {
    expect(() => parseInto(app, ["mcp"])).to.throw(DefinitionError, "use parseAsync or run");
    await verify(command({ name: "app", effect: "read", use: [mcp()], examples: ["app mcp"] }, Grep));
  });
});
