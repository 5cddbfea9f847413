/** Gathers all that can stand at the cursor. */
import { after, mapInOrder, type Awaitable } from "../common/awaitable";
import type { PluginContext } from "../index";
import { looksLikeOption, recognise } from "../parse/scan/recognise";
import { commandCandidates, pluginCandidates } from "./commands";
import { BLANK, readLine, takerOf, tryWords, type Line } from "./line";
import { isCandidate, isPaths, wordOf, type Offer } from "./offer";
import { optionCandidates } from "./options";
import { attachedSlot, openSlots, owedSlot, type Slot } from "./slots";
import { valueOffers } from "./values";

/** `typed` is the word at the cursor, as far as the cursor, and `words` are those before it. */
export function offersFor(
  context: PluginContext,
  words: readonly string[],
  typed: string,
): Awaitable<Offer[]> {
  return after(readLine(context, words), (line) => {
    // After an unknown command, no word has a meaning.
    if (Number.isFinite(line.parse.diagnostics?.unreadFrom)) return [];
    const owed = owedSlot(line);
    if (owed) return valuesOf(line, [owed], typed);
    if (namesResponseFile(line, typed)) return [{ kind: "files", lead: "@" }];
    const attached = attachedSlot(line, typed);
    if (!attached) return wholeWordOffers(line, typed);
    // `-uno` may be `-u` with a value, or the start of `-unodes`.
    const longerNames = optionCandidates(line, typed).filter(
      ({ text, isPartial }) => text !== typed || !isPartial,
    );
    return after(valuesOf(line, [attached], typed), (values) => [...longerNames, ...values]);
  });
}

function wholeWordOffers(line: Line, typed: string): Awaitable<Offer[]> {
  const slots = openSlots(line);
  const commands = commandCandidates(line, typed);
  const options = optionCandidates(line, typed);
  // Where it would be the only command, a plugin's must not get in the way of arguments and options.
  const hasCommands = line.parse.root.node.model.subcommands.byName.size > 0;
  if (hasCommands || (typed && !slots.length)) commands.push(...pluginCandidates(line, typed));

  // Names with a dash wait for the dash, unless nothing else can stand here.
  const undashed = options.filter(({ text }) => !text.startsWith("-"));
  const waitsForDash = !typed && slots.length + commands.length + undashed.length > 0;
  const isOption = typed.startsWith("-") && !takerOf(line, tryWords(line, `--${BLANK}`));
  return after(valuesOf(line, slots, typed), (values) => [
    ...commands,
    ...(waitsForDash ? undashed : options),
    ...values.filter((offer) => !(isOption && isPaths(offer))),
  ]);
}

function valuesOf(line: Line, slots: readonly Slot[], typed: string): Awaitable<Offer[]> {
  const offers = mapInOrder(slots, (slot) =>
    after(valueOffers(slot, typed), (values) =>
      values.filter(
        (offer) => !isCandidate(offer) || slot.lead || !isReadAsOption(line, wordOf(offer), slot),
      ),
    ),
  );
  return after(offers, (lists) => lists.flat());
}

function isReadAsOption(line: Line, word: string, { parameter }: Slot): boolean {
  const { node } = line.parse.frame;
  if (!looksLikeOption(node, word) && !recognise(node, word)) return false;
  const taker = takerOf(line, tryWords(line, word));
  return (
    taker?.parameter?.kind !== parameter.kind || (taker.name !== "" && taker.position === taker.textPosition)
  );
}

/** Whether a plugin takes words that start with `@`, as `responseFiles` does. */
function namesResponseFile(line: Line, typed: string): boolean {
  if (!/^@(?!@)/.test(typed)) return false;
  const { expanded } = tryWords(line, `@${BLANK}`).words;
  return expanded?.read.every(({ text }) => !text.includes(BLANK)) ?? false;
}
