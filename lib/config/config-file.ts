import { paths } from "../common/builtins";
import type { Origin } from "../common/issue";
import { decorate, DefinitionError, Option, sourceOf, t } from "../index";
import type { Layer, Plugin, PluginContext } from "../plugin";
import {
  formatOf,
  isPresent,
  locate,
  projectFiles,
  userFiles,
  userFolder,
  usualPlaces,
} from "./files/locations";
import { issueOf, readTextFile, topOf, type TextFile } from "./files/text-file";
import { syntaxOf, type ConfigFormat } from "./format";
import { faultOf, wordingOf } from "./messages";
import { readSection, type Reading } from "./read/layer";
import { maskUnparsed, newMasks } from "./read/masks";
import { keysOf } from "./read/sections";
import { rememberHome } from "./save/home";
import { nodeOf } from "./scope";
import { ini } from "./syntax/ini";
import { json } from "./syntax/json";

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /** Finds the user's and the project's files under this name, such as `~/.config/app/config.ini` and `.apprc`. */
  name?: string;
  /** Files to read if they exist. Later ones win, and all win over those that `name` finds. `~/` is home. */
  paths?: readonly string[];
  /** Defaults to `[ini, json]`. A file's extension chooses among them. */
  formats?: readonly ConfigFormat[];
  /** The names of the option that adds a file. Defaults to `["--config"]`; `[]` leaves it out. */
  option?: readonly string[];
  /** What help says of that option. */
  description?: string;
}

export const DEFAULT_FORMATS = [ini, json];

/** A plugin that reads config files, which rank below argv and the environment. */
export function configFile(settings: ConfigFileSettings = {}): Plugin {
  const {
    formats = DEFAULT_FORMATS,
    option = ["--config"],
    description = "Read settings from this file",
  } = settings;
  if (!formats.length || formats.some((format) => !(Object(format) as Partial<ConfigFormat>).syntax))
    throw new DefinitionError(["configFile: 'formats' must list format values, as in [ini, json]."]);

  class ConfigFile {
    config: string | undefined;
  }
  decorate(ConfigFile, {
    config: Option(...option, { type: t.path(), valueName: "file", description, cliOnly: true }),
  });
  const namedIn = (context: PluginContext): Named | undefined => {
    const options = option.length ? context.optionsOf(ConfigFile) : undefined;
    if (!options?.config) return undefined;
    const shown = options.config;
    return { shown, path: locate(shown, context) ?? shown, origin: sourceOf(options, "config") };
  };

  return {
    name: "configFile",
    options: option.length ? [ConfigFile] : [],
    files: {
      paths: [...(settings.name ? usualPlaces(settings.name) : []), ...(settings.paths ?? [])],
      formats,
    },
    load(context) {
      const named = namedIn(context);
      const found = filesFor(settings, formats, context).filter(
        (path) => path !== named?.path && isPresent(path),
      );
      const files = found.map((path) => ({ path, shown: path, origin: topOf(path) }));
      return [...files, ...(named ? [named] : [])].flatMap((file) => layerOf(file, formats, context) ?? []);
    },
    finish(instance, context) {
      const named = namedIn(context)?.path;
      const { env, cwd, messages } = context;
      const path = () => named ?? usersFile(settings, formats, { env, cwd });
      const files = () => [...filesFor(settings, formats, { env, cwd }), named ?? []].flat();
      rememberHome(instance, { formats, env, cwd, messages, path, files });
      return undefined;
    },
  };
}

interface Named {
  readonly path: string;
  readonly shown: string;
  /** What to blame if it cannot be read. */
  readonly origin: Origin;
}

type Place = Pick<PluginContext, "env" | "cwd">;

/** The files to look for, weakest first, and each once. */
function filesFor(
  { name, paths = [] }: ConfigFileSettings,
  formats: readonly ConfigFormat[],
  place: Place,
): string[] {
  const usual = name ? [...userFiles(name, formats, place), ...projectFiles(name, formats, place)] : [];
  const listed = paths.flatMap((path) => locate(path, place) ?? []);
  return [...new Set([...new Set(usual), ...listed].reverse())].reverse();
}

/** Where `saveConfig` writes when nothing names a file. */
function usersFile(
  settings: ConfigFileSettings,
  formats: readonly ConfigFormat[],
  place: Place,
): string | undefined {
  const { name } = settings;
  const last = settings.paths?.at(-1);
  if (!name) return last && locate(last, place);
  const folder = userFolder(name, place);
  return (
    userFiles(name, formats, place).findLast(isPresent) ??
    (folder && paths().join(folder, `config${formats[0]?.extensions[0]}`))
  );
}

function layerOf(
  { path, shown, origin }: Named,
  formats: readonly ConfigFormat[],
  context: PluginContext,
): Layer | undefined {
  const messages = wordingOf(context.messages);
  const keys = keysOf(nodeOf(context.command));
  let file: TextFile | undefined;
  try {
    file = readTextFile(path, shown);
    const syntax = syntaxOf(formatOf(path, file.text, formats));
    const root = syntax.read(file.source);
    const masks = newMasks(file, keys);
    const reading: Reading = {
      context,
      messages,
      file,
      repeatsKeys: syntax.repeatsKeys,
      masks,
      values: [],
      warnings: 0,
    };
    readSection(reading, { keys, names: [], path: [] }, [root]);
    context.showLines(path, masks.lineAt);
    return { values: reading.values, directory: paths().dirname(path) };
  } catch (error) {
    const unparsed = file;
    if (unparsed && faultOf(error).offset !== undefined)
      context.showLines(path, (line) => maskUnparsed(unparsed, keys, line));
    context.report(issueOf(error, messages, file, origin));
    return undefined;
  }
}
