/** Takes a line that is for the `config` command to its action. */
import { after, catching, type Awaitable } from "../../common/awaitable";
import type { Class } from "../../common/class";
import { MASK, printable } from "../../common/escape";
import { exit, tryParse, UsageError, type ExitRequest, type PluginContext } from "../../index";
import { secrecyOf, wordsForCommand } from "../../seam/index";
import { addressOf, typeAt } from "./keys/address";
import { set, unset } from "./actions/change";
import { ACTIONS, commandClass, type Request, type Summary } from "./grammar";
import { init } from "./actions/init";
import { get, list } from "./actions/read";
import { sessionOf, type Session } from "./session";
import { targetOf } from "./target";

const isAction = (word: string | undefined): boolean => ACTIONS.some((action) => action === word);

export function answer(
  argv: readonly string[],
  command: Summary,
  context: PluginContext,
): Awaitable<ExitRequest> | undefined {
  const session = sessionOf(context);
  const words = ownWords(argv, command, session);
  if (!words) return undefined;
  const { env, cwd, messages } = context;
  const parse = (line: readonly string[]) =>
    tryParse(commandClass(session, command), line, { env, cwd, messages, color: false });
  const result = parse(words);
  if (result.kind === "ok") return catching(() => act(session, result.value.request), asExit);
  const isRisky = result.kind === "error" && secrecyOf(context.command).mayHaveSecrets;
  const shown = isRisky ? parse(withoutValues(words)) : result;
  return exit(result.exitCode, shown.kind === "ok" ? messages.error : shown.text);
}

/** A program that has a use for the command's name loses only the lines in which an action follows it. */
function ownWords(argv: readonly string[], { name }: Summary, { context, option }: Session) {
  // The option that names a file may also come first, as it does before the program's own commands.
  let start = 0;
  for (let word; (word = argv[start]) && option.includes(word.replace(/=.*/s, ""));)
    start += word.includes("=") ? 1 : 2;
  const words = wordsForCommand(context, name, argv.slice(start), ([first]) => isAction(first));
  return words && (isAction(words[0]) ? words.toSpliced(1, 0, ...argv.slice(0, start)) : words);
}

/** An error echoes its line, where any word but the action, its key and the names of options may be a secret. */
const withoutValues = (words: readonly string[]): string[] =>
  words.map((word, index) => {
    if (word.startsWith("--format=") || words[index - 1] === "--format") return word;
    if (/^--?[^-]/.test(word))
      return word.startsWith("--") ? word.replace(/=.*/s, `=${MASK}`) : word.replace(/^-..+/s, `-${MASK}`);
    const isName = word === "--" || !index || (index === 1 && isAction(words[0]));
    return isName ? word.replace(/(?<=[=:\s]).+/s, MASK) : MASK;
  });

function act(session: Session, request: Request): Awaitable<ExitRequest> {
  const { action, key, value, format } = request;
  if (action === "path") return exit(0, `${printable(targetOf(session, request).path)}\n`);
  if (action === "init") return init(session, request, format);
  if (action === "list") return list(session, request);
  return after(addressOf(session, key), (address) => {
    if (action === "get") return get(session, request, address);
    return action === "set" ? set(session, request, address, value) : unset(session, request, address);
  });
}

function asExit(error: unknown): ExitRequest {
  if (error instanceof UsageError) return exit(error.exitCode, error.text);
  throw error;
}

/** For Tab. Once `set` has its key, the value completes as that field's does on the command line. */
export function grammar(
  argv: readonly string[],
  command: Summary,
  context: PluginContext,
): Awaitable<Class | undefined> {
  const session = sessionOf(context);
  const words = ownWords(argv, command, session);
  const key = words?.find(
    (word, index) => index && !word.startsWith("-") && !session.option.includes(words[index - 1] as string),
  );
  if (words?.[0] !== "set" || !key) return words && commandClass(session, command);
  return after(addressOf(session, key), ({ field, entry }) => {
    if (!field) return commandClass(session, command);
    const { complete } = field.parameters.find(({ settings }) => settings.complete)?.settings ?? {};
    return commandClass(session, command, { type: typeAt(field, entry), secret: field.secret, complete });
  });
}
