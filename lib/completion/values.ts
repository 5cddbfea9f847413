/** The values that fit a slot: those of its `complete` function, or else those that its type knows. */
import { after, catching, type Awaitable } from "../common/awaitable";
import { messageOf } from "../common/errors";
import { joinItems, splitItems } from "../common/text/separated";
import type { OptionSettings, ValueType } from "../index";
import { itemType, separatorOf, type Slot } from "../seam/index";
import { isCandidate, type Candidate, type Offer } from "./offer";

/** The part of a word that is being typed. */
interface Part {
  readonly type: ValueType;
  readonly lead: string;
  readonly typed: string;
}

type Source = (part: Part) => Awaitable<Offer[]>;

export function valueOffers({ parameter, type, lead }: Slot, word: string): Awaitable<Offer[]> {
  const { field, settings, label } = parameter;
  const { complete } = settings;
  const part = { type, lead, typed: word.slice(lead.length) };
  if (field.secret) return eachItem(part, secretOffers);
  if (!complete) return eachItem(part, typeOffers);
  return catching(
    () => eachItem(part, (item) => customOffers(complete, item)),
    (error): Offer[] => [{ kind: "failure", message: `${label}: ${messageOf(error)}` }],
  );
}

/** Narrows a list or tuple in one word down to its last item, and asks `source` about that. */
function eachItem(part: Part, source: Source): Awaitable<Offer[]> {
  const { type, lead, typed } = part;
  if (type.kind !== "list" && type.kind !== "tuple") return source(part);
  if (type.kind === "list" && type.constraints.separator === undefined)
    return eachItem({ ...part, type: itemType(type) }, source);

  const separator = separatorOf(type);
  const last = typed.split(separator).at(-1) ?? "";
  const before = typed.slice(0, typed.length - last.length);
  const earlier = splitItems(before, separator).slice(0, -1);
  const { min = 0, max = Infinity } = type.constraints;
  if (earlier.length >= max) return [];
  const needsMore = earlier.length + 1 < min && type.kind === "tuple";
  const asItem = (candidate: Candidate): Candidate[] => {
    if (type.kind === "list" && earlier.includes(candidate.text)) return [];
    if (candidate.isPartial) return [candidate];
    const text = joinItems([candidate.text], separator) + (needsMore ? separator : "");
    return [{ ...candidate, text, isPartial: needsMore }];
  };
  const item = { type: itemType(type, earlier.length), lead: lead + before, typed: last };
  return after(eachItem(item, source), (offers) =>
    offers.flatMap<Offer>((offer) => (isCandidate(offer) ? asItem(offer) : offer)),
  );
}

function typeOffers({ type, lead, typed }: Part): Awaitable<Offer[]> {
  const { kind, constraints } = type;
  if (kind === "fromDirectory" || constraints.exists === "directory") return [{ kind: "folders", lead }];
  if (kind === "fromFile" || kind === "path") return [{ kind: "files", lead }];
  if (kind === "map") {
    const key = typed.slice(0, typed.indexOf("=") + 1);
    const value = { type: itemType(type), lead: lead + key, typed: typed.slice(key.length) };
    return key ? eachItem(value, typeOffers) : [];
  }
  const fold = (text: string) => (constraints.ignoreCase ? text.toLowerCase() : text);
  return (kind === "boolean" ? ["true", "false"] : (constraints.choices ?? []))
    .filter((text) => fold(text).startsWith(fold(typed)))
    .map((text) => ({ kind: "value", lead, text }));
}

/** The path of a file that holds a secret is no secret. */
const secretOffers: Source = (part) =>
  part.type.kind === "fromFile" || part.type.kind === "fromDirectory" ? typeOffers(part) : [];

function customOffers(
  complete: NonNullable<OptionSettings["complete"]>,
  { lead, typed }: Part,
): Awaitable<Offer[]> {
  return after(complete(typed), (answers) =>
    answers
      .map((answer) => (typeof answer === "string" ? { value: answer } : answer))
      .filter(({ value }) => value.startsWith(typed))
      .map(({ value, description }): Offer => {
        return { kind: "value", lead, text: value, description, isPartial: /[/=:]$/.test(value) };
      }),
  );
}
