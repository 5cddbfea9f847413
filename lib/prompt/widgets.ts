/** Draws a question in the form that fits its type, with @clack/prompts. */
import type { Answer } from "../common/answers";
import { printable } from "../common/escape";
import { exit, type ExitRequest, type Question, type Terminal, type ValueType } from "../index";
import type { Wording } from "./messages";
import { whileAnswerable, type Screen } from "./terminal";

type Clack = NonNullable<Awaited<ReturnType<typeof loadClack>>>;

async function loadClack() {
  try {
    return await import("@clack/prompts");
  } catch (error) {
    if (/MODULE_NOT_FOUND$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

export async function show(
  question: Question,
  terminal: Terminal,
  messages: Wording,
): Promise<Answer | ExitRequest> {
  const clack = await loadClack();
  if (!clack) return exit(1, `${messages.error} ${messages.promptsNeed("@clack/prompts")}`);
  return whileAnswerable(terminal, async (screen) => {
    if (question.refusal) clack.log.error(question.refusal, screen);
    const answer = await widgetFor(clack, question, screen, messages);
    return typeof answer === "symbol" ? null : (answer ?? "");
  });
}

const optionsOf = ({ constraints: { choices = [] } }: ValueType) =>
  choices.map((value) => ({ value, label: printable(value) }));

function widgetFor(
  clack: Clack,
  { text, type, secret, required, defaultValue }: Question,
  screen: Screen,
  messages: Wording,
): Promise<Answer | symbol | undefined> {
  const common = { ...screen, message: printable(text) };
  const [item] = type.kind === "list" ? (type.items ?? []) : [];
  const shownDefault = defaultValue === undefined || defaultValue === null ? "" : type.format(defaultValue);
  // Not even the length is shown.
  if (secret) return clack.password({ ...common, mask: "" });
  if (type.kind === "boolean") {
    const [active, inactive] = [messages.yesAnswer, messages.noAnswer];
    return clack.confirm({ ...common, active, inactive, initialValue: defaultValue === true });
  }
  if (type.kind === "choice") {
    const none = required || shownDefault ? [] : [{ value: "", label: messages.noChoice }];
    return clack.select({ ...common, options: [...none, ...optionsOf(type)], initialValue: shownDefault });
  }
  if (item?.kind === "choice") {
    const initialValues = ((defaultValue ?? []) as unknown[]).map((value) => item.format(value));
    return clack.multiselect({ ...common, options: optionsOf(item), initialValues, required: false });
  }
  const placeholder = printable(shownDefault);
  // The default is shown as the answer, but not read back from its text.
  return clack
    .text({ ...common, placeholder, defaultValue: placeholder })
    .then((answer) => (answer === placeholder && !required ? "" : answer));
}
