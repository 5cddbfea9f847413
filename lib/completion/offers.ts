/** Gathers all that can stand at the cursor. */
import { after, mapInOrder, type Awaitable } from "../common/awaitable";
import type { Messages, PluginContext } from "../index";
import { readToCursor, type Cursor, type Slot } from "../seam/index";
import { commandCandidates, pluginCandidates } from "./commands";
import { isCandidate, isPaths, wordOf, type Offer } from "./offer";
import { optionCandidates } from "./options";
import { valueOffers } from "./values";

/** `typed` is the word at the cursor, as far as the cursor, and `words` are those before it. */
export function offersFor(
  context: PluginContext,
  words: readonly string[],
  typed: string,
): Awaitable<Offer[]> {
  const { messages } = context;
  return after(readToCursor(context, words), (cursor) => {
    if (cursor.isLost) return [];
    const owed = cursor.owedSlot();
    if (owed) return valuesOf(cursor, [owed], typed);
    if (/^@(?!@)/.test(typed) && cursor.expands("@")) return [{ kind: "files", lead: "@" }];
    const attached = cursor.attachedSlot(typed);
    if (!attached) return wholeWordOffers(cursor, typed, !words.length, messages);
    // `-uno` may be `-u` with a value, or the start of `-unodes`.
    const longerNames = optionCandidates(cursor, typed, messages).filter(
      ({ text, isPartial }) => text !== typed || !isPartial,
    );
    return after(valuesOf(cursor, [attached], typed), (values) => [...longerNames, ...values]);
  });
}

function wholeWordOffers(
  cursor: Cursor,
  typed: string,
  isFirstWord: boolean,
  messages: Messages,
): Awaitable<Offer[]> {
  const slots = cursor.openSlots();
  const commands = commandCandidates(cursor, typed, messages);
  const options = optionCandidates(cursor, typed, messages);
  // Where it would be the only command, a plugin's must not get in the way of arguments and options.
  const hasCommands = cursor.root.model.subcommands.byName.size > 0;
  if (isFirstWord && (hasCommands || (typed && !slots.length)))
    commands.push(...pluginCandidates(cursor, typed));

  // Names with a dash wait for the dash, unless nothing else can stand here.
  const undashed = options.filter(({ text }) => !text.startsWith("-"));
  const waitsForDash = !typed && slots.length + commands.length + undashed.length > 0;
  const isOption = typed.startsWith("-") && !cursor.takesAnyWord();
  return after(valuesOf(cursor, slots, typed), (values) => [
    ...commands,
    ...(waitsForDash ? undashed : options),
    ...values.filter((offer) => !(isOption && isPaths(offer))),
  ]);
}

function valuesOf(cursor: Cursor, slots: readonly Slot[], typed: string): Awaitable<Offer[]> {
  const offers = mapInOrder(slots, (slot) =>
    after(valueOffers(slot, typed), (values) =>
      values.filter(
        (offer) =>
          !isCandidate(offer) ||
          ((offer.isPartial || cursor.sortsInto(wordOf(offer).slice(slot.lead.length), slot.parameter)) &&
            (slot.lead || !cursor.mistakesForOption(wordOf(offer), slot.parameter))),
      ),
    ),
  );
  return after(offers, (lists) => lists.flat());
}
