import { printable, quote } from "../common/escape";
import { DefinitionError, ExitRequest, t, UsageError, type CommandContext } from "../index";
import { consents, getAnswer } from "./prompts";

/**
 * Asks a question that has yes or no for its answer, and no for its default. `--yes` answers it. If nobody is there,
 * or the person presses Ctrl-C, it throws what ends the command, with the code 2 or 130.
 */
export async function confirm(context: CommandContext, question: string): Promise<boolean> {
  const consent = consents.get(context);
  if (!consent) {
    throw new DefinitionError([
      "confirm() needs the very context that run was given, and prompts() in the 'use' of the command or a parent.",
    ]);
  }
  const { isGiven, option, messages } = consent;
  if (isGiven) return true;
  if (!context.interactive) {
    const message = option
      ? messages.unconfirmed(quote(question), quote(option))
      : `${messages.answerNeeded}: ${printable(question)}`;
    const issue = { code: "missing-required", message, origin: { kind: "source", name: "prompt" } } as const;
    throw new UsageError([issue], `${messages.error} ${message}\n`);
  }
  const type = t.boolean();
  const answer = await getAnswer(
    { field: "", text: question, type, secret: false, required: false, defaultValue: false },
    context,
    messages,
  );
  if (answer instanceof ExitRequest) throw answer;
  return typeof answer === "string" && type.parse(answer);
}
