/** Which words a report must not show. */
import { MASK } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { mayHaveSecrets } from "../../model/secrets";
import { lineOf, type CommandNode } from "../../model/tree";
import { recognise } from "../scan/recognise";
import { diagnosticsOf, type Concealed, type Parse } from "../state";
import { nextWord, originAt, textAt } from "../words";

/** Every place that holds a secret's value, or that may have been meant to. */
export function concealedIn({ occurrences, words, diagnostics }: Parse): Concealed[] {
  const values = occurrences.flatMap(({ parameter, text, textPosition, more = [] }) => {
    if (!parameter?.field.secret || text === undefined) return [];
    const first = {
      origin: originAt(words, textPosition),
      offset: textAt(words, textPosition).length - text.length,
    };
    return [first, ...more.map((position) => ({ origin: originAt(words, position), offset: 0 }))];
  });
  return [...values, ...(diagnostics?.concealed ?? [])];
}

export const hasSecrets = (node: CommandNode): boolean =>
  lineOf(node).some(({ model }) => model.fields.some((field) => field.secret));

/** Whether any command of the program has a secret, or may have. */
export const maySeeSecrets = (parse: Parse): boolean =>
  (diagnosticsOf(parse).maySeeSecrets ??= mayHaveSecrets(parse.root.node.model.shape.type));

/** An unquoted secret with a space in it spills into the next word. Says whether this may be such a word. */
export function concealSpill(parse: Parse, origin: Origin): boolean {
  const last = parse.occurrences.at(-1);
  const parameter = last && (last.parameter ?? last.frame.node.model.arguments.at(-1));
  if (!parameter?.field.secret) return false;
  diagnosticsOf(parse).concealed.push({ origin, offset: 0 });
  return true;
}

/** What may be shown of a word that nothing took. After `--`, it may spell a secret's option. */
export function concealStray(parse: Parse, word: string, origin: Origin): string {
  if (concealSpill(parse, origin)) return MASK;
  const { binding: { target } = {}, attached } = recognise(parse.frame.node, word)?.at(-1) ?? {};
  if (typeof target !== "object" || !target.field.secret) return word;
  const offset = attached === undefined ? 0 : word.length - attached.length;
  diagnosticsOf(parse).concealed.push({ origin: offset ? origin : nextWord(parse.words).origin, offset });
  return offset ? word.slice(0, offset) + MASK : word;
}
