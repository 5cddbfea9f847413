/** Stage 1: words to occurrences, in one pass from left to right. Of the user's callbacks, only `match` runs here. */
import type { Waiting } from "../../common/awaitable";
import { LIMITS } from "../../common/issue";
import type { CommandEntry, Parameter } from "../../model/model";
import { classOfEntry, loadEntry } from "../../model/subcommands";
import { childNode, withDefaults, type CommandNode } from "../../model/tree";
import { hasPlaceFor } from "../branches/index";
import { warnOfSlips } from "../diagnostics/slips";
import { abandon, reportStrayWord, reportUnknownCommand } from "../diagnostics/stray-words";
import { explainEarlyOptions, reportUnknownOption } from "../diagnostics/unexpected-words";
import { shortJoin } from "./joined";
import { addOccurrence, takeOption } from "./options";
import { activatePlugins, expandNext } from "../plugins/hooks";
import { shareOutPositionals } from "./positionals";
import { collectorOf, looksLikeOption, recognise, resemblesOption } from "./recognise";
import { watchArgument } from "./suspects";
import { endOfLine, newFrame, report, waitFor, type Frame, type Parse } from "../state";
import { advance, countWords, nextWord, peek } from "../words";

/** Reads on to the end of the words. It waits only to load a lazy command. */
export function scan(parse: Parse): Waiting {
  const { words } = parse;
  for (let word; (word = peek(words)) !== undefined;) {
    if (countWords(words) > LIMITS.words) {
      report(
        parse,
        "limit",
        parse.surroundings.messages.tooManyWords(LIMITS.words),
        words.next ? nextWord(words).origin : endOfLine(parse),
      );
      abandon(parse);
      break;
    }
    if (
      parse.plugins.length &&
      parse.mode === "options" &&
      !isPassingThrough(parse.frame) &&
      expandNext(parse)
    )
      continue;
    const unloaded = readWord(parse, word);
    if (unloaded) return load(parse, unloaded);
  }
  if (!parse.request) while (parse.frame.node.model.subcommands.default) enterDefault(parse);
  shareOutPositionals(parse);
  if (parse.suspects) warnOfSlips(parse, parse.suspects);
  return undefined;
}

function load(parse: Parse, entry: CommandEntry): Waiting {
  const loading = parse.canWait ? loadEntry(entry) : Promise.resolve();
  return waitFor<unknown>(parse, `The lazy command '${entry.summary.name}'`, loading, () => scan(parse));
}

/** The first rule that fits takes the word. Returns a lazy command that must be loaded before it can. */
function readWord(parse: Parse, word: string): CommandEntry | undefined {
  const { frame, mode, words } = parse;
  if (mode === "passthrough") {
    addPositional(parse, word);
  } else if (mode === "positional") {
    return readPlainWord(parse, word, false);
  } else if (word === "--") {
    advance(words);
    parse.mode = "positional";
  } else if (mode === "options" && isPassingThrough(frame)) {
    addPositional(parse, word);
  } else {
    const options = recognise(frame.node, word);
    if (options) {
      const position = advance(words);
      for (const option of options) takeOption(parse, option, position);
    } else if (defaultKnowsOption(frame, word)) {
      enterDefault(parse);
    } else if (!looksLikeOption(frame.node, word)) {
      return mode === "topic" ? readTopic(parse, word) : readPlainWord(parse, word, true);
    } else if (!collectUnmatched(parse, word) && !takeShortJoin(parse, word)) {
      reportUnknownOption(parse, word);
    }
  }
  return undefined;
}

function readPlainWord(parse: Parse, word: string, mayBeCommand: boolean): CommandEntry | undefined {
  const { frame } = parse;
  const { words, subcommands, afterDashes, grammar } = frame.node.model;
  const count = frame.positionals;
  if (mayBeCommand && count >= words.min) {
    // A word names a subcommand of this command, or the next link of a chain around it.
    for (let owner: Frame | undefined = frame; owner; owner = owner.parent) {
      const { byName, repeat } = owner.node.model.subcommands;
      const entry = byName.size && (owner === frame || repeat) ? byName.get(word) : undefined;
      if (entry) return select(parse, owner, entry);
    }
    if (word === "help" && subcommands.byName.size) {
      advance(parse.words);
      [parse.request, parse.mode] = ["help", "topic"];
      return undefined;
    }
  }
  if (afterDashes && parse.mode === "positional") addWord(parse, frame, afterDashes, word);
  else if (grammar ? hasPlaceFor(parse, word) : count < words.max) {
    addPositional(parse, word);
    if (mayBeCommand) watchArgument(parse, word);
  } else if (subcommands.default && count >= words.min && withDefaults(frame.node).slice(1).some(takesWords))
    enterDefault(parse);
  else if (collectUnmatched(parse, word) || (mayBeCommand && takeShortJoin(parse, word))) return undefined;
  else if (mayBeCommand && resemblesOption(frame.node, word)) reportUnknownOption(parse, word);
  else if (grammar && (count < words.min || !expectsCommand(frame)) && hasPlaceFor(parse))
    addPositional(parse, word);
  else if (mayBeCommand && expectsCommand(frame)) reportUnknownCommand(parse, word);
  else reportStrayWord(parse, word);
  return undefined;
}

/** After `help`, words name commands only: the arguments between them need not be typed. */
function readTopic(parse: Parse, word: string): CommandEntry | undefined {
  const { subcommands } = parse.frame.node.model;
  const entry = subcommands.byName.get(word);
  if (entry) return select(parse, parse.frame, entry);
  if (word === "help" || !subcommands.entries.length) advance(parse.words);
  else if (withDefaults(parse.frame.node).some(({ model }) => model.subcommands.byName.has(word)))
    enterDefault(parse);
  else {
    parse.request = undefined;
    reportUnknownCommand(parse, word);
  }
  return undefined;
}

function select(parse: Parse, owner: Frame, entry: CommandEntry): CommandEntry | undefined {
  if (!classOfEntry(entry)) return entry;
  if (owner.node.depth >= LIMITS.nesting) {
    report(parse, "limit", parse.surroundings.messages.tooDeep(LIMITS.nesting), nextWord(parse.words).origin);
    abandon(parse);
    return undefined;
  }
  // The link before this one ends here, so it gets its default command now.
  while (parse.frame !== owner && parse.frame.node.model.subcommands.default) enterDefault(parse);
  enter(parse, owner, entry, advance(parse.words));
  return undefined;
}

function enter(parse: Parse, parent: Frame, entry: CommandEntry, position: number): void {
  const frame = newFrame(childNode(parent.node, entry), parent, position);
  parent.children.push(frame);
  parse.frames.push(frame);
  parse.frame = frame;
  if (frame.node.model.plugins.length) activatePlugins(parse, frame);
  if (parse.diagnostics?.early.length) explainEarlyOptions(parse, frame.node);
}

function enterDefault(parse: Parse): void {
  enter(parse, parse.frame, parse.frame.node.model.subcommands.default as CommandEntry, -1);
}

function addPositional(parse: Parse, word: string): void {
  const { frame } = parse;
  if (frame.positionals >= frame.node.model.passthroughAfter) parse.mode = "passthrough";
  frame.positionals++;
  addWord(parse, frame, undefined, word);
}

function addWord(parse: Parse, frame: Frame, parameter: Parameter | undefined, word: string): void {
  const position = advance(parse.words);
  addOccurrence(parse, frame, undefined, position, word, position).parameter = parameter;
}

function collectUnmatched(parse: Parse, word: string): boolean {
  for (let frame: Frame | undefined = parse.frame; frame; frame = frame.parent) {
    const collector = collectorOf(frame.node, word);
    if (!collector) continue;
    addWord(parse, frame, collector, word);
    if (parse.mode === "options") watchArgument(parse, word);
    return true;
  }
  return false;
}

/** Tried last, so that a word which an argument, a value or `@Unmatched` can take stays theirs. */
function takeShortJoin(parse: Parse, word: string): boolean {
  const flags = shortJoin(parse.frame.node, word);
  if (flags) {
    const position = advance(parse.words);
    for (const flag of flags) takeOption(parse, flag, position);
  } else if (defaultKnowsOption(parse.frame, word, shortJoin)) enterDefault(parse);
  else return false;
  return true;
}

/** With no argument before it, a passthrough starts only at the first positional. */
function isPassingThrough({ node, positionals }: Frame): boolean {
  return positionals > 0 && positionals >= node.model.passthroughAfter;
}

function defaultKnowsOption({ node, positionals }: Frame, word: string, read = recognise): boolean {
  const { subcommands, words } = node.model;
  if (!subcommands.default || positionals < words.min) return false;
  for (const candidate of withDefaults(node)) if (read(candidate, word)) return true;
  return false;
}

const takesWords = ({ model }: CommandNode): boolean =>
  model.arguments.length > 0 || model.unmatched.length > 0 || model.subcommands.byName.size > 0;

function expectsCommand(frame: Frame): boolean {
  if (frame.node.model.subcommands.byName.size) return true;
  for (let owner = frame.parent; owner; owner = owner.parent)
    if (owner.node.model.subcommands.repeat) return true;
  return false;
}
