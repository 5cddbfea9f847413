/** Answers a script's request. docs/completion.md describes the exchange. */
import { after, type Awaitable } from "../common/awaitable";
import { printable, quote } from "../common/escape";
import { exit, type ExitRequest, type PluginContext } from "../index";
import { commandOf } from "../seam/index";
import { answerCommand, type ScriptCommand } from "./command";
import type { Offer } from "./offer";
import { offersFor } from "./offers";
import { HEADER, REQUEST, VERSION } from "./request";
import { isShellName, SHELLS } from "./shells/shells";

/** Answers a request or the plugin's command. Any other line is the program's. */
export function answer(
  argv: readonly string[],
  command: ScriptCommand,
  context: PluginContext,
): Awaitable<ExitRequest> | undefined {
  return argv[0]?.startsWith(REQUEST)
    ? answerRequest(argv, command, context)
    : answerCommand(argv, command, context);
}

function answerRequest(
  argv: readonly string[],
  command: ScriptCommand,
  context: PluginContext,
): Awaitable<ExitRequest> {
  const [request = "", help, shell, ...rest] = argv;
  const version = request.slice(REQUEST.length);
  if (version !== VERSION || help !== "--help" || !isShellName(shell)) {
    const problem =
      version === VERSION
        ? `expected --help and the name of a shell after ${request}`
        : `the completion script speaks protocol ${quote(version)}, and this program speaks ${VERSION}`;
    const again = quote([...context.path, command.name, "<shell>"].join(" "));
    return exit(2, `${context.messages.error} ${problem}; print the script again with ${again}`);
  }

  const { plugins } = commandOf(context.command, () => context.path.join(" ")).model;
  const ask = (words: readonly string[], typed: string): Awaitable<Offer[]> => {
    const named = plugins.flatMap(({ commands = [] }) => commands).find(({ name }) => name === words[0]);
    return after(named?.grammar?.(words, context), (grammar) =>
      grammar
        ? offersFor({ ...context, command: grammar }, words.slice(1), typed)
        : offersFor(context, words, typed),
    );
  };
  return after(SHELLS[shell].answer(rest, ask, context), (records) =>
    exit(0, ["", HEADER, ...records.map((fields) => fields.map(printable).join("\t")), ""].join("\n")),
  );
}
