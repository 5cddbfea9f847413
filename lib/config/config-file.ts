import { failDefinition } from "../common/errors";
import { decorate, Option, t } from "../index";
import type { Plugin, PluginContext } from "../plugin";
import { interpolatingFormats } from "./compose/interpolate";
import { sharedFormats } from "./compose/shared";
import { projectPlaces, userPlaces } from "./files/places";
import type { ConfigFormat } from "./format";
import { loadLayers, rememberFiles, type FileSetup } from "./read/load";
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

/** For `configCommands`. */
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
  const shared = settings.shared ? sharedFormats(settings.shared, [...formats, ...DEFAULT_FORMATS]) : [];
  const search = { ...settings, formats: [...formats, ...shared] };
  const formatsFor = (context: PluginContext) =>
    interpolate ? interpolatingFormats(search.formats, context) : search.formats;
  const typedIn = (context: PluginContext) => (option.length ? context.valuesOf(ConfigFile, "config") : []);

  const setup: FileSetup = {
    search,
    option,
    formats,
    formatsFor,
    unknownKeys,
    interpolate,
    extends: settings.extends,
  };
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
    load: (context) => loadLayers(setup, typedIn(context), context),
    finish(instance, context) {
      rememberFiles(instance, setup, context);
      return undefined;
    },
  };
  fileSetups.set(plugin, setup);
  return plugin;
}
