/** What the commands of the executable have in common. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Class } from "../common/class";
import { messageOf } from "../common/errors";
import { printable, quote } from "../common/escape";
import { resolvePath } from "../common/files/resolve-path";
import { ArgclassError, Argument, exit, Option, t, type ExitRequest, type RunContext } from "../index";
import { newRecorders, sandboxed } from "../testing/sandbox";
import { loadCommand } from "./load";

// 1 is the answer of `check`, so a failure has the code of a usage error, as with diff and grep.
const TROUBLE = 2;

export const troubleOver = (error: unknown): ExitRequest =>
  exit(TROUBLE, `error: ${messageOf(error).split("\n").map(printable).join("\n")}`);

/** A command that works on a class of the user's. */
export abstract class OnProgram {
  @Argument({ type: t.path(), description: "The compiled module, CommonJS or ES" })
  module!: string;

  @Argument({
    type: t.string(),
    optional: true,
    description: "The class, if the module has several programs",
  })
  export?: string;

  @Option({ type: t.string(), description: "The program's name, if its class has none" })
  name?: string;

  protected abstract work(context: RunContext): Promise<number>;

  async run(context: RunContext): Promise<number | ExitRequest> {
    try {
      return await this.work(context);
    } catch (error) {
      return troubleOver(error);
    }
  }

  /** Loads the class and uses it, out of reach of what its modules print or parse as they load. */
  protected async withProgram<T>(context: RunContext, use: (program: Class) => Promise<T>): Promise<T> {
    const { argv } = process;
    const results: T[] = [];
    // A module that calls `run` as it loads must not take our words for its own, and act on them.
    process.argv = [...argv.slice(0, 2), "--help"];
    const recorders = newRecorders();
    try {
      await sandboxed(recorders, async () => {
        results.push(await use(await loadCommand(this.module, this.export, context.cwd)));
        return 0;
      });
    } finally {
      process.argv = argv;
      context.stderr.write(recorders.stderr.text);
    }
    if (results.length) return results[0] as T;
    throw new ArgclassError(
      `${quote(this.module)} ended the process as it loaded; export the class from a module that does not parse`,
    );
  }
}

/** A command that makes one text from the class. */
export abstract class Generator extends OnProgram {
  @Option("-o", "--output", {
    type: t.path(),
    valueName: "file",
    description: "Write here, not to standard output",
  })
  output?: string;

  protected abstract generate(program: Class): Promise<string>;

  protected async work(context: RunContext): Promise<number> {
    const text = await this.withProgram(context, (program) => this.generate(program));
    if (this.output === undefined || this.output === "-") context.stdout.write(text);
    else write(resolvePath(context.cwd, this.output), this.output, text);
    return 0;
  }
}

function write(path: string, shown: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    const { code = messageOf(error) } = error as { code?: string };
    throw new ArgclassError(`cannot write ${quote(shown)} (${code})`, { cause: error });
  }
}
