import { expect } from "chai";
import { Argument, Command, Group, lazy, Option, SubCommand, t } from "argclass";
import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { completing, offered, offers, request } from "./ask";

describe("completing commands", () => {
  @Command({ aliases: ["start", "up"], description: "Serve a folder\nAt length." })
  class Serve {}
  @Command({ hidden: true })
  class Secret {}
  @Command({ deprecated: true })
  class Stale {}
  class Site {
    @SubCommand([Serve, Secret, Stale]) command!: object;
  }

  offers(completing(Site), {
    "": "serve help completion",
    s: "serve",
    st: "start",
    u: "up",
    "up ": "-h --help",
    "help ": "serve",
    "help -": "",
    "-- ": "",
    "bogus ": "",
    "bogus -": "",
    "--bogus s": "serve",
    "completion ": "bash zsh fish",
    "completion bash x": "",
  });

  it("describes a command by its first line", async () => {
    expect(await request(completing(Site), "zsh", ["se"])).to.deep.equal([
      ["whole", "serve", "serve", "Serve a folder"],
    ]);
  });

  describe("that are nameless, or follow an argument", () => {
    offers(completing(Naval), {
      "ship ": "new shoot help",
      "ship Guardian ": "move help",
      "ship Guardian move 1 2 --s": "--speed=…",
      "help ship ": "new shoot move",
      "mine ": "set remove",
    });
  });

  describe("with a default", () => {
    class Show {
      @Option() long = false;
      @Argument({ type: t.choice(["head", "tail"]) }) end = "head";
    }
    class Log {
      @Option({ local: true }) loud = false;
      @SubCommand([Show, Serve], { default: Show }) command!: object;
    }

    offers(completing(Log), {
      "": "show serve help completion head tail",
      "--l": "--loud --long",
      "--long ": "head tail",
      "--long --l": "--long",
      "serve --l": "",
    });
  });

  describe("in a chain", () => {
    class Flip {
      @Option({ once: true }) fast = false;
    }
    class Flop {
      @Argument({ type: t.choice(["1", "2"]) }) times!: string;
    }
    class Chain {
      @SubCommand([Flip, Flop], { repeat: true }) steps!: object[];
    }

    offers(completing(Chain), {
      "flip ": "flip flop",
      "flop ": "1 2",
      "flop 1 f": "flip flop",
      "flip --fast --f": "",
      "flip --fast flip --f": "--fast",
      "flip flop --f": "",
    });
  });

  it("loads a lazy command only once the line has named it", async () => {
    const loaded = [];
    class Report {
      @Option() weekly = false;
    }
    const entry = (name) => lazy({ name }, async () => (loaded.push(name), Report));
    class Tool {
      @Argument({ type: t.string() }) project!: string;
      @SubCommand([entry("report"), entry("repair")]) command!: object;
    }
    const program = completing(Tool);
    expect(await offered(program, "rep")).to.deep.equal([]);
    expect(await offered(program, "x rep")).to.deep.equal(["report", "repair"]);
    expect(await offered(program, "x report")).to.deep.equal(["report"]);
    expect(loaded).to.deep.equal([]);
    expect(await offered(program, "x report --w")).to.deep.equal(["--weekly"]);
    expect(loaded).to.deep.equal(["report"]);
  });
});

describe("completing options", () => {
  class List {
    @Option({ type: t.choice(["inner"]) }) depth?: string;
  }
  class Tool {
    @Option("-v", "--verbose") verbose = false;
    @Option() color = true;
    @Option({ negatable: false }) dry = false;
    @Option({ negatable: false, local: true }) home = false;
    @Option({ type: t.choice(["outer"]) }) depth?: string;
    @Option({ hidden: true, type: t.choice(["x"]) }) hush?: string;
    @Option({ deprecated: true }) old = false;
    @Option({ readOnly: true }) build = 1;
    @SubCommand([List]) command!: List;
  }

  offers(completing(Tool, { version: "1" }), {
    "-": "-v --verbose --color --no-color --dry --home --depth -h --help --version",
    "--no": "--no-verbose --no-color",
    "-v": "-v",
    "list --": "--verbose --color --no-color --dry --depth --help",
    "--depth ": "outer",
    "list --depth ": "inner",
    "--depth -": "",
    "--hush ": "x",
    "--help --h": "--home",
    "-- -": "",
  });

  describe("of a program without subcommands", () => {
    class Plain {
      @Option() count = 1;
    }
    class Cat extends Plain {
      @Argument({ type: t.list(t.path()) }) files: string[] = [];
    }

    offers(completing(Plain), { "": "--count -h --help", c: "completion", "--count 1 c": "" });
    offers(completing(Cat), {
      c: "<files>",
      "--c": "--count",
      "-- --c": "<files>",
      "completion ": "<files>",
    });
  });

  describe("with odd names", () => {
    class Editors {
      @Option(":vim") vim = false;
      @Option(":atom") atom = false;
    }
    class Odd {
      @Option("+x") trace = false;
      @Option("-utf16") wide = false;
      @Option("-u", { type: t.choice(["tiny"]) }) unit?: string;
      @Option("-Xmx", { type: t.choice(["1g"]), valueFrom: "attached" }) memory?: string;
      @Group(Editors, { joinable: true }) editors!: Editors;
    }

    offers(completing(Odd, { slashOptions: true }), {
      "": "+x :vim :atom",
      "-X": "-Xmx…",
      "-Xmx": "-Xmx1g",
      "-u": "-u -utf16",
      "-ut": "-utf16 -utiny",
      ":vim:": ":vim:atom",
      ":vima": ":vimatom",
      "/ut": "/utf16",
      "/u:": "/u:tiny",
    });
    offers(completing(Dd), {
      i: "if=… iseek=… iflag=…",
      "if=": "if=<files>",
      "status=no": "status=none status=noxfer",
    });
  });

  describe("as git and docker have them", () => {
    offers(completing(Git, { abbreviations: true }), {
      "commit --untr": "--untracked-files --untracked-files=…",
      "commit --untr=a": "--untr=all",
      "commit --no-": "--no-verify --no-all --no-amend --no-edit --no-signoff --no-allow-empty",
      "commit -aun": "-auno -aunormal",
      "commit -u ": "<files>",
      "commit -m --a": "",
      "log main ": "",
      "log main -- ": "<files>",
      "log -3 --gr": "--graph",
      "remote add --v": "",
    });
    offers(completing(Docker), { "run --r": "--rm --restart", "run ubuntu --r": "", "run ubuntu ls -": "" });
  });
});

describe("completion leaves out what the words so far exclude", () => {
  class Speed {
    @Option() quick = false;
    @Option() quiet = false;
  }
  class Token {
    @Option({ type: t.string() }) loginToken!: string;
  }
  class Password {
    @Option({ type: t.string() }) loginUser!: string;
    @Option({ type: t.string() }) loginWord!: string;
  }
  class Host {
    @Option({ type: t.string(), once: true }) proxy!: string;
  }
  class Tool {
    @Option("-j", "--as-json", { conflicts: "asCsv" }) asJson = false;
    @Option() asCsv = false;
    @Option("-o", "--once", { once: true }) once = false;
    @Option({ conflicts: "files" }) everything = false;
    @Group(Speed, { rule: "atMostOne" }) speed!: Speed;
    @Group([Token, Password]) login!: Token | Password;
    @Group(Host, { repeat: true, optional: true }) hosts?: Host[];
    @Argument({ type: t.list(t.path()) }) files: string[] = [];
  }

  offers(completing(Tool), {
    "--as": "--as-json --as-csv",
    "-j --as": "--as-json",
    "--as-csv --as": "--as-csv",
    "--no-as-json --as": "--as-json --as-csv",
    "--as-json=off --as": "--as-json --as-csv",
    "-j --no-as": "--no-as-json --no-as-csv",
    "-j --as-csv --ev": "--everything",
    "-jo --o": "",
    "--once --no-o": "",
    "--quick --q": "--quick",
    "--login-token x --l": "--login-token",
    "--login-user x --l": "--login-user --login-word",
    "--proxy a --p": "--proxy",
    "a.txt --e": "",
    "--everything a": "",
  });
});
