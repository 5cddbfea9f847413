import { deepStrictEqual } from "node:assert";
import { expect } from "chai";
import { Argument, Command, Group, Option, SubCommand, t } from "argclass";
import { refusal } from "../support/parse";

class Tls {
  @Option({ type: t.string(), requires: "key" }) cert?;
  @Option({ type: t.string() }) key?;
  validate() {
    return this.key === "weak" ? "the key is weak" : undefined;
  }
}
class Proxy {
  @Option({ type: t.string(), required: true }) host;
  @Option({ type: t.int() }) weight = 1;
}
class Json {
  @Option() json = false;
}
class Yaml {
  @Option() yaml = false;
}
@Command({ name: "serve" })
class Serve {
  @Argument({ type: t.string() }) root;
  @Option({ type: t.int(), env: "PORT", once: true, validate: (port) => (port ? undefined : "not 0") })
  listenPort = 80;
  @Option({ type: t.list(t.string(), { max: 1 }) }) tags = [];
  @Option({ type: t.string(), requiredIf: { listenPort: 443 } }) domain?;
  @Group(Tls) tls;
  @Group(Proxy, { repeat: true, optional: true }) proxies = [];
  @Group([Json, Yaml], { optional: true }) format?;
}
class App {
  @Option({ type: t.int() }) jobs = 1;
  @SubCommand([Serve]) command;
}

const paths = (command, line, io?) => refusal(command, line, io).issues.map(({ path }) => path);

describe("the path of an issue", () => {
  const CASES = {
    "--jobs x serve .": ["jobs"],
    "serve . --jobs x": ["jobs"],
    "serve . --jobs": ["jobs"],
    serve: ["serve", "root"],
    "serve . --listen-port": ["serve", "listenPort"],
    "serve . --listen-port 0": ["serve", "listenPort"],
    "serve . --listen-port 1 --listen-port 2": ["serve", "listenPort"],
    "serve . --listen-port 443": ["serve", "domain"],
    "serve . --tags a --tags b": ["serve", "tags"],
    "serve . --cert c": ["serve", "tls", "key"],
    "serve . --key weak": ["serve", "tls"],
    "serve . --host a --host b --weight x --host c": ["serve", "proxies", 1, "weight"],
    "serve . --host a --weight 1 --weight 2": ["serve", "proxies", 1, "host"],
    "serve . --host": ["serve", "proxies"],
    "serve . --json --yaml": ["serve", "format", "yaml"],
    "serve . --nope": undefined,
    "serve . extra": undefined,
  };
  for (const [line, path] of Object.entries(CASES))
    it(`is ${path?.join(".") ?? "absent"} for '${line}'`, () =>
      expect(paths(App, line)).to.deep.equal([path]));

  it("names the field of a variable", () => {
    expect(paths(App, "serve .", { env: { PORT: "x" } })).to.deep.equal([["serve", "listenPort"]]);
  });

  it("names a group that lacks its class or its first element", () => {
    class Needy {
      @Group([Json, Yaml]) format;
      @Group(Proxy, { repeat: true }) proxies;
    }
    expect(paths(Needy, "")).to.deep.equal([["format"], ["proxies"]]);
  });

  it("puts the names of its command before a plugin's", () => {
    const issue = {
      code: "invalid-value",
      message: "no",
      origin: { kind: "default" },
      path: ["size"],
    } as const;
    @Command({ name: "sub", use: [{ name: "picky", load: (context) => (context.report(issue), []) }] })
    class Sub {}
    class Root {
      @SubCommand([Sub]) command;
    }
    expect(paths(Root, "sub")).to.deep.equal([["sub", "size"]]);
  });

  it("is in JSON, but takes no part in deep equality", () => {
    const [issue] = refusal(App, "--jobs x serve .").issues;
    const plain = { code: "invalid-value", message: issue.message, origin: { kind: "argv", index: 1 } };
    expect(issue).to.deep.equal(plain);
    deepStrictEqual(issue, plain);
    expect(JSON.parse(JSON.stringify([issue]))).to.deep.equal([{ ...plain, path: ["jobs"] }]);
    expect(JSON.parse(JSON.stringify(issue))).to.deep.equal({ ...plain, path: ["jobs"] });
  });
});
