/** How the program was started: its words, its name and its working directory. */
import type { Class } from "../../common/class";
import { rootNode, type CommandNode } from "../../model/tree";
import { binName } from "./bin-name";

/** Whether `process.argv` names a script before the words. Under `node -e` and in a packaged Electron app it does not. */
function hasScript(): boolean {
  const { versions, execArgv, env, defaultApp } = process as NodeJS.Process & { defaultApp?: boolean };
  if (versions.electron && !defaultApp && !env.ELECTRON_RUN_AS_NODE) return false;
  return !execArgv.some((word) => /^-(e|pe?|-eval|-print)(=|$)/.test(word));
}

export const processArgv = (): string[] => process.argv.slice(hasScript() ? 2 : 1);

let known: { script: string | undefined; name: string } | undefined;

/** What the user typed to start the program, as far as that can be told. The first call may read files. */
export function programName(): string {
  const script = process.argv[1];
  if (!known || known.script !== script) {
    const file = hasScript() ? script : process.versions.electron && process.argv[0];
    known = { script, name: file ? binName(file) : "cli" };
  }
  return known.name;
}

export function workingDirectory(): string {
  try {
    return process.cwd();
  } catch {
    // It was deleted. This is Linux's name for it, and on any system no file can be found or made there.
    return "/proc/self/cwd";
  }
}

export const commandOf = (type: Class, name = programName): CommandNode => rootNode(type, name);
