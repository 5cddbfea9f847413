/** What the environment and plugins give a program's commands, without a line that chooses them. */
import { after, eachInOrder, type Awaitable } from "../../common/awaitable";
import type { Fields } from "../../common/class";
import type { Origin } from "../../common/issue";
import type { CommandEntry } from "../../model/model";
import { childNode, type CommandNode } from "../../model/tree";
import { check } from "../../parse/check/check";
import { instantiate } from "../../parse/hydrate/hydrate";
import { applyEnv } from "../../parse/layers/env";
import { activatePlugins, applyPluginLayers } from "../../parse/plugins/hooks";
import { resolve } from "../../parse/resolve/resolve";
import { scan } from "../../parse/scan/scan";
import { maskerOf } from "../../parse/secrets/masker";
import { diagnosticsOf, newFrame, newParse, type Frame, type Parse } from "../../parse/state";
import type { PluginContext } from "../../plugin";
import { rootOf } from "../line/trial";

/** An issue or a warning, safe to show. */
export interface Finding {
  readonly message: string;
  readonly origin: Origin | undefined;
}

export interface Survey {
  /** The root command. Each of its subcommand fields holds a list of all those that were surveyed. */
  readonly instance: object;
  /** Nothing counts as missing. A field whose value was refused has its default. */
  readonly issues: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** Whether to survey a subcommand. A lazy one must have been loaded. */
type Includes = (parent: CommandNode, entry: CommandEntry) => boolean;

/** `words` are options of the root command, such as those that name a config file. */
export function survey(
  context: PluginContext,
  words: readonly string[],
  includes: Includes,
): Awaitable<Survey> {
  const parse = newParse(rootOf(context), words, context, true);
  const diagnostics = diagnosticsOf(parse);
  diagnostics.isIncomplete = true;
  activatePlugins(parse, parse.root);
  const addCommands = () => addFrames(parse, includes);
  const stages = [scan, addCommands, resolve, applyEnv, applyPluginLayers, check];
  return after(
    eachInOrder(parse, stages, (_, stage) => stage(parse)),
    () => {
      const masker = maskerOf(parse);
      const masked = ({ message, origin }: Finding): Finding => ({
        message: masker.message(message, origin),
        // The words are not those that the user typed.
        origin: origin?.kind === "argv" ? undefined : origin,
      });
      const { issues, warnings } = diagnostics;
      return { instance: instanceOf(parse.root), issues: issues.map(masked), warnings: warnings.map(masked) };
    },
  );
}

function addFrames(parse: Parse, includes: Includes): undefined {
  // The list grows while it is walked.
  for (const parent of parse.frames) {
    for (const entry of parent.node.model.subcommands.entries) {
      const isEntered = parent.children.some(({ node }) => node.entry === entry);
      if (isEntered || (entry.summary.name && !includes(parent.node, entry))) continue;
      const frame = newFrame(childNode(parent.node, entry), parent, -1);
      parent.children.push(frame);
      parse.frames.push(frame);
      activatePlugins(parse, frame);
    }
  }
}

function instanceOf({ node, draft, children }: Frame): Fields {
  const instance = instantiate(draft, undefined);
  for (const key of new Set(node.model.subcommands.entries.map((entry) => entry.key)))
    instance[key] = children.filter((child) => child.node.entry?.key === key).map(instanceOf);
  return instance;
}
