import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Argument, Option, t } from "argclass";
import { Tar } from "../../samples/tar";
import { folderWith } from "../support/files";
import { completing, offered, offers, request } from "./ask";

const size = t.choice(["small", "large"]);
const color = t.choice(["red", "green"]);

describe("completing values", () => {
  describe("by their type", () => {
    class Types {
      @Option("-s", "--size", { type: size }) size?: string;
      @Option("-f", "--force") force = false;
      @Option({ count: true }) verbose = 0;
      @Option({ type: t.int() }) port = 1;
      @Option({ type: t.choice(["json"], { ignoreCase: true }) }) format?: string;
      @Option({ type: t.path({ exists: "directory" }) }) root?: string;
      @Option({ type: t.fromFile(t.string()) }) text?: string;
      @Option({ type: t.fromDirectory(t.string()) }) texts?: string[];
      @Option({ type: t.map(color) }) paint = new Map();
      @Option({ type: t.choice(["-1", "-f", "--odd"]) }) dashed?: string;
    }

    offers(completing(Types), {
      "--size ": "small large",
      "--size S": "",
      "--size=": "--size=small --size=large",
      "-fsl": "-fslarge",
      "-s=l": "-s=large",
      "-fs l": "large",
      "--force=": "--force=true --force=false",
      "--force t": "",
      "--no-force=": "",
      "--verbose=": "",
      "--port ": "",
      "--format J": "json",
      "--root=x": "--root=<folders>",
      "--text ": "<files>",
      "--texts ": "<folders>",
      "--paint ": "",
      "--paint door=g": "door=green",
      "--dashed -": "-1 --odd",
      "--dashed=-": "--dashed=-1 --dashed=-f --dashed=--odd",
    });
  });

  describe("of tuples and lists", () => {
    class Rows {
      @Option({ type: t.tuple([size, color]) }) pair?: [string, string];
      @Option({ type: t.tuple([size, color], { min: 1 }) }) tail?: [string, string?];
      @Option({ type: t.tuple([size, color], { separator: ":" }) }) joined?: [string, string];
      @Option({ type: t.list(color, { separator: "," }) }) colors: string[] = [];
      @Option({ type: t.list(t.path(), { separator: ":" }) }) search: string[] = [];
      @Option({ type: t.list(t.choice(["a,b"]), { separator: "," }) }) commas: string[] = [];
      @Option({ type: t.list(color, { variadic: true }) }) many: string[] = [];
      @Option({ type: t.list(t.tuple([size, color]), { variadic: true }) }) rows: [string, string][] = [];
      @Option({ type: color, implicit: "red", valueFrom: "next" }) maybe?: string;
      @Argument({ type: t.choice(["arg"]) }) argument = "arg";
    }

    offers(completing(Rows), {
      "--pair ": "small large",
      "--pair small ": "red green",
      "--pair=small ": "red green",
      "--pair small -": "",
      "--pair small red ": "arg",
      "--tail small ": "red green arg",
      "--tail=small ": "arg",
      "--joined s": "small:…",
      "--joined=small:": "--joined=small:red --joined=small:green",
      "--joined small:red:": "",
      "--colors red,": "red,green",
      "--search=/bin:": "--search=/bin:<files>",
      "--commas ": '"a,b"',
      "--many red ": "red green",
      "--many red --ma": "--many --maybe",
      "--rows small red ": "small large",
      "--rows small red large ": "red green",
      "--maybe ": "red green arg",
      "--maybe red ": "arg",
    });
  });

  describe("of arguments", () => {
    class Copy {
      @Argument({ type: t.list(size), required: true }) from: string[] = [];
      @Argument({ type: color }) to!: string;
    }
    class Pair {
      @Argument({ type: t.tuple([size, color]) }) pair!: [string, string];
      @Argument({ type: color, hidden: true }) extra = "red";
    }
    class Exec {
      @Option() quiet = false;
      @Argument({ type: size }) box!: string;
      @Argument({ type: t.list(t.path()), passthrough: true }) command: string[] = [];
    }

    offers(completing(Copy), { "": "small large", "small ": "small large red green" });
    offers(completing(Pair), { "small ": "red green", "small red g": "" });
    offers(completing(Exec), { "--q": "--quiet", "small --q": "<files>", "small ls -- ": "<files>" });
  });

  describe("in words that a plugin expands", () => {
    const file = {
      name: "file",
      expand: ({ text, origin }) =>
        text.startsWith("@") ? (text === "@size" ? [{ text: "--size", origin }] : []) : undefined,
    };
    class Tool {
      @Option({ type: size }) size?: string;
    }

    offers(completing(Tool, { use: [file] }), { "@size ": "small large", "@si": "@<files>", "--size @": "" });
    offers(completing(Tool), { "@si": "" });
    offers(completing(Tar), { "-xf ": "<files>", "-x --cr": "" });
  });

  describe("from a complete function", () => {
    const asked = [];
    const branches = async (prefix) => (
      asked.push(prefix),
      ["main", "topic/", { value: "next", description: "Soon" }]
    );
    const fail = () => {
      throw new Error("no\nnetwork");
    };
    class Tool {
      @Option({ type: t.path(), complete: branches }) branch?: string;
      @Option({ type: t.list(t.string(), { separator: "," }), complete: branches }) all: string[] = [];
      @Option({ complete: fail }) sync = "";
      @Option({ complete: async () => fail() }) async = "";
      @Option({
        complete: () => ["a\nb", "a\tb", "a\x1b[2J", "", { value: "ok", description: "a\tb\x1b[2J" }],
      })
      wild = "";
    }
    const program = completing(Tool);

    offers(program, {
      "--branch ": "main topic/… next",
      "--all main,": "main,topic/… main,next",
    });

    it("passes the value as far as it is typed, and shows descriptions", async () => {
      asked.length = 0;
      expect(await request(program, "zsh", ["--branch=n"])).to.deep.equal([
        ["whole", "--branch=next", "next", "Soon"],
      ]);
      await offered(program, "--all main,to");
      await offered(program, "--b");
      expect(asked).to.deep.equal(["n", "to"]);
    });

    it("answers with the reason when it throws", async () => {
      for (const name of ["--sync", "--async"])
        expect(await request(program, "zsh", [name, ""])).to.deep.equal([
          ["failure", `${name}: no\\nnetwork`],
        ]);
    });

    it("lets no control character through", async () => {
      expect(await request(program, "zsh", ["--wild", ""])).to.deep.equal([
        ["whole", "ok", "ok", "a\\tb\\x1b[2J"],
      ]);
    });
  });

  describe("that are secret", () => {
    class Login {
      @Option({ secret: true, complete: () => ["hunter2"] }) token = "hunter2";
      @Option({ secret: true, type: t.choice(["1234"]) }) pin?: string;
      @Option({ secret: true, type: t.fromFile(t.string()) }) keyFile?: string;
    }

    offers(completing(Login), { "--token ": "", "--token=h": "", "--pin ": "", "--key-file ": "<files>" });
  });

  describe("that are paths", () => {
    class Tool {
      @Option({ type: t.path({ exists: "directory" }) }) into?: string;
      @Argument({ type: t.path() }) file!: string;
    }
    const cwd = folderWith({ "a.txt": "", ".hidden": "", "-odd": "", "dir/b.txt": "", "dir/b$D/c": "" });
    symlinkSync("dir", join(cwd, "link"));
    symlinkSync("nowhere", join(cwd, "broken"));
    const listed = async (...words) =>
      (await request(completing(Tool), "fish", words, { cwd, env: { HOME: cwd, D: "dir" } })).map(
        ([, word]) => word,
      );

    it("lists files and folders, and hidden ones after a dot", async () => {
      expect(await listed("")).to.have.members(["./-odd", "a.txt", "broken", "dir/", "link/"]);
      expect(await listed(".")).to.deep.equal([".hidden"]);
      expect(await listed("..")).to.deep.equal(["../"]);
    });

    it("lists only folders, and links to them, for a folder", async () => {
      expect(await listed("--into", "")).to.have.members(["dir/", "link/"]);
    });

    it("looks behind ~ and variables, and keeps them", async () => {
      expect(await listed("~/dir/b.")).to.deep.equal(["~/dir/b.txt"]);
      expect(await listed("${D}/b.")).to.deep.equal(["${D}/b.txt"]);
      expect(await listed("dir/b$D/")).to.deep.equal(["dir/b$D/c"]);
    });

    it("lists nothing below what is no folder", async () => {
      expect(await listed("missing/")).to.deep.equal([]);
      expect(await listed("a.txt/")).to.deep.equal([]);
    });
  });
});
