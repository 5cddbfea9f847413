/** Checks one of a command's `examples` against the program. */
import type { Class } from "../common/class";
import { messageOf } from "../common/errors";
import { quote } from "../common/escape";
import { fallbackName } from "../docs/tree";
import { exit, ExitRequest, UsageError, type Issue } from "../index";
import { checkLine } from "../seam/index";
import type { TestIo } from "./invoke";
import { newRecorders, sandboxed } from "./sandbox";
import { commandsIn, type ShellWord } from "./shell";

const ASSIGNMENT = /^[a-z_]\w*=/i;
/** Programs that run the words after them as a command. */
const LAUNCHERS = new Set(["sudo", "doas", "env", "time", "nohup", "exec", "xargs", "npx", "node", "watch"]);
// Put in place of the sentence for a file that is not there, to tell that issue from the others.
const ABSENT = "<the reader's own file>";

interface Call {
  readonly env: Record<string, string>;
  readonly words: readonly ShellWord[];
}

/** What is wrong with an example. `name` is the program's, if its class has one. */
export async function faultsOf(
  example: string,
  root: Class,
  name: string | undefined,
  io: TestIo,
): Promise<string[]> {
  const commands = commandsIn(example.replace(/^\s*\$ /, ""));
  if (!commands) return ["a quote is not closed"];
  const program = name ?? guessName(commands, fallbackName(root));
  const calls = commands.flatMap((words) => callIn(words, program) ?? []);
  if (!calls.length) return [`it does not run ${quote(program)}; start it with the program's name`];
  const faults: string[] = [];
  for (const call of calls) faults.push(...(await faultsOfCall(call, root, io)));
  return faults;
}

const baseName = ({ text }: ShellWord): string => text.replace(/^.*\/|\.[cm]?[jt]s$/g, "");

/** A class with no name may run under any. It is `fallback` if the example runs that, else the first program in it. */
function guessName(commands: readonly (readonly ShellWord[])[], fallback: string): string {
  const first = commands[0]?.find(({ text }) => !ASSIGNMENT.test(text) && !LAUNCHERS.has(text));
  const isFallback = commands.some((words) => callIn(words, fallback));
  return isFallback || !first || first.text.startsWith("-") ? fallback : baseName(first);
}

function callIn(words: readonly ShellWord[], program: string): Call | undefined {
  const names = program.split(" ");
  const start = words.findIndex((_, at) =>
    names.every((name, index) => {
      const word = words[at + index];
      return word && (word.text === name || baseName(word) === name);
    }),
  );
  const before = words.slice(0, Math.max(0, start));
  const launcher = before.find(({ text }) => !ASSIGNMENT.test(text));
  if (start < 0 || (launcher && !LAUNCHERS.has(launcher.text))) return undefined;
  const assignments = before.flatMap(({ text }): [string, string][] => {
    const [prefix] = ASSIGNMENT.exec(text) ?? [];
    return prefix ? [[prefix.slice(0, -1), text.slice(prefix.length)]] : [];
  });
  return { env: Object.fromEntries(assignments), words: words.slice(start + names.length) };
}

async function faultsOfCall({ env, words }: Call, root: Class, given: TestIo): Promise<string[]> {
  const recorders = newRecorders();
  const messages = { ...given.messages, notFound: () => ABSENT };
  const io = {
    ...given,
    ...recorders,
    env: { ...given.env, ...env },
    messages,
    // The parser asks this only of a line that lacks nothing but answers to prompts, and such an example is sound.
    get interactive(): boolean {
      throw exit(0);
    },
  };
  const argv = words.map(({ text }) => text);
  const isUnknowable = ({ code, message, origin }: Issue) =>
    message.includes(ABSENT) ||
    (code === "invalid-value" && origin.kind === "argv" && words[origin.index]?.isExpanded === true) ||
    (code === "invalid-value" && origin.kind === "env" && /[$`]/.test(env[origin.name] ?? ""));
  try {
    const exitCode = await sandboxed(recorders, async () => {
      await checkLine({ command: root, name: fallbackName(root), argv, io });
      return 0;
    });
    return exitCode ? [`it exits with ${exitCode}`] : [];
  } catch (error) {
    if (error instanceof UsageError)
      return error.issues.filter((issue) => !isUnknowable(issue)).map(({ message }) => message);
    if (error instanceof ExitRequest) return error.exitCode ? [`it exits with ${error.exitCode}`] : [];
    return [`parsing it threw ${quote(messageOf(error))}`];
  }
}
