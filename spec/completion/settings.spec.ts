// Completion in shells that their users have set up.
import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith } from "../support/files";
import { compileProgram } from "../support/programs";
import { requireTools } from "../support/tools";
import { openTerminal } from "./terminal";

const FILES = {
  "work/Readme.md": "",
  "work/Makefile": "",
  "work/makeup.txt": "",
  "work/My Docs/Plan_a.txt": "",
  "papers/Thesis.tex": "",
};
const ANY_CASE = ["read\t", "READ\t", "my\tpl\t", "~/papers/th\t", "$HOME/papers/th\t", "make\t", "Make\t"];
const ODD_OPTIONS =
  "ksh_arrays rc_quotes sh_word_split sh_glob glob_subst no_unset rc_expand_param ksh_glob ignore_braces " +
  "no_multibyte posix_identifiers csh_junkie_quotes no_short_loops warn_create_global no_function_argzero";

const SETUPS = [
  { shell: "bash", startup: 'eval "$(app completion bash)"', paths: ["read\t", "Read\t"] },
  {
    shell: "bash",
    settings: "bind 'set completion-ignore-case on'; bind 'set completion-map-case on'",
    startup: 'eval "$(app completion bash)"',
    paths: [...ANY_CASE, "my\tplan-\t", '"read\t'],
  },
  { shell: "fish", startup: "app completion fish | source", paths: [...ANY_CASE, "adme\t", "rdm\t"] },
  {
    shell: "zsh",
    settings: `autoload -Uz compinit; compinit -u; zstyle ':completion:*' matcher-list 'm:{a-z}={A-Z}'; setopt ${ODD_OPTIONS}`,
    startup: "source <(app completion zsh)",
    paths: ["read\t", "my\tpl\t"],
  },
];

describe("completion under a shell's settings", () => {
  let program;
  before(() => (program = compileProgram("app", { file: "spec/completion/app.ts" })));

  for (const { shell, settings = "", startup, paths } of SETUPS) {
    describe(`${shell}${settings && ", adjusted"}`, () => {
      let terminal;
      before(async function () {
        requireTools(this, "tmux", shell);
        terminal = await openTerminal({ shell, program, files: FILES, startup: `${settings}\n${startup}` });
        // Under another name the program has no script, so the shell completes by itself.
        symlinkSync("app", join(terminal.home, "bin", "plain"));
      });
      after(() => terminal?.close());

      for (const keys of paths) {
        it(`completes ${JSON.stringify(keys)} as the shell does`, async () => {
          const own = await terminal.wordsAfter(`plain copy ${keys}Z`);
          expect(own).to.have.length.above(1);
          expect(await terminal.wordsAfter(`app copy ${keys}Z`)).to.deep.equal(own);
        });
      }

      it("completes commands, values and attached paths", async () => {
        const words = await terminal.wordsAfter(`app --mode=r\t--out=${settings ? "r" : "R"}ead\tdep\ttw\tZ`);
        expect(words).to.deep.equal(["--mode=release", "--out=Readme.md", "deploy", "two words", "Z"]);
      });
    });
  }

  it("defines the same zsh function under each option, and whatever the aliases", function () {
    requireTools(this, "zsh");
    const script = execFileSync(process.execPath, [program, "completion", "zsh"], { encoding: "utf8" });
    const check = `
      compdef() { registered="$*" }
      load() { source ./script; emulate -R zsh; print -r -- $registered $functions[_argclass_app] }
      expected=$(load)
      [[ $expected == '_argclass_app app '*_describe* ]] || print nothing is defined
      for name in \${(k)options:#(exec|interactive|monitor|onecmd|singlecommand|stdin|shinstdin|zle|restricted|verbose|xtrace|sourcetrace|privileged)}; do
        [[ $options[$name] == on ]] && name=no$name
        [[ $(setopt $name; load) == "$expected" ]] || print $name
      done
      [[ $(alias local=false read=false _files=false; alias -g expl=x; load) == "$expected" ]] || print aliases`;
    const { stdout, stderr } = spawnSync("zsh", ["-fc", check], {
      cwd: folderWith({ script }),
      encoding: "utf8",
    });
    expect(stdout + stderr).to.equal("");
  });
});
