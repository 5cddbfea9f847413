// What help says, and whether it can be read and copied.
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { Argument, Command, decorate, Option, SubCommand, t, tryParse } from "argclass";
import { displayWidth } from "../../lib/common/text/width";
import { openTerminal } from "../completion/terminal";
import { exitText, quiet, text } from "../support/parse";
import { requireTools } from "../support/tools";

function helpOf(decorator, { key = "x", value = undefined, io = {} } = {}) {
  class App {
    constructor() {
      this[key] = value;
    }
  }
  decorate(App, { [key]: decorator }, Command({ name: "app" }));
  return exitText(App, "--help", { width: 200, ...io });
}
const firstRow = (help) => /^ {2,}(.*)/m.exec(help)[1].replace(/ +/g, " ");

describe("the text of help", () => {
  describe("a long word", () => {
    const WORDS = [
      "https://example.com/docs/configuration/reference/build-options?version=2#assets-inline-limit",
      "https://ja.wikipedia.org/wiki/コマンドラインインタプリタの歴史と種類についての長い記事",
      "/usr/local/share/application/設定ファイル/templates/default/configuration.json",
      "APP_A_VERY_LONG_NAME_OF_A_VARIABLE_THAT_SOMEBODY_WILL_WANT_TO_COPY_AND_PASTE",
    ];
    for (const word of WORDS) {
      it(`stays whole: ${word.slice(0, 30)}`, () => {
        const description = `See ${word} for more`;
        @Command({ description, epilog: description, examples: [`app ${word}`] })
        class App {
          @Option({ description }) x = word;
        }
        for (const width of [20, 40, 80, 100])
          expect(exitText(App, "--help", { width }).split(word), `at ${width}`).to.have.length(6);
      });
    }

    it("stays whole between words of Japanese", () => {
      const help = helpOf(Option({ description: `詳しくは${WORDS[1]}。以上` }), {
        value: false,
        io: { width: 40 },
      });
      expect(help).to.contain(WORDS[1]);
    });

    it("moves left where it then fits", () => {
      const url = `https://example.com/${"a".repeat(55)}`;
      expect(helpOf(Option({ description: url }), { value: false, io: { width: 80 } })).to.contain(
        `--x\n     ${url}\n`,
      );
    });
  });

  it("breaks Thai between its words", () => {
    const help = helpOf(Option({ description: "ภาษาไทย".repeat(20) }), { value: false, io: { width: 40 } });
    const lines = help.match(/[\u0e00-\u0e7f]+/g);
    expect(lines.join("")).to.equal("ภาษาไทย".repeat(20));
    for (const line of lines) expect(line).to.match(/^(ภาษา|ไทย){1,8}$/);
  });

  it("measures words as a terminal does", async function () {
    requireTools(this, "tmux", "bash");
    const words = [
      "हिन्दी",
      "क्षत्रिय",
      "กำลัง",
      "น้ำ",
      "தமிழ்",
      "বাংলা",
      "മലയാളം",
      "ខ្មែរ",
      "မြန်မာ",
      "ｶﾞｷﾞ",
      "한글",
      "עִבְרִית",
    ];
    const terminal = await openTerminal({
      shell: "bash",
      program: "",
      files: { words: `${words.join("\n")}\n` },
    });
    try {
      // The terminal reports the cursor's column, counted from 1.
      const measure = String.raw`printf '\r%s\033[6n' "$w"; IFS=';' read -rsdR _ x; printf '%s\0' $((x - 1)) >> ~/argv`;
      const cells = await terminal.wordsAfter(`for w in $(cat ~/words); do ${measure}; done`);
      expect(words.map(displayWidth)).to.deep.equal(cells.map(Number));
      expect(cells[0]).to.equal("5");
    } finally {
      terminal.close();
    }
  });

  describe("a row", () => {
    const strings = (settings) => t.list(t.string(), settings);
    const ROWS = [
      ["--x[=<x>] (without a value: 1)", Option({ type: t.int(), implicit: 1 })],
      ["--x <expr>[=value]", Option({ type: t.string(), valueName: "<expr>[=value]" })],
      ["<key>=<value>", Argument({ type: t.string(), valueName: "<key>=<value>" })],
      ["--x <l>,...", Option({ type: strings({ separator: ",", variadic: true }), valueName: "l" })],
      ["--x <file...>", Option({ type: strings({ variadic: true }), valueName: "file..." })],
      ["--x <x> (default: ','; env: X)", Option({ env: "X" }), { value: "," }],
      ["--x <x> (default: 'a;b')", Option(), { value: "a;b" }],
      [`--x <x> (default: "'")`, Option(), { value: "'" }],
      ["--x <x> (repeatable; default: 'a,b', c)", Option(), { value: ["a,b", "c"] }],
      ["--x <x> (',', ';' or '|')", Option({ type: t.choice([",", ";", "|"]) })],
      ["--x <x>", Option({ type: t.custom({ parse: (name) => ({ name }) }) }), { value: { name: "a" } }],
      ["--x <x> (at least 1 character)", Option({ type: t.string({ minLength: 1 }) })],
      ["--x <x> (at most 2 characters)", Option({ type: t.string({ minLength: 0, maxLength: 2 }) })],
      ["--assets-inline-limit <limit>", Option({ type: t.int() }), { key: "assetsInlineLimit" }],
      ["--sort-by <value>", Option({ type: t.string() }), { key: "sortBy" }],
      ["<source-file>", Argument({ type: t.string() }), { key: "sourceFile" }],
      ["--[no-]rename", Option({ type: t.boolean() }), { key: "rename" }],
      ["--[no-]x", Option({ negatable: true }), { value: false }],
      ["--x", Option({ type: t.boolean(), negatable: false })],
      ["--x", Option(), { value: false }],
      ["--x (required)", Option({ type: t.boolean(), required: true })],
      ["--no-cache", Option({ type: t.boolean() }), { key: "noCache" }],
    ];
    for (const [row, decorator, settings] of ROWS)
      it(`reads ${row}`, () => expect(firstRow(helpOf(decorator, settings))).to.equal(row));
  });

  it("names an argument in an error as in its row", () => {
    class App {
      @Argument({ type: t.string(), valueName: "<key>=<value>" }) pair;
    }
    expect(tryParse(App, [], quiet()).text).to.contain("missing required argument '<key>=<value>'");
  });

  describe("notes", () => {
    const option = () => Option({ type: t.string({ pattern: /^[ -~]*$/ }), env: "X", description: "Name" });
    const row = (notes) => firstRow(helpOf(option(), { value: "a", io: { help: { notes } } }));

    it("are switched off by kind, or all at once", () => {
      expect(row({ env: true })).to.equal("--x <x> Name (text matching /^[ -~]*$/; default: a; env: X)");
      expect(row({ pattern: false, env: false })).to.equal("--x <x> Name (default: a)");
      expect(row(false)).to.equal("--x <x> Name");
    });

    it("are dimmed on each line by itself", () => {
      const [plain, colored] = [false, true].map((color) => helpOf(option(), { io: { width: 44, color } }));
      expect(colored)
        .to.contain("Name \x1b[2m(text matching /^[\x1b[0m\n")
        .and.contain("  \x1b[2m-~]*$/; env: X)\x1b[0m\n");
      expect(stripVTControlCharacters(colored)).to.equal(plain);
    });
  });

  describe("with a default command", () => {
    @Command({ description: "Serve a folder" })
    class Serve {
      @Option("-p", "--port") port = 80;
      @Option("-v", "--vhost") vhost = "";
      @Argument() root = ".";
    }
    function siteWith(fallback) {
      @Command({ name: "site" })
      class Site {
        @Option("-v") verbose = false;
        @SubCommand([fallback], { default: fallback }) command;
      }
      return Site;
    }

    it("shows its arguments and options, under the names that reach them", () => {
      expect(exitText(siteWith(Serve), "--help")).to.equal(text`
        Usage: site [options] [command]
               site [options] [root]

        Commands:
          serve                Serve a folder (default)

        Options:
          -v
          -h, --help           Show this help

        Arguments of serve, the default command:
          [root]               (default: .)

        Options of serve, the default command:
          -p, --port <port>    (default: 80)
              --vhost <vhost>

        Run 'site <command> --help' for more on a command.
        `);
    });

    it("does not name a hidden one", () => {
      @Command({ hidden: true })
      class Inner extends Serve {}
      expect(exitText(siteWith(Inner), "--help"))
        .to.contain("--port")
        .and.not.to.contain("inner");
    });
  });
});
