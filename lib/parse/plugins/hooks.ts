/** Where the parser calls plugins. */
import { eachInOrder, isPromise, type Awaitable, type Waiting } from "../../common/awaitable";
import type { ExitRequest } from "../../common/errors";
import type { Layer, Plugin, PluginContext } from "../../plugin";
import { ENV } from "../draft";
import { applyLayer } from "../layers/plugin-layers";
import { isWithin, waitFor, type ActivePlugin, type Frame, type Parse } from "../state";
import { nextWord, replaceNext } from "../words";
import { askForGaps } from "./ask";
import { contextFor } from "./context";

export function activatePlugins(parse: Parse, frame: Frame): void {
  for (const plugin of frame.node.model.plugins) {
    // A subcommand that extends its parent's class inherits plugins that are at work already.
    const isActive = parse.plugins.some(
      (active) => active.plugin === plugin && isWithin(frame, active.frame),
    );
    if (!isActive) parse.plugins.push({ plugin, frame, context: contextFor(parse, frame) });
  }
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

/** Asks each plugin for its layers. They rank below the environment, and the later above the earlier. */
export function applyPluginLayers(parse: Parse): Waiting {
  const loaded: { frame: Frame; layer: Layer }[] = [];
  const load = (_: Parse, { plugin, frame, context }: ActivePlugin) =>
    callHook(parse, plugin, plugin.load?.(context), (layers = []) => {
      for (const layer of layers) loaded.unshift({ frame, layer });
    });
  const apply = () =>
    eachInOrder(parse, [...loaded.entries()], (_, [index, { frame, layer }]) =>
      applyLayer(parse, frame, layer, ENV + 1 + index),
    );
  const loading = eachInOrder(parse, parse.plugins, load);
  return loading ? loading.then(apply) : apply();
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

function callHook<T>(
  parse: Parse,
  plugin: Plugin,
  answer: Awaitable<T>,
  use: (answer: T) => unknown,
): Waiting {
  if (isPromise(answer)) return waitFor(parse, `The plugin '${plugin.name}'`, answer, use);
  use(answer);
  return undefined;
}

export const ask = (parse: Parse): Waiting =>
  parse.plugins.some(({ plugin }) => plugin.ask !== undefined) &&
  parse.frames.some(({ node }) => node.model.fields.some(({ prompt }) => prompt))
    ? askForGaps(parse)
    : undefined;
