import { Argument, Command, Group, Option, SubCommand, t } from "argclass";
import { Finder, Find, Make } from "../../samples/finder";
import { Mine, Mooring, Move, NamedShip, Naval, New, Ship, Shoot } from "../../samples/naval";
import { make, text } from "../support/parse";
import { exe, grammar } from "./support";

describe("grammars", () => {
  @Command({ name: "convert" })
  class Convert {
    @Argument({ type: t.string() }) input;
    @Option("-r") recursive = false;
    @Option("-o") format = "csv";
    @Option("-utf16") utf16 = false;
  }
  grammar("convert <input> [-r] [-o <format>] [-utf16]", Convert, {
    "a -r -o tsv -utf16": { input: "a", recursive: true, format: "tsv", utf16: true },
    "-r": "missing-required",
    "a -utf8": "unknown-option",
  });

  const times = { type: t.int(), implicit: 1, valueFrom: "next", valueName: "times" };
  grammar("exe [-n [<times>]]", exe(Option("-n", times)), {
    "": {},
    "-n": { x: 1 },
    "-n 5": { x: 5 },
    "-n x": "unexpected-argument",
  });
  grammar("exe -n [<times>]", exe(Option("-n", { ...times, required: true })), {
    "-n": { x: 1 },
    "-n 5": { x: 5 },
    "": "missing-required",
  });

  grammar(
    "exe -c <x> [<y>]",
    exe(
      Option("-c", { type: t.tuple([t.int(), t.int()], { min: 1 }), valueName: ["x", "y"], required: true }),
    ),
    {
      "-c 1": { x: [1] },
      "-c 1 -2": { x: [1, -2] },
      "-c": "missing-value",
      "-c 1 2 3": "unexpected-argument",
    },
  );

  grammar("exe [-m <a|b>]", exe(Option("-m", { type: t.choice(["a", "b"]) })), {
    "": {},
    "-m b": { x: "b" },
    "-m c": "invalid-value",
  });

  const lines = (list, settings = {}) =>
    exe(Option("-l", { type: t.list(t.int(), list), valueName: "lines", ...settings }));
  grammar("exe [-l <lines>...]", lines({ variadic: true }), {
    "": {},
    "-l 1 2": { x: [1, 2] },
    "-l": "missing-value",
  });
  grammar("exe [-l [<lines>...]]", lines({ variadic: true }, { implicit: [] }), {
    "": {},
    "-l": { x: [] },
    "-l 1 2": { x: [1, 2] },
    "-l 1 x": "invalid-value",
  });
  grammar("exe [-l <lines>]...", lines({}), {
    "": {},
    "-l 1 -l 2": { x: [1, 2] },
    "-l 1 2": "unexpected-argument",
  });
  grammar("exe (-l <lines>)...", lines({}, { required: true }), {
    "-l 1 -l 2": { x: [1, 2] },
    "": "missing-required",
  });

  class Letters {
    @Option("-a") a = false;
    @Option("-b") b = false;
  }
  grammar("exe [-a|-b]", exe(Group(Letters, { rule: "atMostOne" })), {
    "": { x: new Letters() },
    "-b": { x: make(Letters, { b: true }) },
    "-ab": "conflict",
  });
  grammar("exe (-a|-b)", exe(Group(Letters, { rule: "exactlyOne" })), {
    "-a": { x: make(Letters, { a: true }) },
    "": "missing-required",
    "-a -b": "conflict",
  });

  @Command({ name: "" })
  class Input {
    @Argument({ type: t.string() }) input;
  }
  class List {}
  class Flush {}
  grammar("exe (<input>|list|flush)", exe(SubCommand([Input, List, Flush], { default: Input })), {
    list: { x: new List() },
    input: { x: make(Input, { input: "input" }) },
    "-- flush": { x: make(Input, { input: "flush" }) },
    "": "missing-required",
    "a list": "unexpected-argument",
  });

  class Flip {}
  class Flop {}
  grammar("exe (flip|flop)...", exe(SubCommand([Flip, Flop], { repeat: true })), {
    "flip flop flip": { x: [new Flip(), new Flop(), new Flip()] },
    "": "missing-required",
    "flip flap": "unknown-command",
  });

  grammar(
    text`
      finder [-v] make <wordfile>... -dict <dictionary> [--progress]
      finder [-v] find <infile>... -dict <dictionary> [-o <outfile>] [-split|-nosplit]`,
    Finder,
    {
      "make a b -dict d --progress -v": {
        verbose: true,
        command: make(Make, { wordFiles: ["a", "b"], dictionary: "d", progress: true }),
      },
      "find a -dict d -o out -nosplit": {
        command: make(Find, { inputs: ["a"], dictionary: "d", output: "out", split: false }),
      },
      "make -dict d": "missing-required",
      "find a": "missing-required",
      "make a -dict d -split": "unknown-option",
    },
  );

  const ship = (command) => ({ command: make(Ship, { command }) });
  grammar(
    text`
      naval ship new <name>...
      naval ship <name> move <x> <y> [--speed=<kn>]
      naval ship shoot <x> <y>
      naval mine (set|remove) <x> <y> [--moored|--drifting]`,
    Naval,
    {
      "ship new a b": ship(make(New, { names: ["a", "b"] })),
      "ship Guardian move 1 -2 --speed=20": ship(
        make(NamedShip, { name: "Guardian", command: make(Move, { x: 1, y: -2, speed: 20 }) }),
      ),
      "ship move move 0 0": ship(make(NamedShip, { name: "move", command: make(Move, { x: 0, y: 0 }) })),
      "ship shoot 3 4": ship(make(Shoot, { x: 3, y: 4 })),
      "mine set 1 2 --moored": {
        command: make(Mine, {
          action: "set",
          at: make(Object.getPrototypeOf(Shoot), { x: 1, y: 2 }),
          mooring: make(Mooring, { moored: true }),
        }),
      },
      ship: "missing-required",
      "ship Guardian": "missing-required",
      "ship Guardian shoot 1 2": "unknown-command",
      "mine lay 1 2": "invalid-value",
      "mine set 1 2 --moored --drifting": "conflict",
    },
  );

  class Transfer {
    @Option() all = false;
    @Argument({ required: true }) files = [];
  }
  class Copy extends Transfer {}
  @Command({ name: "move" })
  class MoveFiles extends Transfer {}
  class Merging {
    @Option("-o", { type: t.path(), required: true }) dir;
    @Argument({ required: true }) files = [];
  }
  class Diff extends Merging {}
  class Patch extends Merging {}
  class Content extends Merging {
    @Option() gitStyle = false;
    @Option("-m") marker = "<<<";
  }
  class Merge {
    @SubCommand([Diff, Patch, Content]) how;
  }
  @Command({ name: "files" })
  class Files {
    @Option("-v") verbose = false;
    @SubCommand([Copy, MoveFiles, Merge]) command;
  }
  grammar(
    text`
      files [-v] (copy|move) [--all] <files>...
      files [-v] merge (diff|patch) -o <dir> <files>...
      files [-v] merge content -o <dir> <files>... [--git-style] [-m <marker>]`,
    Files,
    {
      "-v move --all a b": { verbose: true, command: make(MoveFiles, { all: true, files: ["a", "b"] }) },
      "merge patch -o d a": { command: make(Merge, { how: make(Patch, { dir: "d", files: ["a"] }) }) },
      "merge content --git-style -m x -o d a": {
        command: make(Merge, { how: make(Content, { gitStyle: true, marker: "x", dir: "d", files: ["a"] }) }),
      },
      "merge diff --git-style -o d a b": "unknown-option",
      "merge diff a": "missing-required",
      copy: "missing-required",
    },
  );

  @Command({ name: "transform" })
  class Transform {
    @Argument({ type: t.path() }) file;
    @Option("-translate", { type: t.tuple([t.number(), t.number(), t.number()]), valueName: ["x", "y", "z"] })
    translate;
    @Option("-rotate", { type: t.tuple([t.number(), t.number()]), valueName: ["azimuth", "polar"] }) rotate;
  }
  grammar("transform <file> [-translate <x> <y> <z>] [-rotate <azimuth> <polar>]", Transform, {
    "-translate 1 -2 .5 m.obj -rotate -90 0": { file: "m.obj", translate: [1, -2, 0.5], rotate: [-90, 0] },
    "m.obj -translate 1 2 -rotate 3 4": "missing-value",
    "m.obj -rotate 1 up": "invalid-value",
  });

  class Editors {
    @Option(":vim") vim = false;
    @Option(":atom") atom = false;
    @Option(":emacs") emacs = false;
  }
  @Command({ name: "edit" })
  class Edit {
    @Argument({ type: t.path() }) file;
    @Option("-r") readOnly = false;
    @Option("-b") backup = false;
    @Option("-s") swap = false;
    @Group(Editors, { joinable: true }) editors;
  }
  const both = make(Editors, { vim: true, atom: true });
  grammar("edit <file> [-r] [-b] [-s] [:vim] [:atom] [:emacs]", Edit, {
    "f -rs :vim:atom": { file: "f", readOnly: true, swap: true, editors: both },
    ":vimatom f": { file: "f", editors: both },
    vim: { file: "vim", editors: new Editors() },
    "f :vimnano": "unknown-option",
    "f :vim:": "unknown-option",
    "f -rbx": "unknown-option",
  });

  class Token {
    @Option({ type: t.string(), required: true, valueName: "t" }) token;
  }
  class Password {
    @Option({ type: t.string(), required: true, valueName: "u" }) user;
    @Option({ type: t.string(), required: true, valueName: "p" }) password;
  }
  @Command({ name: "login" })
  class Login {
    @Group([Token, Password]) auth;
  }
  grammar("login (--token <t> | --user <u> --password <p>)", Login, {
    "--token t": { auth: make(Token, { token: "t" }) },
    "--password p --user u": { auth: make(Password, { user: "u", password: "p" }) },
    "": "missing-required",
    "--user u": "missing-required",
    "--token t --user u --password p": "conflict",
  });

  class Upstream {
    @Option({ type: t.string(), required: true, valueName: "h" }) host;
    @Option({ valueName: "n" }) port = 80;
  }
  @Command({ name: "proxy" })
  class Proxy {
    @Group(Upstream, { repeat: true }) upstreams = [];
  }
  grammar("proxy (--host <h> [--port <n>])...", Proxy, {
    "--host a --host b --port 1": {
      upstreams: [make(Upstream, { host: "a" }), make(Upstream, { host: "b", port: 1 })],
    },
    "": "missing-required",
    "--host a --port 1 --port 2": "missing-required",
  });

  @Command({ name: "dd" })
  class Dd {
    @Option("if=", { type: t.path(), required: true, valueName: "file" }) input;
    @Option("of=", { type: t.path(), required: true, valueName: "file" }) output;
    @Option("bs=", { type: t.bytes(), valueName: "bytes" }) blockSize = 512;
  }
  grammar("dd if=<file> of=<file> [bs=<bytes>]", Dd, {
    "of=b if=a bs=4K": { input: "a", output: "b", blockSize: 4096 },
    "if=a": "missing-required",
    "if=a of=b bs=big": "invalid-value",
    "if=a of=b sb=1": "unknown-option",
    "fi=a of=b": "unknown-option",
  });
});
