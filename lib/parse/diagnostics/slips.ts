/** Words that the rules accept, though they were probably meant otherwise. Each draws one warning at most. */
import { quote } from "../../common/escape";
import { attach } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { ValueType } from "../../values/value-type";
import { recognise, splitAtEquals } from "../scan/recognise";
import { longNameIn, namesPassedCommand } from "../scan/suspects";
import { diagnosticsOf, warn, type Occurrence, type Parse } from "../state";
import { originAt, textAt } from "../words";
import { attachedForm, didYouMean, MOST_SUGGESTIONS, nearestOption, optionBehind, splitHint } from "./hints";

/** An occurrence that has a value, and a field to put it in. */
type Taken = Occurrence & { readonly parameter: Parameter; readonly text: string };

export function warnOfSlips(parse: Parse, suspects: readonly number[]): void {
  const { messages } = parse.surroundings;
  for (const index of suspects) {
    if (diagnosticsOf(parse).warnings.length >= MOST_SUGGESTIONS) return;
    const occurrence = parse.occurrences[index] as Occurrence;
    // The later words of a tuple have no parameter. A secret may hold any text, and must not be shown.
    if (!occurrence.parameter || occurrence.parameter.field.secret) continue;
    const taken = occurrence as Taken;
    const { name, text, frame, textPosition } = taken;
    const problem = name
      ? messages.takenAsValue(quote(text), quote(name))
      : messages.takenAsArgument(quote(text));
    const origin = originAt(parse.words, textPosition);
    if (hasEscapedQuote(taken)) {
      warn(parse, messages.withHint(problem, messages.escapedQuote), origin);
      continue;
    }
    const hint = name ? valueHint(parse, taken) : argumentHint(parse, taken, parse.occurrences[index - 1]);
    if (!hint) continue;
    const advice = name
      ? messages.keepValue(quote(attach(name, text)))
      : frame.node.model.afterDashes
        ? undefined
        : messages.keepArgument;
    warn(parse, messages.withHint(problem, hint), origin, advice);
  }
}

/** Windows reads the end of `"C:\my dir\"` as a quote that is part of the word, and goes on to the next. */
function hasEscapedQuote({ text, parameter, frame }: Taken): boolean {
  const [, path, next] = /^([^"]+)"(?:$|\s+([^\s"]+)[^"]*$)/.exec(text) ?? [];
  if (!path) return false;
  if (/^([a-z]:|\.\.?\\|\\\\)/i.test(path) && /^.:$|\\/.test(path)) return true;
  return isPath(parameter.field.type) && (path.includes("\\") || !!recognise(frame.node, next ?? ""));
}

const isPath = ({ kind, items = [] }: ValueType): boolean =>
  kind === "path" || kind === "fromFile" || kind === "fromDirectory" || items.some(isPath);

function valueHint(parse: Parse, taken: Taken): string | undefined {
  const { messages } = parse.surroundings;
  const { name, text, frame, parameter, position, textPosition } = taken;
  if (position === textPosition) {
    // After `=`, the user has said where the value starts.
    if (name.length > 2 || textAt(parse.words, position).endsWith(attach(name, text))) return undefined;
    // In `-d' '` and `-d' | '`, the spaces are the point.
    if (/^\s+\S(.*\S)?$/s.test(text)) return messages.separateWords(quote(name));
    return didYouMean(parse, longNameIn(frame, name, text));
  }
  if (parameter.valueFrom === "any") return undefined;
  const misspelt = text.startsWith("--") ? nearestOption(frame.node, splitAtEquals(text)[0]) : undefined;
  if (typeof misspelt?.target === "object" && misspelt.target.field.secret) return undefined;
  return didYouMean(parse, misspelt?.name) ?? pastedHint(parse, taken);
}

function argumentHint(parse: Parse, taken: Taken, before: Occurrence | undefined): string | undefined {
  const { text, frame, position } = taken;
  const meant =
    before?.position === position - 1 && !isExpected(taken) ? attachedForm(before, text) : undefined;
  return (
    didYouMean(parse, meant) ??
    pastedHint(parse, taken) ??
    (/^\s*[^\s\w]/.test(text) ? splitHint(parse, text) : undefined) ??
    (namesPassedCommand(frame, text) ? parse.surroundings.messages.commandFirst : undefined)
  );
}

/** Whether the argument asks for just such a word, as the state in `wifi --force off` does. */
function isExpected({ text, frame, parameter }: Taken): boolean {
  const accepts = ({ kind, constraints, items = [] }: ValueType): boolean =>
    kind === "boolean" || !!constraints.choices?.includes(text) || items.some(accepts);
  const isNeeded = frame.positionals <= frame.node.model.words.min;
  return accepts(parameter.field.type) || (isNeeded && /^(yes|no|on|off)$/i.test(text));
}

/** A pasted option may have lost its hyphens, or be tied to the word before it by a no-break space. */
function pastedHint(parse: Parse, { text, frame }: Taken): string | undefined {
  const [, tied] = /\xa0(\S+)/.exec(text) ?? [];
  const meant = optionBehind(frame.node, text);
  if (meant) return didYouMean(parse, meant.name);
  return tied && recognise(frame.node, tied) && parse.surroundings.messages.separateWords(quote(tied));
}
