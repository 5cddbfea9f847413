// One command in a private tmux server.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { folderWith } from "./files";

// Short of mocha's own limit, so that a failure shows the screen.
const PATIENCE = 45_000;

const open = [];
export function closeScreens() {
  for (const tmux of open.splice(0)) tmux("kill-server");
}

/** Runs a bash line. The screen then shows its status, and whether the terminal's modes are as they were. */
export function onScreen(line, env = {}) {
  const folder = folderWith();
  const tmux = (...words) =>
    execFileSync("tmux", ["-u", "-S", join(folder, "tmux"), "-f", "/dev/null", ...words], {
      cwd: folder,
      env: { HOME: folder, PATH: process.env.PATH, LANG: "C.UTF-8", ...env },
      encoding: "utf8",
    });
  const script = `trap : INT; modes=$(stty -g); ${line}
    status=$?; [ "$(stty -g)" = "$modes" ] && modes=kept; echo "[status $status, modes $modes]"; exec cat`;
  tmux("new-session", "-d", "-x", "100", "-y", "50", "bash", "--norc", "-c", script);
  open.push(tmux);

  async function waitFor(text) {
    const deadline = Date.now() + PATIENCE;
    for (let shown; ; await pause(40)) {
      if ((shown = tmux("capture-pane", "-p", "-J")).includes(text)) return shown;
      if (Date.now() > deadline) throw new Error(`the screen never showed '${text}':\n${shown.trimEnd()}`);
    }
  }
  return {
    waitFor,
    /** Once `text` shows, presses keys as tmux names them. */
    async answer(text, ...keys) {
      await waitFor(text);
      tmux("send-keys", ...keys);
    },
    async end() {
      const screen = await waitFor("[status");
      const [, status, modes] = /\[status (\d+), modes (.*)\]/.exec(screen);
      const hasCursor = tmux("display-message", "-p", "#{cursor_flag}").trim() === "1";
      return { screen, status: Number(status), isRestored: modes === "kept" && hasCursor };
    },
  };
}
