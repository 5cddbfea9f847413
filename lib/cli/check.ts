import { messageOf } from "../common/errors";
import { printable, quote } from "../common/escape";
import { resolvePath } from "../common/files/resolve-path";
import { readText } from "../common/files/read";
import { readDescription } from "../docs/description/read";
import { describeCommand, diffCommands, type Change, type Description } from "../docs/index";
import { ArgclassError, Command, Option, t, type RunContext } from "../index";
import { OnProgram } from "./generator";

@Command({
  name: "check",
  description:
    "Compare with a saved description\nExits with 1 if a change is breaking, and with 2 on trouble.",
  examples: ["argclass check dist/site.js Site --against site.cli.json"],
})
export class Check extends OnProgram {
  @Option("-a", "--against", {
    type: t.path(),
    required: true,
    valueName: "file",
    description: "What 'argclass describe' wrote for the last release",
  })
  against!: string;

  protected async work(context: RunContext): Promise<number> {
    const saved = readSaved(resolvePath(context.cwd, this.against), this.against);
    const name = this.name ?? saved.command.name;
    const changes = diffCommands(
      saved,
      await this.withProgram(context, (type) => describeCommand(type, { name })),
    );
    const breaking = changes.filter((change) => change.breaking);
    const others = changes.filter((change) => !change.breaking);
    context.stdout.write(list("Compatible changes:", others) + list("Breaking changes:", breaking));
    if (!breaking.length) context.stdout.write("No breaking changes.\n");
    return breaking.length ? 1 : 0;
  }
}

function readSaved(path: string, shown: string): Description {
  const text = readText(path, shown);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new ArgclassError(`${quote(shown)} is not JSON: ${printable(messageOf(error))}`, { cause: error });
  }
  // `diffCommands` would find the same faults, but could not name the file.
  readDescription(data, quote(shown));
  return data as Description;
}

function list(heading: string, changes: readonly Change[]): string {
  const lines = changes.map(({ path, message }) => `  ${printable(path.join(" "))}: ${message}\n`);
  return lines.length ? `${heading}\n${lines.join("")}` : "";
}
