/** Where the parser calls plugins, and what it lets them see. */
import { eachInOrder, isPromise, type Awaitable, type Waiting } from "../common/awaitable";
import type { Class } from "../common/class";
import { failDefinition, type ExitRequest } from "../common/errors";
import { printable } from "../common/escape";
import { isInRepeatedGroup, keysOf } from "../model/members";
import type { Plugin, PluginContext, Setting } from "../plugin";
import { openDraft } from "./draft";
import { instantiate } from "./hydrate/hydrate";
import { diagnosticsOf, isWithin, waitFor, warn, type Frame, type Parse } from "./state";
import { nextWord, originAt, replaceNext } from "./words";

export function activatePlugins(parse: Parse, frame: Frame): void {
  for (const plugin of frame.node.model.plugins) {
    // A subcommand that extends its parent's class inherits plugins that are at work already.
    const isActive = parse.plugins.some(
      (active) => active.plugin === plugin && isWithin(frame, active.frame),
    );
    if (!isActive) parse.plugins.push({ plugin, frame, context: contextFor(parse, frame) });
  }
}

export function activateRootPlugins(parse: Parse): undefined {
  activatePlugins(parse, parse.root);
}

export function intercept(parse: Parse): Waiting {
  return askForExit(parse, (plugin, context) => plugin.intercept?.(parse.words.argv, context));
}

/** Offers the next word to each plugin, and says whether one replaced it. */
export function expandNext(parse: Parse): boolean {
  for (const { plugin, context } of parse.plugins) {
    const word = plugin.expand && nextWord(parse.words);
    const replacement = word && !word.final && plugin.expand?.(word, context);
    if (!replacement) continue;
    replaceNext(parse.words, replacement);
    return true;
  }
  return false;
}

export function finish(parse: Parse): Waiting {
  return askForExit(parse, (plugin, context, frame) =>
    plugin.finish?.(frame.draft.instance as object, context),
  );
}

type ExitHook = (plugin: Plugin, context: PluginContext, frame: Frame) => Awaitable<ExitRequest | undefined>;

function askForExit(parse: Parse, hook: ExitHook): Waiting {
  return eachInOrder(parse, parse.plugins, (_, { plugin, context, frame }) =>
    parse.exit
      ? undefined
      : callHook(parse, plugin, hook(plugin, context, frame), (answer) => (parse.exit = answer)),
  );
}

export function callHook<T>(
  parse: Parse,
  plugin: Plugin,
  answer: Awaitable<T>,
  use: (answer: T) => unknown,
): Waiting {
  if (isPromise(answer)) return waitFor(parse, `The plugin '${plugin.name}'`, answer, use);
  use(answer);
  return undefined;
}

function contextFor(parse: Parse, frame: Frame): PluginContext {
  const { surroundings } = parse;
  const { shape } = frame.node.model;
  return {
    command: shape.type,
    get path() {
      return frame.node.path;
    },
    env: surroundings.env,
    get cwd() {
      return surroundings.cwd;
    },
    messages: surroundings.messages,
    settings: () => settingsOf(frame, []),
    optionsOf<T extends object>(type: Class<T>) {
      const options = shape.groups.find(({ key, shapes }) => !key && shapes[0]?.type === type)?.shapes[0];
      if (!options) failDefinition([`${type.name} is not among the plugin's options; add it.`]);
      return instantiate(openDraft(frame.draft, options, Infinity), undefined) as T;
    },
    valuesOf: (type, key) =>
      parse.occurrences.flatMap(({ parameter, text, textPosition }) =>
        text !== undefined && parameter?.field.owner.type === type && parameter.field.key === key
          ? { text, origin: originAt(parse.words, textPosition) }
          : [],
      ),
    variableFor(name) {
      const variable = frame.node.envPrefix && `${frame.node.envPrefix}_${name}`;
      const isTaken = ({ node }: Frame) => [...node.envNames.values()].some((taken) => taken === variable);
      return variable && !parse.frames.some(isTaken) ? variable : undefined;
    },
    report(issue) {
      const diagnostics = diagnosticsOf(parse);
      diagnostics.issues.push({ ...issue, message: printable(issue.message) });
      diagnostics.isIncomplete ||= issue.code === "file" || issue.code === "limit";
    },
    waiveRequired() {
      diagnosticsOf(parse).isIncomplete = true;
    },
    disablePrompts() {
      parse.promptsAreOff = true;
    },
    warn(message, origin) {
      warn(parse, printable(message), origin);
    },
    showLines(path, lineAt) {
      diagnosticsOf(parse).lines.set(path, lineAt);
    },
  };
}

function settingsOf({ node, children }: Frame, path: readonly string[]): Setting[] {
  const own = node.model.fields
    .filter((field) => !field.cliOnly && !field.readOnly && !isInRepeatedGroup(field))
    .map((field) => ({
      path: [...path, ...keysOf(field)],
      names: field.parameters.flatMap(({ names }) => names),
      type: field.type,
      secret: field.secret,
    }));
  return [
    ...own,
    ...children.flatMap((child) => settingsOf(child, child.node.name ? [...path, child.node.name] : path)),
  ];
}
