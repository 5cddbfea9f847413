// A real shell in a private tmux server, with a home of its own.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { folderWith } from "../support/files";

export const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";

// Each prompt clears the screen and shows a new number, so a spec can tell that the shell is reading again.
const CLEAR = String.raw`printf '\033[H\033[2J'`;
const SHELLS = {
  bash: {
    command: "bash --noprofile --rcfile .bashrc",
    file: ".bashrc",
    prompt: `n=0; PROMPT_COMMAND="n=\\$((n + 1)); ${CLEAR}"; PS1='[$n] '`,
  },
  zsh: {
    command: "zsh --no-globalrcs",
    file: ".zshrc",
    prompt: `n=0; precmd() { PS1="[$((++n))] "; ${CLEAR} }; bindkey -e`,
  },
  fish: {
    command: "fish",
    file: ".config/fish/config.fish",
    prompt: `set -g fish_greeting; set -g fish_autosuggestion_enabled 0; set -g n 1
      function fish_prompt; echo "[$n] "; end
      function count_up --on-event fish_postexec; set n (math $n + 1); ${CLEAR}; end`,
  },
};

// Short of mocha's own limit, so that a failure shows the screen.
const PATIENCE = 45_000;

/** Run in earnest, `app` only records its words, which saves starting Node for it. */
const launcherOf = (program) => `#!/bin/sh
case $1 in --argclass-complete=* | completion) exec '${process.execPath}' '${program}' "$@" ;; esac
printf '%s\\0' "$@" > "$HOME/argv"
`;

/** `startup` goes into the shell's start-up file, and `files` into its home. It starts in `~/work`. */
export async function openTerminal({ shell, program, startup = "", files = {} }) {
  const { command, file, prompt } = SHELLS[shell];
  const home = folderWith({
    ...files,
    [file]: `${prompt}\n${startup}\ncd work\n`,
    "work/.keep": "",
    "bin/.keep": "",
    // Without this folder, fish starts to read every man page.
    ".local/share/fish/generated_completions/.keep": "",
  });
  writeFileSync(join(home, "bin", "app"), launcherOf(program), { mode: 0o755 });
  const env = {
    HOME: home,
    PATH: [join(home, "bin"), process.env.PATH].join(delimiter),
    LANG: "C.UTF-8",
    SHELL: "/bin/sh",
  };
  const tmux = (...words) =>
    execFileSync("tmux", ["-u", "-S", join(home, "tmux"), "-f", "/dev/null", ...words], {
      cwd: home,
      env,
      encoding: "utf8",
    });
  const screen = () => tmux("capture-pane", "-p", "-J");
  const type = (keys) => tmux("send-keys", "-H", ...Buffer.from(keys).toString("hex").match(/../g));

  async function waitFor(text) {
    const deadline = Date.now() + PATIENCE;
    for (let shown; ; await pause(40)) {
      if ((shown = screen()).includes(text)) return shown;
      if (Date.now() > deadline) throw new Error(`${shell} never showed '${text}':\n${shown.trimEnd()}`);
    }
  }

  let prompts = 0;
  const nextPrompt = () => waitFor(`[${++prompts}]`);
  async function enter(keys) {
    type(`${keys}\r`);
    await nextPrompt();
  }

  tmux("new-session", "-d", "-x", "120", "-y", "40", command);
  const close = () => tmux("kill-server");
  await nextPrompt().catch((error) => {
    close();
    throw error;
  });
  return {
    home,
    close,

    /** Types a line, in which `\t` is the Tab key, and returns the words that the program got. */
    async wordsAfter(keys) {
      writeFileSync(join(home, "argv"), "");
      await enter(keys);
      return readFileSync(join(home, "argv"), "utf8").split("\0").slice(0, -1);
    },

    /** Types keys, and returns the screen once it shows `text`. Then drops the line. */
    async screenAfter(keys, text) {
      type(keys);
      const shown = await waitFor(text);
      await enter("\x05\x15true");
      return shown;
    },
  };
}
