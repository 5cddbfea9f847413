/** Changes to a command itself, to its list of subcommands, and to its plugins. */
import { quote } from "../../common/escape";
import { lineOf, type CommandEntry, type CommandNode } from "../../seam/index";
import type { ClassDescription, PluginDescription } from "../description/format";
import { recordOf } from "../description/revive";
import { compareEffect } from "./effects";
import { breaking, harmless, switched, type Findings } from "./finding";
import type { Pair } from "./pair";
import { compareSources } from "./sources";

export function compareCommand(pair: Pair): Findings {
  const { before, after } = pair;
  const setting = (name: "abbreviations" | "slashOptions", what: string) =>
    switched(
      before[name],
      after[name],
      harmless(`${what} are now accepted`, name),
      breaking(`${what} are no longer accepted`, name),
    );
  const checks = countChecks(recordOf(after)) - countChecks(recordOf(before));
  return [
    // What users type is the name of the executable, which a class does not decide.
    !before.parent && before.name !== after.name && harmless(`the program is now named ${quote(after.name)}`),
    setting("abbreviations", "abbreviations"),
    setting("slashOptions", "options that start with '/'"),
    switched(
      recordOf(before).helpWhenEmpty,
      recordOf(after).helpWhenEmpty,
      {
        breaking: !before.model.subcommands.required && !before.model.words.min,
        message: "an empty line now shows help",
      },
      harmless("an empty line no longer shows help"),
    ),
    checks > 0 && breaking("there is a new validate() method, which may refuse lines"),
    checks < 0 && harmless("a validate() method was removed"),
    compareEffect(pair),
    ...compareEntries(pair),
    ...compareChoice(pair),
    ...comparePlugins(pair),
  ];
}

const countChecks = ({ validated, members = [] }: ClassDescription): number =>
  members
    .flatMap((member) => (member.kind === "group" ? member.classes : []))
    .reduce((total, inner) => total + countChecks(inner), validated ? 1 : 0);

const titleOf = ({ summary: { name } }: CommandEntry): string =>
  name ? `the command ${quote(name)}` : "the nameless command";

function compareEntries({ before, after, commands }: Pair): Findings {
  const [was, now] = [before.model.subcommands, after.model.subcommands];
  const sources = new Map([...commands].map(([from, to]) => [to, from]));
  const changes = (to: CommandEntry) => {
    const from = sources.get(to);
    if (!from) return [harmless(`${titleOf(to)} was added`)];
    const title = titleOf(from);
    const gained = [to.summary.name, ...(to.summary.aliases ?? [])].filter(
      (name) => name && !was.byName.has(name),
    );
    return [
      ...gained.map((name) => harmless(`${title} is now also named ${quote(name)}`)),
      ...(["hidden", "deprecated"] as const).map((state) =>
        switched(
          from.summary[state],
          to.summary[state],
          harmless(`${title} is now ${state}`),
          harmless(`${title} is no longer ${state}`),
        ),
      ),
    ];
  };
  return [
    ...was.entries.map((entry) => !commands.has(entry) && breaking(`${titleOf(entry)} was removed`)),
    ...now.entries.flatMap(changes),
  ];
}

/** What a line that names no command, or several, comes to. */
function compareChoice({ before, after, commands }: Pair): Findings {
  const [was, now] = [before.model.subcommands, after.model.subcommands];
  const chain = switched(
    was.repeat,
    now.repeat,
    harmless("commands can now be chained"),
    breaking("commands can no longer be chained"),
  );
  if (now.required) return [chain, !was.required && breaking("a command is now required")];
  if (now.default && (!was.default || commands.get(was.default) !== now.default))
    return [chain, { breaking: !was.required, message: `${titleOf(now.default)} is now the default` }];
  return [
    chain,
    was.required && harmless("a command is no longer required"),
    was.default && !now.default && breaking(`${titleOf(was.default)} is no longer the default`),
  ];
}

/** Options and commands of plugins are compared like any others. Of the hooks, only their presence is known. */
function comparePlugins({ before, after }: Pair): Findings {
  const own = (node: CommandNode) => recordOf(node).plugins ?? [];
  const has = (node: CommandNode, { name }: PluginDescription, hook: string) =>
    lineOf(node)
      .flatMap(own)
      .some((plugin) => plugin.name === name && plugin.hooks?.includes(hook));
  const lacks = (node: CommandNode, plugin: PluginDescription, hook: string) =>
    plugin.hooks?.includes(hook) && !has(node, plugin, hook);
  return [
    ...own(before).flatMap((plugin) => [
      lacks(after, plugin, "expand") && breaking(`the plugin ${quote(plugin.name)} no longer rewrites words`),
      lacks(after, plugin, "load") && breaking(`the plugin ${quote(plugin.name)} no longer supplies values`),
      lacks(after, plugin, "intercept") &&
        breaking(`the plugin ${quote(plugin.name)} no longer answers lines`),
    ]),
    ...own(after).flatMap((plugin) => [
      lacks(before, plugin, "expand") && {
        breaking: hasPlainWords(before),
        message: `the plugin ${quote(plugin.name)} may now rewrite words`,
      },
      lacks(before, plugin, "load") && harmless(`the plugin ${quote(plugin.name)} now supplies values`),
    ]),
    ...compareSources(own(before), own(after)),
  ];
}

/** Whether the command, or any below it, takes words that are not options. */
function hasPlainWords(node: CommandNode): boolean {
  const inClass = ({ members = [] }: ClassDescription): boolean =>
    members.some((member) =>
      member.kind === "group"
        ? member.classes.some(inClass)
        : member.parameters.some(({ kind }) => kind !== "option"),
    );
  const inCommand = (command: ReturnType<typeof recordOf>): boolean =>
    inClass(command) || (command.commands ?? []).some(inCommand);
  return inCommand(recordOf(node));
}
