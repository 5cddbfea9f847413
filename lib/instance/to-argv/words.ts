/** The inverse of parsing: an instance to words. */
import { classOf, isOfClass, type Fields } from "../../common/class";
import { ArgclassError } from "../../common/errors";
import { sameValue } from "../../common/same-value";
import { attach, endsInSeparator } from "../../model/members";
import type { Field, Parameter } from "../../model/model";
import { classOfEntry } from "../../model/subcommands";
import { childNode, rootNode, type CommandNode } from "../../model/tree";
import { formatOccurrences } from "./occurrences";
import { readsFiles } from "../../values/paths";
import { subcommandsIn } from "../inspect";
import { needsOriginalText, originalText } from "../original-text";
import { firstMisread, type Piece } from "./misread";
import { valuesInOrder } from "./branches";
import { sharesName } from "../../model/grammar/relations";
import { cannotWrite, valuesToWrite, type Written } from "./values";

/** How far the words go to avoid being misread. */
interface Care {
  /** Whether a `--` stands before the arguments. */
  readonly usesDashes?: boolean;
  /** Whether an argument's default is written to hold its place. */
  readonly holdsPlaces?: boolean;
}

/** The plainest line that reads back is the one that is given. */
const ATTEMPTS: readonly Care[] = [
  {},
  { usesDashes: true },
  { holdsPlaces: true },
  { usesDashes: true, holdsPlaces: true },
];

export function wordsOf(instance: object): string[] {
  const root = rootNode(classOf(instance), () => "");
  let misread: Piece | undefined;
  for (const care of ATTEMPTS) {
    const pieces = piecesOf(root, instance, care);
    const words = pieces.flatMap((piece) => piece.words);
    misread = firstMisread(root, pieces, words);
    if (misread) continue;
    // A line that ends at the name of such a command would ask for help.
    const { target = root } = pieces.findLast((piece) => piece.words.length) ?? {};
    return "model" in target && target.model.settings.helpWhenEmpty ? [...words, "--"] : words;
  }
  const { target } = misread as Piece;
  if ("field" in target) cannotWrite(target.field, "its words would be read as something else");
  throw new ArgclassError(
    `toArgv: the command '${target.name}' would be read as a value of the one before it.`,
  );
}

function piecesOf(
  node: CommandNode,
  instance: object,
  { usesDashes = false, holdsPlaces = false }: Care,
  above: readonly Piece[] = [],
): Piece[] {
  const { arguments: positionals, shape, subcommands, passthroughAfter, grammar, afterDashes } = node.model;
  // A value that is written for a command above would reach these fields too, unless they have their own.
  const inheriting = node.model.options
    .filter((option) => above.some(({ target }) => target === node.twins.get(option)))
    .map(({ field }) => field);
  const values = grammar
    ? valuesInOrder(shape, instance as Fields, inheriting, holdsPlaces)
    : valuesToWrite(shape, instance as Fields, positionals, inheriting);
  const all = values.flatMap((written) =>
    piecesOfValue(node, written).map((piece, index) => ({
      ...piece,
      opens: index ? undefined : written.opens,
    })),
  );
  // An argument that must come before an option stays among the options.
  const lastOption = all.findLastIndex(({ target }) => (target as Parameter).kind === "option");
  const ofKind = (wanted: Parameter["kind"]) =>
    all.filter(({ target }, index) => {
      const { kind } = target as Parameter;
      return (
        (kind === "argument" && index < lastOption && target !== afterDashes ? "option" : kind) === wanted
      );
    });
  const commands = subcommandsIn(instance);
  const links = commands.flatMap((command, index) => {
    const entry = subcommands.entries.find((candidate) => isOfClass(command, classOfEntry(candidate)));
    if (!entry)
      throw new ArgclassError(
        `toArgv: ${classOf(command).name} is no subcommand of ${shape.type.name}, or is lazy and not loaded.`,
      );
    const child = childNode(node, entry);
    const inner = piecesOf(
      child,
      command,
      { usesDashes: usesDashes && index === commands.length - 1, holdsPlaces },
      [...above, ...all],
    );
    return [{ target: child, words: child.name ? [child.name] : [] }, ...inner];
  });

  // Options go first, where no subcommand shadows them; unmatched words last, where no argument takes them.
  const [options, plain, unmatched] = [ofKind("option"), ofKind("argument"), ofKind("unmatched")];
  const dashes = { target: node, words: ["--"] };
  const trailing = plain.findIndex(({ target }) => target === afterDashes);
  if (trailing >= 0)
    return [
      ...options,
      ...plain.slice(0, trailing),
      ...links,
      ...unmatched,
      dashes,
      ...plain.slice(trailing),
    ];
  if (
    usesDashes &&
    !links.some(({ target, words }) => "model" in target && words.length) &&
    plain.length + unmatched.length
  ) {
    const unknownOptions = unmatched.every(({ words }) => /^-[^\d]/.test(words[0] ?? "") && words[0] !== "--")
      ? unmatched.splice(0)
      : [];
    return [...options, ...unknownOptions, dashes, ...plain, ...links, ...unmatched];
  }
  return passthroughAfter < Infinity
    ? [...options, ...unmatched, ...plain, ...links]
    : [...options, ...plain, ...links, ...unmatched];
}

function piecesOfValue(node: CommandNode, { field, value, holder }: Written): Piece[] {
  const { parameters, type } = field;
  const constantFor = (part: unknown) =>
    parameters.find(({ action, bare }) => action === "constant" && sameValue(bare?.value, part));
  const bare = (option: Parameter): Piece => ({ target: option, words: [option.label] });
  const whole = constantFor(value);
  if (whole) return [bare(whole)];

  const option = parameters.find(({ action }) => action !== "constant");
  if (!option) {
    const items =
      Array.isArray(value) && value.length ? value.map((item: unknown) => constantFor([item])) : [undefined];
    return items.map((item) =>
      item ? bare(item) : cannotWrite(field, "none of its options stores that value"),
    );
  }
  const { kind, action, label } = option;
  if (value === undefined || value === null) cannotWrite(field, "no word takes its default away");
  if (action === "flag" && !endsInSeparator(label)) {
    const negation = [...node.names.exact.values()].find(
      ({ target, negated, name }) =>
        negated &&
        (target === option || (!!node.model.grammar && sharesName(target as Parameter, option, name))),
    );
    const name = value === true ? label : negation?.name;
    if (name) return [{ target: option, words: [name] }];
  }
  if (action === "count" && value === 1) return [bare(option)];

  const occurrences = needsOriginalText(field, holder, value)
    ? [[wordThatGave(field, holder, value)]]
    : formatOccurrences(type, value);
  if (!occurrences.length) {
    if (kind === "option" && sameValue(option.bare?.value, value)) return [bare(option)];
    if (kind === "option" || !sameValue(field.defaultValue ?? value, value))
      cannotWrite(field, "no word makes it empty");
  }
  return occurrences.map((words) => ({
    target: option,
    words: kind === "option" ? optionWords(option, words) : words,
  }));
}

/** An attached value is safe whatever it holds, but it ends a tuple's optional words. */
function optionWords({ label, arity }: Parameter, words: readonly string[]): string[] {
  return words.length > arity.min ? [label, ...words] : [attach(label, words[0] ?? ""), ...words.slice(1)];
}

function wordThatGave(field: Field, holder: object, value: unknown): string {
  const given = originalText(field, holder, value);
  if (!readsFiles(field.type))
    return given?.raw ?? cannotWrite(field, "its type formats it as text that reads as another value");
  // A path in a config file is relative to that file.
  if (given && given.origin.kind !== "file") return given.raw;
  cannotWrite(field, "it is read from a file, and no path was typed for this value");
}
