/** The command that prints a script: `completion bash`. */
import { failDefinition } from "../common/errors";
import {
  Argument,
  Command,
  decorate,
  exit,
  t,
  tryParse,
  type ExitRequest,
  type PluginContext,
} from "../index";
import { quote } from "../common/escape";
import { wordsForCommand } from "../seam/index";
import { SCRIPTS } from "./scripts/index";
import { isShellName, SHELL_NAMES, SHELLS, type ShellName } from "./shells/shells";

export interface ScriptCommand {
  readonly name: string;
  readonly description: string;
}

export function answerCommand(
  argv: readonly string[],
  command: ScriptCommand,
  context: PluginContext,
): ExitRequest | undefined {
  const words = wordsAfterName(argv, command, context);
  if (!words) return undefined;
  const { env, messages } = context;
  const result = tryParse(classFor(command, context), upToOptionName(words), { env, messages, color: false });
  if (result.kind !== "ok") return exit(result.exitCode, result.text);
  return exit(0, SCRIPTS[result.value.shell](programName(context)));
}

/** An option here may be one of the program's, and its value a secret that the error would echo. */
function upToOptionName(words: readonly string[]): readonly string[] {
  const end = words.findIndex((word) => /^-/.test(word) && word !== "--");
  return end < 0 ? words : [...words.slice(0, end), /^--[^=]*|^-.?/su.exec(words[end] ?? "")?.[0] ?? ""];
}

/** If the program could take the name as a word of its own, only the exact line `<name> <shell>` is ours. */
const wordsAfterName = (argv: readonly string[], { name }: ScriptCommand, context: PluginContext) =>
  wordsForCommand(context, name, argv, (words) => words.length === 1 && isShellName(words[0]));

export const grammar = (argv: readonly string[], command: ScriptCommand, context: PluginContext) =>
  wordsAfterName(argv, command, context) && classFor(command, context);

/** The command is parsed like any other, which gives it help, errors and completion of its own. */
function classFor({ name, description }: ScriptCommand, { path }: PluginContext) {
  class Script {
    shell!: ShellName;
  }
  const fullName = [...path, name].join(" ");
  const examples = SHELL_NAMES.map((shell) => SHELLS[shell].loadLine(`${fullName} ${shell}`));
  decorate(
    Script,
    { shell: Argument({ type: t.choice(SHELL_NAMES) }) },
    Command({ name: fullName, description, examples }),
  );
  return Script;
}

/** zsh reads the name from a comment, where no quoting helps, so only names that need none are let through. */
function programName({ path, command }: PluginContext): string {
  const name = path.join(" ");
  if (/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+@:-]*$/u.test(name)) return name;
  failDefinition([
    `${command.name}: a shell cannot complete a program named ${quote(name)}; give @Command the name that users type.`,
  ]);
}
