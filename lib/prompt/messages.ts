import type { Messages } from "../common/messages";

const english = {
  yesAnswer: "Yes",
  noAnswer: "No",
  noChoice: "(none)",
  answerNeeded: "an answer is required",
  promptsNeed: (name: string) => `prompts need the package '${name}'; install it with: npm install ${name}`,
  unconfirmed: (question: string, option: string) =>
    `nobody can be asked ${question}; to answer yes, give ${option}`,
};

type PromptMessages = typeof english;

declare module "../common/messages" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Messages extends Partial<PromptMessages> {}
}

/** The core's sentences and these. */
export type Wording = Messages & PromptMessages;

export const wordingOf = (messages: Messages): Wording => ({ ...english, ...messages });
