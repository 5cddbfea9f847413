/** What the parser lets a plugin see and do. */
import type { Class } from "../../common/class";
import { failDefinition } from "../../common/errors";
import { printable } from "../../common/escape";
import { isInRepeatedGroup, keysOf } from "../../model/members";
import type { EnvVariable, PluginContext, Setting } from "../../plugin";
import { openDraft } from "../draft";
import { instantiate } from "../hydrate/hydrate";
import { diagnosticsOf, warn, type Frame, type Parse } from "../state";
import { originAt } from "../words";

export function contextFor(parse: Parse, frame: Frame): PluginContext {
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
    get messages() {
      return surroundings.messages;
    },
    settings: () => settingsOf(frame, []),
    optionsOf<T extends object>(type: Class<T>) {
      const options = shape.groups.find(({ key, shapes }) => !key && shapes[0]?.type === type)?.shapes[0];
      if (!options) failDefinition([`${type.name} is not among the plugin's options; add it.`]);
      return instantiate(openDraft(frame.draft, options, Infinity), undefined) as T;
    },
    valuesOf: (type, key) =>
      parse.occurrences.flatMap(({ parameter, text = "", textPosition }) =>
        parameter?.field.owner.type === type && parameter.field.key === key
          ? { text, origin: originAt(parse.words, textPosition) }
          : [],
      ),
    variableFor(name) {
      const variable = frame.node.envPrefix && `${frame.node.envPrefix}_${name}`;
      const isTaken = ({ node }: Frame) => [...node.envNames.values()].some((taken) => taken === variable);
      return variable && !parse.frames.some(isTaken) ? variable : undefined;
    },
    variable: (name) => variableOf(parse, name),
    report(issue) {
      const diagnostics = diagnosticsOf(parse);
      const { path, message } = issue;
      diagnostics.issues.push({ ...issue, message: printable(message), path, draft: path && frame.draft });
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

function variableOf({ surroundings, plugins, frames }: Parse, name: string): EnvVariable | undefined {
  const value = surroundings.env[name];
  let found: EnvVariable | undefined =
    typeof value === "string" ? { value, origin: { kind: "env", name } } : undefined;
  for (const { plugin, context } of plugins.toReversed())
    if (!found?.value && !found?.issue) found = plugin.supplyVariable?.(name, context) ?? found;
  const isSecret = ({ node }: Frame) =>
    [...node.envNames].some(([field, read]) => field.secret && read === name);
  return found && frames.some(isSecret) ? { ...found, secret: true } : found;
}

function settingsOf({ node, children }: Frame, path: readonly string[]): Setting[] {
  const own = node.model.fields
    .filter((field) => !field.cliOnly && !field.readOnly && !isInRepeatedGroup(field))
    .map((field) => ({
      path: [...path, ...keysOf(field)],
      names: field.parameters.flatMap(({ names }) => names),
      type: field.type,
      secret: field.secret,
      variable: node.envNames.get(field),
    }));
  return [
    ...own,
    ...children.flatMap((child) => settingsOf(child, child.node.name ? [...path, child.node.name] : path)),
  ];
}
