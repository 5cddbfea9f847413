import type { Concealed, Parse } from "./state";
import { originAt, textAt } from "./words";

/** Every place that holds a secret's value, or that may have been meant to. */
export function concealedIn({ occurrences, words, trouble }: Parse): Concealed[] {
  const values = occurrences.flatMap(({ parameter, text, textPosition, more = [] }) => {
    if (!parameter?.field.secret || text === undefined) return [];
    const first = {
      origin: originAt(words, textPosition),
      offset: textAt(words, textPosition).length - text.length,
    };
    return [first, ...more.map((position) => ({ origin: originAt(words, position), offset: 0 }))];
  });
  return [...values, ...(trouble?.concealed ?? [])];
}
