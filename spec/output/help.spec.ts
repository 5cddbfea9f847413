import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { eastAsianWidth } from "get-east-asian-width";
import { Argument, Command, createParser, Group, Option, SubCommand, t } from "argclass";
import { displayWidth } from "../../lib/help/width";
import { capture, exitText, quiet, text } from "../support/parse";

class Tls {
  @Option({ type: t.path({ exists: "file" }), description: "Certificate" }) cert;
}

@Command({
  description: "Serve a folder\nIt runs until it is stopped.",
  aliases: ["s"],
  examples: [{ command: "site serve -p 80 public", description: "On the web's port" }],
  epilog: "Logs go to stderr.",
})
class Serve {
  @Option("-p", "--port", { type: t.int({ min: 1, max: 65535 }), description: "Port" }) port = 8080;
  @Option({ type: t.choice(["debug", "info"]), description: "Log level" }) log = "info";
  @Option({ type: t.duration() }) timeout = 90_000;
  @Option({ type: t.int(), defaultText: "all cores" }) jobs = 2;
  @Option({ description: "Compress" }) gzip = true;
  @Option({ secret: true, description: "Password" }) token = "hunter2";
  @Option({ hidden: true }) trace = false;
  @Group(Tls, { prefix: "tls-", heading: "Encryption" }) tls;
  @Argument({ description: "Folder" }) root = ".";
}

@Command({ hidden: true })
class Debug {}

@Command({ name: "site", version: "1.0.0", description: "Make a site", envPrefix: "APP" })
class Site {
  @Option("-v", "--verbose", { count: true, description: "Say more" }) verbose = 0;
  @SubCommand([Serve, Debug]) command;
}

const cells = (line) =>
  Array.from(line).reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)), 0);

describe("help", () => {
  it("lists the commands that are not hidden", () => {
    expect(exitText(Site, "--help")).to.equal(text`
      Make a site

      Usage: site [options] <command>

      Commands:
        serve, s       Serve a folder

      Options:
        -v, --verbose  Say more (repeatable; env: APP_VERBOSE)
        -h, --help     Show this help
            --version  Show the version

      Run 'site <command> --help' for more on a command.
      `);
  });

  it("shows defaults, constraints, choices, variables, inherited options and examples", () => {
    expect(exitText(Site, "serve --help", { env: { APP_SERVE_TOKEN: "abc", APP_SERVE_PORT: "1" } })).to
      .equal(text`
      Serve a folder
      It runs until it is stopped.

      Usage: site serve [options] [root]

      Arguments:
        [root]                    Folder (default: .)

      Options:
        -p, --port <port>         Port (1 to 65535; default: 8080; env:
                                  APP_SERVE_PORT)
            --log <debug|info>    Log level (default: info; env: APP_SERVE_LOG)
            --timeout <duration>  (default: 1m30s; env: APP_SERVE_TIMEOUT)
            --jobs <jobs>         (default: all cores; env: APP_SERVE_JOBS)
            --[no-]gzip           Compress (default: true; env: APP_SERVE_GZIP)
            --token <token>       Password (env: APP_SERVE_TOKEN)
        -h, --help                Show this help

      Encryption:
            --tls-cert <cert>     Certificate (an existing file; env:
                                  APP_SERVE_TLS_CERT)

      Inherited options:
        -v, --verbose             Say more (repeatable; env: APP_VERBOSE)

      Examples:
        # On the web's port
        site serve -p 80 public

      Logs go to stderr.
      `);
  });

  it("is that of the default command once a word was meant for it", () => {
    @Command({ name: "site" })
    class Serving {
      @SubCommand([Serve], { default: Serve }) command;
    }
    expect(exitText(Serving, "-p 1 --help")).to.contain("Usage: site serve [options]");
  });

  it("shows no default for a required option, which never uses it", () => {
    class Fixed {
      @Option({ required: true }) port = 1;
    }
    expect(exitText(Fixed, "--help")).to.match(/--port <port> +\(required\)\n/);
  });

  it("fits every width", () => {
    for (let width = 20; width <= 120; width++) {
      const lines = exitText(Site, "serve --help", { width }).split("\n");
      expect(
        lines.filter((line) => line.length > width),
        `at ${width}`,
      ).to.deep.equal([]);
    }
  });

  it("wraps Japanese by cells, keeps its columns aligned and loses nothing", () => {
    const description = "指定されたフォルダの内容を、暗号化された接続で配信します。".repeat(4);
    class Japanese {
      @Option({ description }) serve = false;
      @Option("--名前", { description: "配信の名前" }) name = false;
    }
    const lines = exitText(Japanese, "--help", { width: 60 }).split("\n");
    const rows = lines.slice(lines.indexOf("Options:") + 1, -2);
    expect(Math.max(...lines.map(cells))).to.be.within(58, 60);
    const parts = rows.map((row) => /^( +(?:--\S+ +)?)(.*)$/.exec(row));
    expect(new Set(parts.map(([, left]) => cells(left))).size).to.equal(1);
    expect(parts.map(([, , right]) => right).join("")).to.equal(`${description}配信の名前`);
    expect(parts.filter(([, , right]) => /^[、。]/.test(right))).to.deep.equal([]);
  });

  it("measures every letter as Unicode does", () => {
    const wrong = [];
    for (let code = 0x20; code < 0x32000; code++) {
      const character = String.fromCodePoint(code);
      if (/[\p{L}\p{N}\p{P}]/u.test(character) && displayWidth(character) !== eastAsianWidth(code))
        wrong.push(code.toString(16));
    }
    expect(wrong).to.deep.equal([]);
    expect(["e\u0301", "👩‍👩‍👧", "❤️", "🇯🇵"].map(displayWidth)).to.deep.equal([1, 2, 2, 2]);
  });

  it("shows a description's control characters as text", () => {
    class Loud {
      @Option({ description: "a\x1b]0;title\x07b" }) x = "\x1b[2J";
    }
    expect(exitText(Loud, "--help")).to.contain("a\\x1b]0;title\\x07b (default: \\x1b[2J)");
  });

  describe("in colour", () => {
    const terminal = Object.assign(capture(), { isTTY: true });
    const helpFor = (stdout, env = {}) => exitText(Site, "serve --help", { color: undefined, stdout, env });
    const plain = helpFor(capture());

    it("is laid out as without", () => {
      expect(helpFor(terminal)).to.contain("\x1b[");
      expect(stripVTControlCharacters(helpFor(terminal))).to.equal(plain);
    });
    it("is off in a pipe", () => expect(plain).not.to.contain("\x1b"));
    it("is off under NO_COLOR", () => expect(helpFor(terminal, { NO_COLOR: "1" })).to.equal(plain));
    it("is off on a dumb terminal", () => expect(helpFor(terminal, { TERM: "dumb" })).to.equal(plain));
    it("can be forced", () => expect(helpFor(capture(), { FORCE_COLOR: "1" })).to.contain("\x1b["));
  });

  describe("layout", () => {
    const parser = createParser(Site, quiet());

    it("follows the terminal's width", () => {
      const stdout = Object.assign(capture(), { isTTY: true, columns: 50 });
      expect(exitText(Site, "serve --help", { width: undefined, stdout })).to.equal(
        parser.help("serve", { width: 50 }),
      );
    });

    it("goes to any depth", () => {
      expect(parser.help([], { depth: Infinity }).endsWith(`\n${parser.help("serve")}`)).to.equal(true);
      expect(parser.help([], { depth: Infinity })).not.to.contain("site debug");
    });

    it("takes an indent and a filter", () => {
      const layout = { indent: 6, filter: ({ names }) => names.includes("--verbose") };
      expect(exitText(Site, "--help", { help: layout })).to.contain(
        "<command>\n\nOptions:\n      -v, --verbose  Say more",
      );
    });

    it("takes other sentences", () => {
      const messages = { usage: "Aufruf:", defaultValue: (value) => `Vorgabe: ${value}` };
      expect(exitText(Site, "serve -h", { messages }))
        .to.contain("Aufruf: site serve")
        .and.contain("(Vorgabe: .)");
    });
  });
});
