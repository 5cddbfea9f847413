/** Part of scanning: words that the rules read as a value, though they look like a slip in an option's name. */
import { quote } from "../../common/escape";
import type { Parameter } from "../../model/model";
import type { Binding } from "../../model/names";
import { MOST_SUGGESTIONS, nearestOption } from "./unexpected-words";
import { splitAtEquals } from "../scan/recognise";
import { warn, type Parse } from "../state";
import { originAt, textAt } from "../words";

/** `-out` is `-o ut`, even beside `--out`. */
export function warnOfClusterTypo(parse: Parse, taker: Binding, value: string, position: number): void {
  const word = textAt(parse.words, position);
  const [name] = splitAtEquals(word);
  const meant = name.startsWith("-") && name !== taker.name && parse.frame.node.names.exact.get(`-${name}`);
  if (meant) warnOfValue(parse, taker, value, meant, position);
}

/** `--out --dryrun` names a file, even beside `--dry-run`. */
export function warnOfOptionTypo(parse: Parse, taker: Binding, value: string, position: number): void {
  if ((parse.diagnostics?.warnings.length ?? 0) >= MOST_SUGGESTIONS) return;
  const meant = nearestOption(parse.frame.node, splitAtEquals(value)[0]);
  if (meant) warnOfValue(parse, taker, value, meant, position);
}

function warnOfValue(parse: Parse, taker: Binding, value: string, meant: Binding, position: number): void {
  if ([taker, meant].some(({ target }) => (target as Partial<Parameter>).field?.secret)) return;
  const { messages } = parse.surroundings;
  warn(
    parse,
    messages.withHint(
      messages.takenAsValue(quote(value), quote(taker.name)),
      messages.didYouMean([quote(meant.name)]),
    ),
    originAt(parse.words, position),
  );
}
