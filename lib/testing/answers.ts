import { ANSWER, type Answer, type Answering } from "../common/answers";
import { MASK, printable, quote } from "../common/escape";
import { ArgclassError, type Output } from "../index";

/** Answers each question with the next of `answers`, and writes the exchange where a prompt would draw it. */
export function answering(answers: readonly Answer[], stderr: Output): Answering {
  const left = [...answers];
  return {
    [ANSWER](question, isSecret) {
      const answer = left.shift();
      if (answer === undefined)
        throw new ArgclassError(`invoke: 'answers' has none left for ${quote(question)}.`);
      const shown =
        typeof answer === "boolean" ? (answer ? "yes" : "no") : [answer ?? "^C"].flat().join(", ");
      stderr.write(`? ${printable(question)} ${isSecret ? MASK : printable(shown)}\n`);
      return answer;
    },
  };
}
