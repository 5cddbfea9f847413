import { failDefinition } from "../common/errors";
import { quote } from "../common/escape";
import { decorate, Option, t } from "../index";
import type { Plugin, PluginContext } from "../plugin";
import defer * as extending from "./compose/extends";
import defer * as interpolating from "./compose/interpolate";
import defer * as sharing from "./compose/shared";
import defer * as secrecy from "./env/secrecy";
import { isPresent, projectPlaces, userPlaces } from "./files/locations";
import { namedFiles, searchPaths, userFile, type Search, type Source } from "./files/search";
import { topOf } from "./files/text-file";
import type { ConfigFormat } from "./format";
import { wordingOf } from "./messages";
import { ignoredFiles, layerOf } from "./read/file";
import { rememberHome } from "./save/home";
import { ini } from "./syntax/ini";
import { json } from "./syntax/json";

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /** Finds the user's and the project's files under this name, such as `~/.config/app/config.ini` and `.apprc`. */
  name?: string;
  /** Files to read if they exist. Later ones win, and all win over those that `name` finds. `~/` is home. */
  paths?: readonly string[];
  /**
   * The program's section in each file of the project that other tools own: `{ "pyproject.toml": "tool.app" }`.
   * They rank below the project's own files. For a key that has a dot in it, list the keys: `["socket.io"]`.
   */
  shared?: Readonly<Record<string, string | readonly string[]>>;
  /** Defaults to `[ini, json]`. A file's extension chooses among them. */
  formats?: readonly ConfigFormat[];
  /** What becomes of a key that names no setting. Defaults to `"warn"`. */
  unknownKeys?: "warn" | "error" | "ignore";
  /** Expands `${NAME}` and `${NAME:-default}` in values. A save leaves them as they are written. */
  interpolate?: boolean;
  /** Lets the key `extends` name files, relative to its own, that rank just below it. */
  extends?: boolean;
  /** The names of the option that adds files. Defaults to `["--config"]`; `[]` leaves it, and its variable, out. */
  option?: readonly string[];
  /** What help says of that option. */
  description?: string;
}

export const DEFAULT_FORMATS = [ini, json];

/** Which files one `configFile` plugin reads, for `configCommands`. */
export interface FileSetup {
  readonly search: Search;
  readonly option: readonly string[];
  /** The formats as a parse reads them: with `interpolate`, they expand references and escape new ones. */
  readonly formatsFor: (context: PluginContext) => readonly ConfigFormat[];
}

export const fileSetups = new WeakMap<Plugin, FileSetup>();

/** A plugin that reads config files, which rank below argv and the environment. */
export function configFile(settings: ConfigFileSettings = {}): Plugin {
  const {
    formats = DEFAULT_FORMATS,
    unknownKeys = "warn",
    interpolate,
    option = ["--config"],
    description = "Read settings from this file",
  } = settings;
  if (!formats.length || formats.some((format) => !(Object(format) as Partial<ConfigFormat>).syntax))
    failDefinition(["configFile: 'formats' must list format values, as in [ini, json]."]);
  if (!["warn", "error", "ignore"].includes(unknownKeys))
    failDefinition([`configFile: 'unknownKeys' must be "warn", "error" or "ignore".`]);

  class ConfigFile {
    config: string | undefined;
  }
  decorate(ConfigFile, {
    config: Option(...option, { type: t.path(), valueName: "file", description, cliOnly: true }),
  });
  const shared = settings.shared
    ? sharing.sharedFormats(settings.shared, [...formats, ...DEFAULT_FORMATS])
    : [];
  const search = { ...settings, formats: [...formats, ...shared] };
  const formatsFor = (context: PluginContext) =>
    interpolate ? interpolating.interpolatingFormats(search.formats, context) : search.formats;
  const namedIn = (context: PluginContext) =>
    option.length ? namedFiles(context.valuesOf(ConfigFile, "config"), option, context, formats) : [];

  const plugin: Plugin = {
    name: "configFile",
    options: option.length ? [ConfigFile] : [],
    files: {
      paths: [
        ...(settings.name ? userPlaces(settings.name) : []),
        ...shared.map((format) => format.shared.label),
        ...(settings.name ? projectPlaces(settings.name) : []),
        ...(settings.paths ?? []),
      ],
      formats,
      unknownKeys: unknownKeys === "warn" ? undefined : unknownKeys,
      interpolate,
      extends: settings.extends,
    },
    load(context) {
      const named = namedIn(context);
      const { paths, distrusted, unused, tentative } = searchPaths(search, context);
      const isUnnamed = (path: string) => !named.some((file) => file.path === path);
      for (const path of distrusted.filter(isUnnamed))
        context.warn(wordingOf(context.messages).foreignFile(quote(path)));
      const found = paths
        .filter((path) => isUnnamed(path) && !unused.includes(path) && isPresent(path))
        .map((path): Source => ({
          path,
          shown: path,
          origin: topOf(path),
          isOptional: true,
          isTentative: tentative.includes(path),
        }));
      const sources = [...found, ...named];
      const annotate = interpolate ? interpolating.annotator(context) : undefined;
      const reading = { formats: formatsFor(context), unknownKeys, annotate };
      return settings.extends
        ? extending.extendedLayers(sources, reading, context)
        : sources.flatMap((source) => layerOf(source, context, reading) ?? []);
    },
    finish(instance, context) {
      const ignored = ignoredFiles(context);
      const named = namedIn(context).flatMap(({ path }) => (ignored.includes(path) ? [] : path));
      const { env, cwd, messages } = context;
      const path = () => named.at(-1) ?? userFile(search, { env, cwd }, ignored);
      const files = () => {
        const all = [...searchPaths(search, { env, cwd }).paths, ...named];
        return settings.extends ? extending.withBases(all, context) : all;
      };
      const variables = () => secrecy.usedVariables(context);
      rememberHome(instance, { formats: formatsFor(context), env, cwd, messages, path, files, variables });
      return undefined;
    },
  };
  fileSetups.set(plugin, { search, option, formatsFor });
  return plugin;
}
