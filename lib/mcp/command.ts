/** The command that starts the server: `app [options] mcp [options]`. */
import { quote } from "../common/escape";
import { Command, createParser, decorate, exit } from "../index";
import type { ExitRequest, PluginContext, UsageError } from "../index";
import { commandOf, optionsBeside, stoppedParse } from "../seam/index";
import { wordingOf } from "./messages";
import { serve } from "./server";

interface Listing {
  readonly name: string;
  readonly description: string;
}

/**
 * `intercept` can only answer with an exit, so a request to serve is an exit that says `run` is needed. Under `run`,
 * `serveIfAsked` finds it here, with the program's options, and serves in its place.
 */
const requests = new WeakMap<object, readonly string[]>();

export function answer(
  argv: readonly string[],
  { name, description }: Listing,
  context: PluginContext,
): ExitRequest | Promise<ExitRequest> | undefined {
  const messages = wordingOf(context.messages);
  const found = optionsBeside(context, argv, name);
  if (!found) return undefined;
  if (found.asksForHelp) {
    const program = context.path.join(" ");
    const settings = { name: `${program} ${name}`, description, epilog: messages.serverOptions(program) };
    const io = { env: context.env, messages, color: false };
    return exit(0, createParser(decorate(class {}, {}, Command(settings)), io).help());
  }
  if (!found.options) return exit(2, `${messages.error} ${messages.onlyOptions(quote(name))}`);
  const request = exit(0, messages.needsRun(quote(name)));
  requests.set(request, found.options);
  // A promise, so that `parseInto` throws its error about needing `parseAsync` or `run`.
  return Promise.resolve(request);
}

export function serveIfAsked(
  reason: ExitRequest | UsageError,
  context: PluginContext,
): Promise<ExitRequest | UsageError> | undefined {
  const words = requests.get(reason);
  if (!words) return undefined;
  const root = commandOf(context.command, () => context.path.join(" "));
  const { io, target } = stoppedParse(context);
  return serve({ root, words, io, target }, wordingOf(context.messages));
}
