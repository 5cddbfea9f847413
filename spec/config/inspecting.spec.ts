import { inspect } from "node:util";
import { expect } from "chai";
import { Group, Option, sourceOf, SubCommand, t, UsageError } from "argclass";
import { variables } from "argclass/config";
import { problems, text } from "../support/parse";
import { App, load, withFile } from "./support";

class Pool {
  @Option() min = 1;
  @Option({ validate: (max) => (max % 2 ? "must be even" : undefined) }) max = 8;
  validate() {
    return this.min > this.max ? "min is above max" : undefined;
  }
}

class Serve {
  @Option() root = "";
}

@App()
class Server {
  @Option("-p", "--port", { type: t.int({ min: 1 }) }) port = 80;
  @Option({ type: t.string({ minLength: 8 }), secret: true }) token;
  @Option({ type: t.string(), conflicts: "port" }) socket;
  @Option({ readOnly: true }) build = 7;
  @Option({ cliOnly: true }) force = false;
  @Option({ hidden: true }) trace = false;
  @Group(Pool, { prefix: "pool-" }) pool = new Pool();
  @SubCommand(Serve) serve;
}

describe("showConfig", () => {
  it("lists each setting, its origin and what it overrode, and masks secrets", () => {
    const env = { APP_PORT: "2", APP_TOKEN: "hunter2-env" };
    const shown = withFile(
      Server,
      "ini",
      "port=1\ntoken=hunter2-file\n[pool]\nmax=4",
      "--show-config -p3 serve",
      { env },
    );
    expect(shown.exitCode).to.equal(0);
    expect(shown.text).to.equal(text`
      Setting      Value      From
      port         3          command line
        overrides  2          env APP_PORT
        overrides  1          app.ini:1
      token        ***        env APP_TOKEN
        overrides  ***        app.ini:2
      socket       (not set)  default
      build        7          default
      force        false      default
      pool.min     1          default
      pool.max     4          app.ini:4
      serve.root   ""         default
    `);
  });

  it("shows a displaced value, a hidden option that is given, and control characters as text", () => {
    const shown = withFile(Server, "json", '{"port": 1, "trace": true}', [
      "--show-config",
      "--socket=\x1b[2J",
    ]).text;
    expect(shown).to.match(/^port +80 +default\n {2}overrides +1 +app.json:1$/m);
    expect(shown).to.match(/^trace +true/m);
    expect(shown).to.match(/^socket +\\x1b\[2J/m);
  });
});

describe("variables", () => {
  let server, all;
  beforeEach(() => (all = variables((server = load(Server, "ini", "token=hunter2-file", "serve")))));
  const refuses = (name, value, message) => {
    const before = JSON.stringify(server);
    expect(() => all.get(name).set(value)).to.throw(UsageError, message);
    expect(JSON.stringify(server)).to.equal(before);
  };

  it("lists every setting, and finds it by any name", () => {
    expect(all.map(({ name }) => name).join(" ")).to.equal(
      "port token socket build force trace pool.min pool.max serve.root",
    );
    for (const name of ["pool.max", "--pool-max", "POOL_MAX", "poolMax", "max"])
      expect(all.get(name).name).to.equal("pool.max");
    expect([all.get("-p").text, all.get("token").text, all.get("toString")]).to.deep.equal([
      "80",
      "***",
      undefined,
    ]);
  });

  it("tells each setting's value, whether it is required, its group and how often it was given", () => {
    class Login {
      @Option({ required: true }) user = "";
    }
    @App()
    class Tool {
      @Option("-v", { count: true }) verbose = 0;
      @Option() tags = [];
      @Option() name = "";
      @Group(Pool) pool;
      @Group(Login, { heading: "Signing in" }) login;
    }
    const found = variables(load(Tool, "ini", "name=x", "-vvv --tags a --tags b --user me"));
    const rows = () => found.map(({ value, required, group, count }) => [value, required, group, count]);
    expect(rows()).to.deep.equal([
      [3, false, undefined, 3],
      [["a", "b"], false, undefined, 2],
      ["x", false, undefined, 1],
      [1, false, "pool", 0],
      [8, false, "pool", 0],
      ["me", true, "Signing in", 1],
    ]);
    found.get("min").set("2");
    expect(rows()[3]).to.deep.equal([2, false, "pool", 1]);
  });

  it("gives a secret's value only to a program that reads it by name", () => {
    expect(all.get("token").value).to.equal("hunter2-file");
    expect(JSON.stringify(all) + inspect({ ...all.get("token") })).not.to.include("hunter2");
  });

  it("sets the field and its origin, and tells listeners of changes until they leave", () => {
    const heard = [];
    const leave = variables(server)
      .get("port")
      .onChange((...values) => heard.push(values));
    for (const value of ["81", "0x51"]) all.get("port").set(value);
    leave();
    all.get("port").set("82");
    expect([server.port, heard]).to.deep.equal([82, [[81, 80]]]);
    expect(sourceOf(server, "port")).to.deep.equal({ kind: "source", name: "variables" });
  });

  it("makes the checks that a parse would", () => {
    refuses("port", "0", "invalid value '0' for 'port': expected at least 1");
    refuses("max", "3", "must be even");
    refuses("min", "9", "min is above max");
    refuses("token", "hunter2", /^error: invalid value for 'token': expected at least 8 characters$/);
    all.get("socket").set("s");
    refuses("port", "1", "'--port' and '--socket' cannot be used together");
  });

  it("refuses readOnly, cliOnly and locked settings", () => {
    refuses("build", "1", "'build' is read-only");
    refuses("force", "1", "only on the command line");
    variables(server).get("port").lock();
    refuses("port", "1", "'port' is locked");
    all.get("port").unlock();
    all.get("port").set("1");
    expect(server.port).to.equal(1);
  });

  it("works on an instance that was never parsed, and cannot wait", () => {
    class Slow {
      @Option() n = 1;
      @Option({ type: t.custom({ parse: async (word) => word }) }) late;
    }
    const slow = new Slow();
    variables(slow).get("n").set("2");
    expect(slow.n).to.equal(2);
    expect(problems(() => variables(slow).get("late").set("x"))[0]).to.include("asynchronous");
  });
});
