import { expect } from "chai";
import { Argument, Command, decorate, Group, Option, t, toArgv } from "argclass";
import { exitText, make, messages, parse, problems, refusal } from "../support/parse";

describe("requiredIf", () => {
  @Command({ name: "report", envPrefix: "APP" })
  class Report {
    @Option({ type: t.choice(["screen", "file", "pdf"]) }) to = "screen";
    @Option({ requiredIf: { to: ["file", "pdf"] } }) path = "out";
    @Option() sign = false;
    @Option({ type: t.string(), requiredIf: { to: "pdf", sign: true } }) key;
  }

  it("asks for nothing until every entry holds", () => {
    expect(parse(Report, "--sign").to).to.equal("screen");
    expect(parse(Report, "--to pdf --path a").key).to.equal(undefined);
  });
  it("blames the value that made it required", () =>
    expect(refusal(Report, "--sign --to file").issues).to.deep.equal([
      {
        code: "missing-required",
        message: "'--to=file' needs '--path'; give it, or set APP_PATH",
        origin: { kind: "argv", index: 1 },
      },
    ]));
  it("is raised and met by any layer", () =>
    expect(messages(Report, "--sign", { env: { APP_TO: "pdf", APP_PATH: "a" } })).to.deep.equal([
      "'--to=pdf --sign' needs '--key'; give it, or set APP_KEY",
    ]));
  it("is silent after a bad value or a misspelling", () => {
    expect(messages(Report, "--to fiel")).to.have.length(1);
    expect(messages(Report, "--to file --paht=a")).to.have.length(1);
  });
  it("looks at defaults, false flags and the items of a list", () => {
    class Build {
      @Option() cache = true;
      @Option() targets = [];
      @Option({ requiredIf: { cache: true } }) store = "";
      @Option({ requiredIf: { cache: false } }) reason = "";
      @Option({ requiredIf: { targets: "ios" } }) team = "";
    }
    expect(messages(Build, "")).to.deep.equal(["'--cache' needs '--store'"]);
    expect(messages(Build, "--no-cache --targets web --targets ios")).to.deep.equal([
      "'--no-cache' needs '--reason'",
      "'--targets=ios' needs '--team'",
    ]);
  });
  it("shows in help", () =>
    expect(exitText(Report, "--help", { width: 200 }))
      .to.contain("required with --to=file or --to=pdf")
      .and.contain("required with --to=pdf and --sign"));
  it("makes toArgv write even a default", () =>
    expect(toArgv(make(Report, { to: "file" }))).to.deep.equal(["--to=file", "--path=out"]));

  for (const [requiredIf, problem] of [
    [{ too: "a" }, "'too' is no other option"],
    [{ to: "c" }, "'to' can never have the value"],
    [{ size: "1" }, "'size' can never have the value"],
    ["to", "takes fields with their values"],
  ])
    it(`refuses ${JSON.stringify(requiredIf)}`, () => {
      class Faulty {
        to = "a";
        size = 0;
        path = "";
      }
      decorate(Faulty, {
        to: Option({ type: t.choice(["a", "b"]) }),
        size: Option(),
        path: Option({ requiredIf }),
      });
      expect(problems(() => parse(Faulty, ""))[0]).to.contain(problem);
    });
});

describe("requiredUnless", () => {
  class Remove {
    @Argument({ type: t.string(), requiredUnless: "all" }) name;
    @Option() all = false;
  }

  it("is met by the field or by its substitute", () => {
    expect(parse(Remove, "a").name).to.equal("a");
    expect(parse(Remove, "--all").name).to.equal(undefined);
  });
  it("is not met by a false flag", () =>
    expect(messages(Remove, "--no-all")).to.deep.equal(["one of '<name>' or '--all' is required"]));
  it("shows in help", () => expect(exitText(Remove, "--help")).to.contain("required unless --all is given"));
  it("makes one issue of two fields that name each other", () => {
    class Login {
      @Option({ requiredUnless: "key" }) token = "";
      @Option({ requiredUnless: "token" }) key = "";
    }
    expect(messages(Login, "")).to.deep.equal(["one of '--token' or '--key' is required"]);
  });
  it("takes a group, and counts within each element of a repeated one", () => {
    class Tls {
      @Option() cert = "";
    }
    class Host {
      @Option() host = "";
      @Option({ requiredUnless: ["tls"] }) port = 0;
      @Group(Tls) tls;
    }
    class Proxy {
      @Group(Host, { repeat: true }) hosts;
    }
    expect(parse(Proxy, "--host a --cert c --host b --port 1").hosts).to.have.length(2);
    expect(messages(Proxy, "--host a --cert c --host b")).to.deep.equal([
      "one of '--port' or '--cert' is required",
    ]);
  });
});
