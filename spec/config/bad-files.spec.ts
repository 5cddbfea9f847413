import { expect } from "chai";
import { Option, SubCommand, t } from "argclass";
import { configFile } from "argclass/config";
import { App, EXTENSIONS, inFolder, withFile } from "./support";

@App()
class Needy {
  @Option({ type: t.string(), required: true }) name;
  @Option({ type: t.json() }) extra;
}

describe("a file that cannot be read", () => {
  const issuesFor = (files, name) => inFolder(Needy, files, `--config ${name}`).summary;

  it("is one issue, and nothing is then called missing", () => {
    expect(issuesFor({}, "a.ini")).to.deep.equal(["argv file: 'a.ini' does not exist"]);
    expect(issuesFor({ "a.ini/x": "" }, "a.ini")).to.deep.equal(["argv file: 'a.ini' is not a file"]);
    expect(issuesFor({ "a.ini": Buffer.from([0x7f, 0x45, 0x4c, 0, 0]) }, "a.ini")).to.deep.equal([
      "argv file: 'a.ini' is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",
    ]);
    expect(issuesFor({ "a.xml": "" }, "a.xml").join()).to.include("its name must end in .ini, .cfg");
  });

  it("is an issue for an optional path too, unless it is absent", () => {
    @App({ use: [configFile({ paths: ["a.ini"] })] })
    class Listed {}
    expect(inFolder(Listed, {}).kind).to.equal("ok");
    expect(inFolder(Listed, { "a.ini/x": "" }).summary).to.deep.equal(["1 file: 'a.ini' is not a file"]);
  });

  it("is reported in the caller's words", () => {
    const messages = { malformed: (format) => `${format} kaputt`, unknownKey: (key) => `${key} unbekannt` };
    expect(withFile(Needy, "yaml", "[", "", { messages }).summary).to.deep.equal(["1 file: YAML kaputt"]);
    expect(withFile(Needy, "ini", "zzz=1", "", { messages }).warnings).to.include("'zzz' unbekannt");
  });
});

describe("limits", () => {
  const limit = (extension, contents) => withFile(Needy, extension, contents, "--name=x").summary.join();
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const LISTS = {
    json: (list) => `{"extra": ${list}}`,
    yaml: (list) => `extra: ${list}`,
    toml: (list) => `extra = ${list}`,
  };

  it("refuses a file past 16 MiB", () => {
    expect(limit("ini", " ".repeat(2 ** 24))).to.equal("");
    expect(limit("ini", " ".repeat(2 ** 24 + 1))).to.equal("argv limit: 'app.ini' is larger than 16 MiB");
  });

  for (const [extension, holding] of Object.entries(LISTS)) {
    it(`refuses ${extension} nested past 64, or with over two million values`, () => {
      expect(limit(extension, holding(nested(63)))).to.equal("");
      for (const depth of [64, 100_000])
        expect(limit(extension, holding(nested(depth)))).to.equal("1 limit: nested more than 64 deep");
      expect(limit(extension, holding(`[${"1,".repeat(2_000_001)}]`))).to.equal(
        "1 limit: more than 2000000 values in one file",
      );
    });
  }

  it("counts headers and dotted keys as nesting", () => {
    const path = `${"a.".repeat(100_000)}a`;
    for (const [extension, contents] of [
      ["ini", `[${path}]`],
      ["toml", `[${path}]`],
      ["toml", `${path}=1`],
      ["yaml", "- ".repeat(100_000)],
    ])
      expect(limit(extension, contents)).to.equal("1 limit: nested more than 64 deep");
  });

  it("counts a dotted key through a command that holds itself", () => {
    @App()
    class Again {
      @SubCommand(() => Again) again;
    }
    const { summary } = withFile(Again, "ini", `${"app.".repeat(100_000)}x = 1`);
    expect(summary).to.deep.equal(["1 limit: nested more than 64 deep"]);
  });

  it("counts a YAML alias as what it stands for", () => {
    const levels = (count, width) =>
      Array.from(
        { length: count },
        (_, n) => `a${n + 1}: &a${n + 1} [${Array(width).fill(`*a${n}`)}]\n`,
      ).join("");
    expect(limit("yaml", `a0: &a0 x\n${levels(30, 9)}`)).to.include("limit: more than 2000000 values");
    expect(limit("yaml", `a0: &a0 x\n${levels(70, 1)}`)).to.include("limit: nested more than 64 deep");
    expect(limit("yaml", `a0: &a0 ${"x".repeat(1e5)}\n${levels(1, 200)}`)).to.include(
      "limit: its aliases expand",
    );
  });

  it("refuses a TOML string that its library cannot hold", () => {
    expect(limit("toml", `name = "${"x".repeat(1e6)}"`)).to.include("limit: a string or number is too long");
  });
});

describe("a secret in a file", () => {
  class Login {
    @Option({ type: t.string({ pattern: /^tk/ }), secret: true }) token;
    @Option() tries = 1;
  }
  @App()
  class Client {
    @Option() port = 1;
    @SubCommand(Login) login;
  }
  const reportOf = (extension, contents, line = "") => {
    const { text, warnings, summary } = withFile(Client, extension, contents, line);
    expect(text + warnings, contents).to.match(/^(error|warning)/);
    expect(text + warnings + summary, contents).not.to.include("hunter2");
    return text + warnings;
  };

  it("is not shown when it is refused", () => {
    reportOf("ini", "[login]\ntoken = hunter2", "login");
    reportOf("yaml", "port: &t x\nlogin:\n  token:\n    hunter2", "login");
  });

  it("is masked under a misspelt or misplaced key", () => {
    expect(reportOf("ini", "[login]\ntokn = hunter2 ; was hunter2")).to.include("2 | tokn = ***\n");
    expect(reportOf("toml", 'token = "hunter2"')).to.include("1 | token = ***\n");
    reportOf("ini", "login = hunter2");
  });

  it("is masked on a line with another mistake, though its command was not chosen", () => {
    expect(reportOf("json", '{"port": "x", "login": {"token": "hunter2"}}')).to.include(
      '{"port": "x", "login": {"token": ***',
    );
  });

  it("is masked in a file that does not parse", () => {
    expect(reportOf("ini", 'token = "hunter2')).to.include("1 | token = ***\n");
    reportOf("ini", "token hunter2");
    reportOf("json", '{"port": 1, "login": {"token": "hunter2" "tries": 1}}');
    reportOf("toml", "token = hunter2");
    reportOf("toml", 'token = """\nhunter2==\\q\n"""');
    for (const value of [
      "*hunter2",
      "!hunter2",
      "!a!hunter2",
      "|hunter2",
      "@hunter2",
      "]hunter2",
      "hunter2: x",
      "[hunter2",
    ])
      reportOf("yaml", `token: ${value}`);
  });

  it("leaves other lines whole", () => {
    for (const extension of EXTENSIONS) {
      const contents = { ini: 'port = "1', json: '{"port": 1x', yaml: "port: [1", toml: "port = 1x" }[
        extension
      ];
      expect(reportOf(extension, contents)).to.include(`1 | ${contents}\n`);
    }
  });
});
