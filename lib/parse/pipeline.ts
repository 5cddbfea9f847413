/** A parse from start to end. It stays synchronous unless a stage has something to wait for. */
import { resume, type Waiting } from "../common/awaitable";
import { check } from "./check/check";
import { commit, hydrate } from "./hydrate/hydrate";
import { applyEnv } from "./layers/env";
import { activatePlugins, applyPluginLayers, ask, finish, intercept } from "./plugins/hooks";
import { inheritOptions } from "./resolve/inherit";
import { resolve } from "./resolve/resolve";
import { scan } from "./scan/scan";
import { hasIssues, type Parse } from "./state";

type Stage = (parse: Parse) => Waiting;

const ifPlugins =
  (stage: Stage): Stage =>
  (parse) =>
    parse.plugins.length ? stage(parse) : undefined;

function activateRootPlugins(parse: Parse): undefined {
  if (parse.root.node.model.plugins.length) activatePlugins(parse, parse.root);
}

function helpWhenEmpty(parse: Parse): undefined {
  let { frame } = parse;
  while (frame.parent && frame.position < 0) frame = frame.parent;
  if (frame.node.model.settings.helpWhenEmpty && frame.position === parse.words.next - 1 && !hasIssues(parse))
    [parse.request, parse.frame] = ["help", frame];
}

export const STAGES: readonly Stage[] = [
  activateRootPlugins,
  ifPlugins(intercept),
  scan,
  helpWhenEmpty,
  resolve,
  inheritOptions,
  applyEnv,
  ifPlugins(applyPluginLayers),
  check,
  ifPlugins(ask),
  hydrate,
  ifPlugins(finish),
  commit,
];

// The stages before this one go on after an issue, so that all mistakes are found at once.
const FIRST_CLEAN_STAGE = STAGES.indexOf(hydrate);

export function runStages(parse: Parse, from = 0): Waiting {
  for (let index = from; index < STAGES.length; index++) {
    if (parse.request || parse.exit || (index >= FIRST_CLEAN_STAGE && hasIssues(parse))) break;
    const waiting = (STAGES[index] as Stage)(parse);
    if (waiting) return resume(waiting, runStages, parse, index + 1);
  }
  return undefined;
}
