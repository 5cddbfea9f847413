// A matcher that tries every way to read a line. It shares no code with the scanner.
import { namesIn } from "./generated";

/** Every reading of the line, each as the data that it gives. The first gives each word to the earliest place. */
export function readingsOf(grammar, line) {
  const tokens = line.map((text, index) => ({ text, index, isWord: !text.startsWith("-") }));
  const order = membersIn(grammar);
  // Within a repeated group, the open element comes before a new one.
  const placeOf = ({ member, loop = member, isNew }) =>
    String.fromCharCode(order.indexOf(loop), +!!isNew, order.indexOf(member));
  const rankOf = ({ used }) =>
    tokens
      .map(({ index, isWord }) => (isWord ? placeOf(used.find((one) => one.index === index)) : ""))
      .join();
  return [...matchClass(grammar, 0, tokens)]
    .filter(({ used }) => used.length === line.length)
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1))
    .map(({ value }) => value);
}

const membersIn = (members) =>
  members.flatMap((member) => [member, ...membersIn(member.classes?.flat() ?? [])]);

const without = (tokens, used) => tokens.filter((token) => !used.some(({ index }) => index === token.index));

/** Each match has its value, and the tokens that it used, each with the member that took it. */
function* matchClass(members, tag, tokens) {
  const [last, earlier] = [members.at(-1), members.slice(0, -1)];
  if (!last) return yield { value: { tag }, used: [], byKey: {} };
  for (const head of matchClass(earlier, tag, tokens)) {
    for (const { value, used } of matchMember(last, without(tokens, head.used))) {
      if (head.byKey[last.after]?.some((leader) => used.some(({ index }) => index < leader.index))) continue;
      yield {
        value: { ...head.value, [last.key]: value },
        used: [...head.used, ...used],
        byKey: { ...head.byKey, [last.key]: used },
      };
    }
  }
}

function* matchMember(member, tokens) {
  const { kind, required, variadic, match, classes, optional, repeat } = member;
  const taken = (list) => list.map((token) => ({ ...token, member }));
  const words = tokens.filter(({ isWord }) => isWord);
  if (kind === "option") {
    const used = taken(tokens.filter(({ text }) => text === member.name));
    if (used.length || !required) yield { value: used.length ? true : undefined, used };
  } else if (kind === "argument") {
    for (
      let count = variadic ? words.length : Math.min(1, words.length);
      count >= Number(required);
      count--
    ) {
      const texts = words.slice(0, count).map(({ text }) => text);
      if (texts.every((text) => !match || match.test(text)))
        yield { value: variadic ? texts : texts[0], used: taken(words.slice(0, count)) };
    }
  } else {
    for (let count = repeat ? words.length : 0; count >= 0 && repeat; count--) {
      const own = tokens.filter(
        (token) => words.slice(0, count).includes(token) || namesIn([member]).includes(token.text),
      );
      if (own.length)
        yield* matchElements(
          classes,
          own.map((token) => ({ ...token, loop: member })),
        );
    }
    const isPlain = classes.length === 1 && !optional && !repeat;
    for (const [tag, members] of classes.entries()) {
      for (const found of matchClass(members, tag, repeat ? [] : tokens)) {
        if (found.used.length || isPlain) yield found;
        else if (repeat && classes.length === 1 && !optional) yield { value: [], used: [] };
      }
    }
    if (optional) yield { value: undefined, used: [] };
  }
}

/** Cuts the tokens into runs, each of which is a whole element. */
function* matchElements(classes, tokens, previous?) {
  if (!tokens.length) return yield { value: [], used: [] };
  for (let length = tokens.length; length > 0; length--) {
    for (const [tag, members] of classes.entries()) {
      for (const element of matchClass(members, tag, tokens.slice(0, length))) {
        const first = element.used.find(({ index }) => index === tokens[0].index);
        if (element.used.length < length || hasRepeats(element) || (previous && couldJoin(previous, first)))
          continue;
        const used = element.used.map((token) => ({ ...token, isNew: previous && token === first }));
        for (const rest of matchElements(classes, tokens.slice(length), { ...element, members }))
          yield { value: [element.value, ...rest.value], used: [...used, ...rest.used] };
      }
    }
  }
}

const hasRepeats = ({ used }) =>
  used.some(({ isWord, text }, index) => !isWord && used.findIndex((other) => other.text === text) < index);

/** A new element starts only with a member that repeats, or that the open element's class lacks. */
function couldJoin({ members, used }, { isWord, text, member }) {
  if (!isWord) return namesIn(members).includes(text) && !used.some((other) => other.text === text);
  const reached = members.indexOf(used.findLast((token) => token.isWord)?.member);
  const own = members.indexOf(member);
  return own > reached || (own >= 0 && own === reached && member.variadic);
}
