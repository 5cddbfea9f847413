/** How a new value is written where the old one used variables: with their references in place of their values. */
import type { Data, Node } from "../document";
import type { Expansion, Reference } from "../env/references";

export const expansions = new WeakMap<Node, Expansion>();

const isInName = (character = ""): boolean => /[\p{L}\p{N}_.-]/u.test(character);

/** A text cut into plain pieces, with the references of the node that it replaces between them. */
function piecesOf(text: string, node: Node | undefined): (string | Reference)[] {
  const expansion = node && expansions.get(node);
  const places = (expansion?.references ?? [])
    .flatMap((reference) => placesOf(reference, expansion?.value ?? "", text))
    .sort((a, b) => b.likeness - a.likeness);
  const chosen: Place[] = [];
  for (const place of places) {
    const excludes = ({ reference, start, end }: Place) =>
      reference === place.reference || (start < place.end && place.start < end);
    if (!chosen.some(excludes)) chosen.push(place);
  }
  chosen.sort((a, b) => a.start - b.start);
  return [
    ...chosen.flatMap(({ reference, start }, index) => [
      text.slice(chosen[index - 1]?.end, start),
      reference,
    ]),
    text.slice(chosen.at(-1)?.end),
  ];
}

interface Place {
  readonly reference: Reference;
  readonly start: number;
  readonly end: number;
  /** How many characters around it are as they were. */
  readonly likeness: number;
}

const MOST_PLACES = 100;
const CONTEXT = 32;

/** Where a reference's value still stands by itself. The `80` in `8080` is another number, and no use of `${PORT}`. */
function placesOf(reference: Reference, old: string, text: string): Place[] {
  const { value, at, secret } = reference;
  const alike = (from: number, to: number, step: number) => {
    let count = 0;
    while (count < CONTEXT && old[from + count * step] === text[to + count * step]) count++;
    return count;
  };
  const places: Place[] = [];
  for (let start = -1; places.length < MOST_PLACES && (start = text.indexOf(value, start + 1)) >= 0;) {
    const end = start + value.length;
    const [before, after] = [alike(at - 1, start - 1, -1), alike(at + value.length, end, 1)];
    const isWhole = (before || !isInName(text[start - 1])) && (after || !isInName(text[end]));
    // A `$` before a reference would make it plain text.
    if (isWhole && (secret || before + after) && text[start - 1] !== "$")
      places.push({ reference, start, end, likeness: before + after });
  }
  return places;
}

/** `data` as a file with references must spell it, in place of `node`. A `${` of its own stays text. */
export function withReferences(data: Data, node?: Node): Data {
  const spelt = (text: string) =>
    piecesOf(text, node)
      .map((piece) => (typeof piece === "string" ? piece.replaceAll("${", () => "$${") : piece.written))
      .join("");
  const { flat } = data;
  const whole = flat && { flat: () => spelt(flat()) };
  if (data.kind === "list")
    return { ...data, ...whole, items: data.items.map((item) => withReferences(item, node)) };
  if (data.kind === "table") {
    const entries = data.entries.map(({ key, value }) => ({ key, value: withReferences(value, node) }));
    return { ...data, ...whole, entries };
  }
  const text = spelt(data.text);
  const isTyped = data.type === "number" || data.type === "boolean" || data.type === "null";
  return { ...data, ...whole, text, type: isTyped && text !== data.text ? "string" : data.type };
}

/** What a reader of the file would see of `data`, in place of `node`: all but what references stand for. */
export function plainTextsOf(data: Data, node?: Node): string[] {
  if (data.kind === "list") return data.items.flatMap((item) => plainTextsOf(item, node));
  if (data.kind === "table")
    return data.entries.flatMap(({ key, value }) => [key, ...plainTextsOf(value, node)]);
  return piecesOf(data.text, node).filter((piece) => typeof piece === "string");
}
