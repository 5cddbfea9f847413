import { expect } from "chai";
import { Argument, Command, Option, t } from "argclass";
import { App, inFolder, withFile } from "../config/support";
import { messages, refusal } from "../support/parse";

@App()
class Tool {
  @Option("-t", "--token", { secret: true }) token = "";
  @Option({ secret: true }) password = "";
  @Option() tokenFile = "";
  @Option("-p", "--port", { type: t.int() }) port = 1;
  @Option("-v") verbose = false;
  @Option() label = "";
}

@App()
class WithFiles extends Tool {
  @Argument() files: string[] = [];
}

const everythingIn = ({ text, warnings, summary }) => text + warnings + summary.join("\n");

describe("what follows a secret's name", () => {
  for (const line of [
    ["--token:abc"],
    ["--token abc"],
    ["--tokenabc"],
    ["token=abc"],
    ["APP_TOKEN=abc"],
    ["–token=abc"],
    ["—token", "abc"],
    ["--token", "=", "abc"],
    ["-token", "abc"],
    ["-password=abc"],
    ["–tabc"],
    ["-xabc"],
    ["--port", "80-vtabc1"],
    ["--port", "80 -t abc"],
    ["--label", "--token:abc"],
  ]) {
    it(`is masked in ${JSON.stringify(line)}`, () => {
      for (const command of [Tool, WithFiles]) {
        const result = inFolder(command, {}, [...line, "--port=x"]);
        expect(everythingIn(result)).to.contain("***").and.not.contain("abc");
      }
    });
  }

  for (const [extension, contents] of [
    ["ini", "port = 80 token = abc"],
    ["ini", "tokenabc"],
    ["yaml", "port: 1\n token:abc"],
  ]) {
    it(`is masked in ${extension} ${JSON.stringify(contents)}`, () => {
      expect(everythingIn(withFile(Tool, extension, contents)))
        .to.contain("***")
        .and.not.contain("abc");
    });
  }

  it("is masked in another variable's value", () => {
    expect(messages(Tool, "", { env: { APP_PORT: "80 APP_TOKEN=abc" } })).to.deep.equal([
      "invalid value '80 APP_TOKEN=***' for '--port': expected a whole number",
    ]);
  });

  it("is masked by --show-config in another field's value", () => {
    const { text } = withFile(Tool, "ini", "label = a token = abc", "--show-config");
    expect(text).to.contain("a token = ***").and.not.contain("abc");
  });

  it("leaves the name, and the hint, to be read", () => {
    expect(messages(Tool, "--token:abc")).to.deep.equal([
      "unknown option '--token:***'; did you mean '--token'?",
    ]);
    expect(messages(Tool, "–token=abc")).to.deep.equal([
      "unexpected argument '–token=***'; did you mean '--token'?",
    ]);
  });
});

describe("a known secret", () => {
  it("is masked where it was given to something else", () => {
    const { text } = refusal(Tool, "--port hunter2", { env: { APP_TOKEN: "hunter2" } });
    expect(text).to.contain("invalid value '***'").and.not.contain("hunter2");
  });

  it("is not given away by a gap in an option's name", () => {
    expect(refusal(Tool, "--password password -px").text).to.contain("app --password *** -px");
  });
});

describe("a plugin's report", () => {
  function reported(message) {
    const load = (context) => {
      context.report({ code: "file", message, origin: { kind: "source", name: "vault" } });
      return [];
    };
    @Command({ use: [{ name: "vault", load }] })
    class Reporting extends Tool {}
    return messages(Reporting, "--token hunter2")[0];
  }

  it("is masked", () => {
    expect(reported("hunter2 was refused")).to.equal("*** was refused");
    expect(reported("bad line: APP_TOKEN=abc here")).to.equal("bad line: APP_TOKEN=*** here");
    expect(reported('got {"password": "a b"}')).to.equal('got {"password": ***}');
    expect(reported("cannot run 'login --token abc'")).to.equal("cannot run 'login --token ***'");
  });

  it("may speak of a secret", () => {
    for (const message of ["the token has expired", "--token is needed", "token: too old"])
      expect(reported(message)).to.equal(message);
  });
});

describe("a program with secrets", () => {
  it("keeps the library's own sentences whole", () => {
    class Lock {
      @Option({ secret: true }) key = 0;
      @Option({ type: t.int({ min: 0, max: 9 }) }) tries = 1;
      @Option({ type: t.map(t.string()) }) labels = new Map();
    }
    expect(messages(Lock, "--tries 77 --labels x").join()).to.contain("0 to 9").and.contain("key=value");
  });

  it("shows the words that are none", () => {
    const line = "--token-file my-token.txt tokenizer.js --prot 80 --one --two";
    const { text, issues } = refusal(WithFiles, line, { width: 200 });
    expect(text).to.contain(`app ${line}\n`).and.not.contain("***");
    expect(issues).to.have.length(3);
  });
});
