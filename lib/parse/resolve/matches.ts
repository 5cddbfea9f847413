import type { Match } from "../../decorators/settings";
import { keysOf } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Occurrence, Parse } from "../state";
import { originAt, textAt } from "../words";

export function matchOf({ words }: Parse, { frame, parameter, count }: Occurrence, position: number): Match {
  const { field } = parameter as Parameter;
  return {
    word: textAt(words, position),
    origin: originAt(words, position),
    command: frame.node.path,
    field: field.owner.group ? keysOf(field).join(".") : field.key,
    count,
  };
}

/** A match for each word but `--`, in the order of the line. A cluster has one for each of its options. */
export function matchesOf(parse: Parse): Match[] {
  const found: [position: number, match: Match][] = [];
  for (const occurrence of parse.occurrences) {
    const { parameter, position, textPosition, more = [] } = occurrence;
    if (!parameter) continue;
    // The later values of a variadic option share the word with its name.
    const named = textPosition === position + 1 ? [position] : [];
    for (const at of [...named, textPosition, ...more]) found.push([at, matchOf(parse, occurrence, at)]);
  }
  for (const { children, node } of parse.frames) {
    children.forEach(({ position, node: { entry } }, index) => {
      if (position < 0 || !entry) return;
      const [word, origin] = [textAt(parse.words, position), originAt(parse.words, position)];
      found.push([position, { word, origin, command: node.path, field: entry.key, count: index + 1 }]);
    });
  }
  return found.sort(([a], [b]) => a - b).map(([, match]) => match);
}
