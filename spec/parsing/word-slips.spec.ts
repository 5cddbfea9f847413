import { expect } from "chai";
import { Argument, Command, Group, Option, SubCommand, t, toArgv, Unmatched } from "argclass";
import { codes, messages, parse, quiet, refusal } from "../support/parse";

class Options {
  @Option("-n", "--dry-run") dryRun = false;
  @Option("-f", "--force") force = false;
  @Option({ negatable: false }) clear = false;
  @Option("-v", { count: true }) verbose = 0;
  @Option("-p", "--port") port = 1;
  @Option("-C", { type: t.path() }) directory;
  @Option("-d") delimiter = "";
  @Option("-u", { type: t.choice(["no", "normal", "all"]), implicit: "normal", valueFrom: "next" }) untracked;
  @Option({ type: t.choice(["always", "never"]), implicit: "always" }) color;
  @Option({ type: t.choice(["terser", "esbuild"]) }) minify;
}

class Files extends Options {
  @Argument({ type: t.list(t.path()) }) files = [];
}

function warnings(command, line) {
  const io = quiet();
  parse(command, line, io);
  return io.stderr.text;
}

function expectOneWarning(command, line, ...parts) {
  const text = warnings(command, line);
  expect(text.match(/^warning:/gm), text).to.have.length(1);
  for (const part of parts) expect(text).to.contain(part);
}

describe("a pasted option", () => {
  it("is an argument, with a warning that says how to keep it one", () => {
    expect(parse(Files, "–dry-run a.txt")).to.deep.include({ dryRun: false, files: ["–dry-run", "a.txt"] });
    expect(warnings(Files, "–dry-run a.txt")).to.equal(
      "warning: '–dry-run' is taken as an argument; did you mean '--dry-run'?\n" +
        "  to keep it as an argument, put '--' before it\n",
    );
    expect(warnings(Files, "-- –dry-run a.txt")).to.equal("");
  });

  for (const word of [
    "—dry-run",
    "−−dry−run",
    "‐‐dry‐run",
    "－－ｄｒｙ－ｒｕｎ",
    "–-dry-run",
    "–dryrun",
    "\u200b--dry-run",
    "\ufeff--dry-run",
    " --dry-run",
    "“--dry-run”",
  ]) {
    it(`is recognised in ${JSON.stringify(word)}`, () => {
      expectOneWarning(Files, [word], "did you mean '--dry-run'?");
      expectOneWarning(Files, ["-d", word], "did you mean '--dry-run'?", "write '-d=");
      expect(messages(Options, [word]).join()).to.contain("did you mean '--dry-run'?");
    });
  }

  it("may be short, have a value, or hang on the word before it", () => {
    expectOneWarning(Files, "–nf", "did you mean '-n'?");
    expectOneWarning(Files, "–port=80", "did you mean '--port'?");
    expectOneWarning(Files, ["a.txt\u00a0--force"], "'--force' must be a word of its own");
  });
});

describe("an invisible character", () => {
  for (const code of ["00A0", "00AD", "200B", "200E", "2060", "3000", "3164", "FEFF", "E0041"]) {
    it(`U+${code} is shown by its code point`, () => {
      const word = `--force${String.fromCodePoint(parseInt(code, 16))}`;
      const [message, echo, carets] = refusal(Options, [word]).text.split("\n");
      expect(message).to.equal(`error: unknown option '--force<U+${code}>'; did you mean '--force'?`);
      expect(echo.slice(carets.indexOf("^"), carets.length)).to.equal(`--force<U+${code}>`);
    });
  }
});

describe("two words given as one", () => {
  it("are an error that says so", () => {
    expect(messages(Options, ["--port 81"])).to.deep.equal([
      "unknown option '--port 81'; '--port' must be a word of its own, so pass two words or more",
    ]);
    expect(messages(Options, ["-n -f"]).join()).to.contain("'-n' must be a word of its own");
  });

  it("draw a warning where they are a value", () => {
    expect(parse(Options, ["-C /tmp"]).directory).to.equal(" /tmp");
    expectOneWarning(Options, ["-C /tmp"], "'-C' must be a word of its own", "write '-C= /tmp'");
    expect(warnings(Options, ["-C= /tmp"])).to.equal("");
  });
});

describe("a Windows path whose closing quote was escaped", () => {
  for (const line of [['C:\\my dir" --dry-run'], ["-C", 'C:\\my dir"'], ['my dir" -n'], ["-d", '.\\a b" c']])
    it(`draws a warning in ${line.join(" ")}`, () => expectOneWarning(Files, line, "backslash"));
});

describe("a value that was not attached to its option", () => {
  for (const [line, meant] of [
    ["--clear false", "--clear=false"],
    ["-nf OFF", "-f=OFF"],
    ["--color never", "--color=never"],
    ["-u alll", "-u=all"],
  ]) {
    it(`is pointed out in '${line}'`, () => {
      expect(parse(Files, line).files).to.have.length(1);
      expectOneWarning(Files, line, `did you mean '${meant}'?`);
      expect(messages(Options, line).join()).to.contain(`did you mean '${meant}'?`);
    });
  }

  it("may be a number, if nothing else takes it", () => {
    expect(messages(Options, "--clear 0").join()).to.contain("'--clear=0'");
    expect(messages(Options, "-v 3").join()).to.contain("'-v=3'");
  });

  it("is not suspected where the argument asks for such a word", () => {
    class Wifi extends Options {
      @Argument({ type: t.choice(["on", "off"]) }) state = "on";
    }
    expect(warnings(Wifi, "--force off")).to.equal("");
  });
});

describe("an ordinary line", () => {
  for (const line of [
    ["-f", "a.txt", "false"],
    ["-f", "1"],
    ["-v", "no"],
    ["--no-force", "false"],
    ["--clear", "--", "false"],
    ["-u", "src"],
    ["-u", "go"],
    ["-d "],
    ["-d | "],
    ["-d", "— a quotation"],
    ["-d", "--port 81 --force"],
    ["-d", '{"a": "b\\n"}'],
    ['12" single.mp3', "–", "–5", "“notes”.txt", "日本語.txt", "a\u00a0b"],
  ])
    it(`draws no warning: ${JSON.stringify(line)}`, () => expect(warnings(Files, line)).to.equal(""));
});

describe("--no- before an option that has no negation", () => {
  for (const name of ["minify", "clear"]) {
    it(`says so for --${name}`, () => {
      expect(messages(Options, `--no-${name}`)).to.deep.equal([
        `unknown option '--no-${name}'; '--${name}' cannot be negated`,
      ]);
    });
  }
});

describe("a required flag", () => {
  class Wipe {
    @Option({ required: true, validate: (yes) => (yes ? undefined : "pass --yes to go on") }) yes = false;
  }

  it("demands consent with the manual's validate", () => {
    expect(parse(Wipe, "--yes").yes).to.equal(true);
    for (const line of ["--no-yes", "--yes=false"])
      expect(messages(Wipe, line).join()).to.contain("pass --yes to go on");
  });
});

describe("a word that starts with a dash and a digit", () => {
  const point = t.tuple([t.number(), t.number()], { separator: "," });
  class Plot {
    @Option({ type: t.list(point, { variadic: true }) }) at = [];
    @Option("-4") ipv4 = false;
    @Argument({ type: point }) centre = [0, 0];
    @Argument() shift = "";
  }

  it("is a value", () => {
    expect(parse(Plot, "-33.8,151.2 -5s")).to.deep.include({ centre: [-33.8, 151.2], shift: "-5s" });
    expect(parse(Plot, "--at 1,2 -3,4 -.5,0").at.flat()).to.deep.equal([1, 2, -3, 4, -0.5, 0]);
  });

  it("is not if the digit is an option", () => expect(codes(Plot, "-4,2")).to.deep.equal(["unknown-option"]));

  it("is still collected with the unknown options", () => {
    class Wrapper {
      @Unmatched() rest = [];
      @Argument() file = "";
    }
    expect(parse(Wrapper, "-3way a")).to.deep.include({ rest: ["-3way"], file: "a" });
  });
});

describe("a command's name", () => {
  class Dev {
    @Option() port = 0;
    @Argument() root = ".";
  }
  class Preview {
    @Argument() id = 0;
  }
  class Vite {
    @SubCommand([Dev, Preview], { default: Dev }) command;
  }
  @Command({ name: "app" })
  class App {
    @Option() quiet = false;
    @SubCommand([Dev, Preview]) command;
  }

  it("is an argument after the default command's option, with a warning", () => {
    expect(parse(Vite, "--port 1 preview").command).to.be.instanceOf(Dev).and.include({ root: "preview" });
    expectOneWarning(Vite, "--port 1 preview", "it names a command");
    for (const line of ["--port 1 -- preview", "dev preview", "--port 1 src"])
      expect(warnings(Vite, line)).to.equal("");
  });

  it("after a '--' is one error, which blames the '--'", () => {
    expect(refusal(App, "-- preview 7").issues).to.deep.equal([
      {
        code: "unexpected-argument",
        message: "'--' makes an argument of 'preview' and all that follows; leave the '--' out",
        origin: { kind: "argv", index: 0 },
      },
    ]);
    for (const [command, line] of [
      [App, "-- --quiet dev"],
      [Vite, "-- preview 7"],
    ])
      expect(messages(command, line).join()).to.match(/^'--' makes an argument[^,]*$/);
  });

  it("is found in a word that holds its options too", () => {
    expect(messages(App, ["dev --port 1"]).join()).to.contain("'dev' must be a word of its own");
  });

  it("is not what a flag's value was meant as", () => {
    expect(messages(App, "--quiet false dev")).to.deep.equal([
      "unknown command 'false'; did you mean '--quiet=false'?",
    ]);
  });
});

describe("an option that a command and its parent inherit from one declaration", () => {
  const shared = { description: "Region" };
  class Tls {
    @Option() cert = "";
  }
  class Base {
    @Option() profile = "default";
    @Option({ local: true }) quiet = false;
    @Group(Tls) tls;
  }
  class Sync extends Base {
    @Option(shared) region = "eu";
  }
  class Remote {
    @SubCommand(Sync) sync;
  }
  class Root extends Base {
    @Option(shared) region = "eu";
    @SubCommand([Sync, Remote]) command;
  }

  it("reaches the subcommand, at any depth and inside a group", () => {
    expect(parse(Root, "--profile prod sync")).to.nested.include({
      profile: "prod",
      "command.profile": "prod",
    });
    expect(parse(Root, "--profile prod remote sync").command.sync.profile).to.equal("prod");
    expect(parse(Root, "--cert a sync").command.tls.cert).to.equal("a");
  });

  it("gives way to the subcommand's own value", () => {
    expect(parse(Root, "--profile a sync --profile b")).to.nested.include({
      profile: "a",
      "command.profile": "b",
    });
  });

  it("is not shared if it is local, or declared twice", () => {
    expect(parse(Root, "--quiet --region us sync").command).to.include({ quiet: false, region: "eu" });
  });

  it("survives toArgv where only the parent has a value", () => {
    const root = parse(Root, "--profile prod sync");
    root.command.profile = "default";
    expect(parse(Root, toArgv(root))).to.nested.include({ profile: "prod", "command.profile": "default" });
  });
});
