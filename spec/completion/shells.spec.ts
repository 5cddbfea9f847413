// Tab is pressed in real shells. A line that ends in Z shows whether a space followed the candidate.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { compileProgram } from "../support/programs";
import { requireTools } from "../support/tools";
import { BASH_COMPLETION, openTerminal } from "./terminal";

const FILES = {
  "work/notes.txt": "",
  "work/my file.txt": "",
  "work/my-folder/deep folder/it's $here.txt": "",
  "work/src.txt": "",
  "work/src/main.ts": "",
  "work/a:b=c.txt": "",
  "papers/thesis.tex": "",
};

const LINES = {
  "commands and options": [
    ["dep\tZ", "deploy", "Z"],
    ["--mod\trel\tZ", "--mode", "release", "Z"],
    ["--mode=rel\tZ", "--mode=release", "Z"],
    ["--mode=debug dep\tZ", "--mode=debug", "deploy", "Z"],
    ["--spe\tf\tZ", "--speed=fast", "Z"],
    ["--tabs --ta\tZ", "--tabs", "--tabs", "Z"],
    ["rep\t--we\tZ", "report", "--weekly", "Z"],
    ["'report' \"--we\tZ", "report", "--weekly", "Z"],
    ["--out '' dep\tZ", "--out", "", "deploy", "Z"],
    ["--colors red,\tZ", "--colors", "red,green", "Z"],
    ["--format JS\tZ", "--format", "json", "Z"],
    ["--format=YA\tZ", "--format=yaml", "Z"],
    ["--branch ma\tZ", "--branch", "main", "Z"],
    ["--noisy \tZ", "--noisy", "quiet", "Z"],
  ],
  "odd names": [
    ["i\tno\tZ", "if=notes.txt", "Z"],
    ["+\tZ", "+x", "Z"],
    [":v\tZ", ":vim", "Z"],
    ["-X\t5\tZ", "-Xmx512m", "Z"],
  ],
  "awkward values": [
    ["deploy db\tZ", "deploy", "db:up", "Z"],
    ["deploy db:\tZ", "deploy", "db:up", "Z"],
    ["deploy tw\tZ", "deploy", "two words", "Z"],
    ["deploy two\\ w\tZ", "deploy", "two words", "Z"],
    ["deploy 'two w\tZ", "deploy", "two words", "Z"],
    ['deploy "two w\tZ', "deploy", "two words", "Z"],
    ["--pick=db:u\tZ", "--pick=db:up", "Z"],
    ["--pick=tw\tZ", "--pick=two words", "Z"],
    ['--pick="tw\tZ', "--pick=two words", "Z"],
    ["deploy key=\tZ", "deploy", "key=value", "Z"],
    ["deploy user@h\tZ", "deploy", "user@host", "Z"],
    ["deploy 日\tZ", "deploy", "日本語", "Z"],
    ["deploy \\~t\tZ", "deploy", "~tilde", "Z"],
    ["deploy \"it'\tZ", "deploy", "it's", "Z"],
  ],
  "values that look like code": ["", "'", '"'].flatMap((quote) =>
    [
      "it's",
      'say "hi"',
      "sub$(touch pwned)",
      "tick`touch pwned`",
      "var$HOME",
      "back\\slash",
      "glob*[a]?{b,c}",
      "bang!!",
      "semi;&|<>#",
    ].map((value) => [`deploy ${quote}${value.slice(0, value === "it's" ? 2 : 3)}\tZ`, "deploy", value, "Z"]),
  ),
  paths: [
    ["copy no\tZ", "copy", "notes.txt", "Z"],
    ["copy my\\ \tZ", "copy", "my file.txt", "Z"],
    ['copy "my f\tZ', "copy", "my file.txt", "Z"],
    ["copy my-\t\t\tZ", "copy", "my-folder/deep folder/it's $here.txt", "Z"],
    ["copy a:b=\tZ", "copy", "a:b=c.txt", "Z"],
    ["--out=src/\tZ", "--out=src/main.ts", "Z"],
    ["--out=my\\ \tZ", "--out=my file.txt", "Z"],
    ["-ono\tZ", "-onotes.txt", "Z"],
    ["--into sr\tZ", "--into", "src/Z"],
    ["--into=sr\tZ", "--into=src/Z"],
    ["--into no\tZ", "--into", "noZ"],
    ["--mode no\tZ", "--mode", "noZ"],
    ["copy ../pap\t\tZ", "copy", "../papers/thesis.tex", "Z"],
    ["copy ~/pap\t\tZ", "copy", "<home>/papers/thesis.tex", "Z"],
    ["copy $HOME/pap\t\tZ", "copy", "<home>/papers/thesis.tex", "Z"],
  ],
  "the rest of the line": [
    ["--mode rel deploy\x02\x02\x02\x02\x02\x02\x02\t", "--mode", "release", "deploy"],
    ['--out "$(touch pwned)" dep\t\x01\x0bapp Z', "Z"],
  ],
};

// The second way to load a script changes how it is reached, so a few lines are enough for it.
const FEW_LINES = {
  "a few lines": [
    ["--mode=rel\tZ", "--mode=release", "Z"],
    ["deploy db:\tZ", "deploy", "db:up", "Z"],
    ["deploy tw\tZ", "deploy", "two words", "Z"],
    ["copy ~/pap\t\tZ", "copy", "<home>/papers/thesis.tex", "Z"],
  ],
};

const NOT_IN_FISH = {
  "redirections, and a ~ inside a word": [
    ["2>/dev/null dep\tZ", "deploy", "Z"],
    ["--mode > /dev/null rel\tZ", "--mode", "release", "Z"],
    ["--out=~/pap\t\tZ", "--out=<home>/papers/thesis.tex", "Z"],
  ],
};

const ONLY_IN_BASH = {
  "what the program does in bash's place": [
    ["--half a\t\\&\tZ", "--half", "a&b", "Z"],
    ['copy "my-\t\t\tZ', "copy", "my-folder/deep folder/it's $here.txt", "Z"],
    ["--mode <no\tZ", "--mode", "Z"],
  ],
};

const SETUPS = [
  {
    title: "bash",
    shell: "bash",
    startup: 'set -u; eval "$(app completion bash)"',
    topics: { ...LINES, ...NOT_IN_FISH, ...ONLY_IN_BASH },
  },
  {
    title: "bash with bash-completion, from its folder",
    shell: "bash",
    needs: [BASH_COMPLETION],
    startup: `. ${BASH_COMPLETION}`,
    saveAs: ".local/share/bash-completion/completions/app",
  },
  {
    title: "zsh, sourced",
    shell: "zsh",
    startup: "autoload -Uz compinit; compinit -u; source <(app completion zsh)",
    topics: { ...LINES, ...NOT_IN_FISH },
  },
  {
    title: "zsh, from $fpath",
    shell: "zsh",
    startup: "fpath=(~/.zfunc $fpath); autoload -Uz compinit; compinit -u",
    saveAs: ".zfunc/_app",
  },
  {
    title: "fish, from its folder",
    shell: "fish",
    saveAs: ".config/fish/completions/app.fish",
    topics: LINES,
  },
];

describe("completion in a real shell", () => {
  let program;

  before(() => (program = compileProgram("app", { file: "spec/completion/app.ts" })));

  for (const { title, shell, needs = [], startup, saveAs, topics = FEW_LINES } of SETUPS) {
    describe(title, () => {
      let terminal;
      const list = shell === "bash" ? "\t\t" : "\t";

      before(async function () {
        requireTools(this, "tmux", shell, ...needs);
        const script = execFileSync(process.execPath, [program, "completion", shell], { encoding: "utf8" });
        const files = { ...FILES, ...(saveAs && { [saveAs]: script }) };
        terminal = await openTerminal({ shell, program, startup, files });
      });

      afterEach(() => expect(existsSync(join(terminal.home, "work", "pwned")), "text was run").to.be.false);

      after(() => terminal?.close());

      for (const [topic, lines] of Object.entries(topics)) {
        describe(topic, () => {
          for (const [keys, ...words] of lines) {
            it(JSON.stringify(keys), async () => {
              const expected = words.map((word) => word.replace("<home>", terminal.home));
              expect(await terminal.wordsAfter(`app ${keys}`)).to.deep.equal(expected);
            });
          }
        });
      }

      it("completes after another command, an assignment, or the program's path", async () => {
        for (const start of ["true; app", "true | A=1 app", "../bin/app", "~/bin/app", "nice app"]) {
          if (start === "nice app" && title === "bash") continue;
          expect(await terminal.wordsAfter(`${start} --mode=r\tZ`), start).to.deep.equal([
            "--mode=release",
            "Z",
          ]);
        }
      });

      it("shows descriptions as they were written", async () => {
        const screen = await terminal.screenAfter(`app de${list}`, "%F{red}");
        expect(screen).to.include(`it's [a], "b": $HOME`);
        expect(screen).to.include("$(touch pwned) `touch pwned` a\\b %F{red}");
      });

      it("leaves the prompt alone when complete throws", async () => {
        const screen = await terminal.screenAfter("app --broken \tZ", "Z");
        expect(screen.trim()).to.match(/^\[\d+\] app --broken Z$/);
      });
    });
  }
});
