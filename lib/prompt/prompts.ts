import { ANSWER, type Answering } from "../common/answers";
import { decorate, exit, ExitRequest, Option } from "../index";
import type { CommandContext, Plugin, Question, RawValue, Terminal } from "../index";
import { wordingOf, type Wording } from "./messages";
import { show } from "./widgets";

/** The settings of `prompts`. */
export interface PromptSettings {
  /** The names of the flag that answers `confirm`. Defaults to `["--yes"]`; with `[]` there is none. */
  yes?: readonly string[];
  /** The names of the flag that forbids questions. Defaults to `["--no-input"]`; with `[]` there is none. */
  noInput?: readonly string[];
}

/** What `confirm` needs of the plugin. */
interface Consent {
  readonly isGiven: boolean;
  readonly option: string | undefined;
  readonly messages: Wording;
}

export const consents = new WeakMap<CommandContext, Consent>();

/** A plugin that asks a person for each missing value of a field marked `prompt`, and that `confirm` needs. */
export function prompts({ yes = ["--yes"], noInput = ["--no-input"] }: PromptSettings = {}): Plugin {
  class Flags {
    yes = false;
    noInput = false;
  }
  // Consent is for one run, so no variable or file may give it.
  const flag = (names: readonly string[], description: string) =>
    names.length ? Option(...names, { description, negatable: false, cliOnly: true }) : [];
  decorate(Flags, {
    yes: flag(yes, "Answer yes to every confirmation"),
    noInput: flag(noInput, "Never ask; fail if an answer is needed"),
  });
  return {
    name: "prompts",
    options: [Flags],
    load(context) {
      if (context.optionsOf(Flags).noInput) context.disablePrompts();
      return [];
    },
    ask: (question, terminal, { messages }) => getAnswer(question, terminal, wordingOf(messages)),
    around(next, context, own) {
      const messages = wordingOf(own.messages);
      consents.set(context, { isGiven: own.optionsOf(Flags).yes, option: yes.at(-1), messages });
      return next();
    },
  };
}

/** Asks until there is an answer, or the question may go without one. */
export async function getAnswer(
  question: Question,
  terminal: Terminal,
  messages: Wording,
): Promise<RawValue | ExitRequest | undefined> {
  const { text, secret, refusal, required } = question;
  const scripted = (terminal.stdin as Answering)[ANSWER];
  if (scripted && refusal) terminal.stderr.write(`${refusal}\n`);
  const answer = scripted ? scripted(text, secret) : await show(question, terminal, messages);
  if (answer === null) return exit(130);
  if (answer instanceof ExitRequest) return answer;
  if (typeof answer === "boolean") return String(answer);
  if (answer !== "") return answer;
  return required
    ? getAnswer({ ...question, refusal: messages.answerNeeded }, terminal, messages)
    : undefined;
}
