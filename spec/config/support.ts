import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, parseInto, tryParse } from "argclass";
import { configFile, ini, json, responseFiles, saveConfig, showConfig } from "argclass/config";
import { toml } from "argclass/toml";
import { yaml } from "argclass/yaml";
import { folderWith } from "../support/files";
import { quiet, words } from "../support/parse";

export const FORMATS = [ini, json, yaml, toml];
export const EXTENSIONS = ["ini", "json", "yaml", "toml"];

/** `@Command` with every plugin of this entry point. */
export const App = (settings = {}) =>
  Command({
    name: "app",
    envPrefix: "APP",
    use: [configFile({ formats: FORMATS }), responseFiles(), showConfig()],
    ...settings,
  });

/** Parses a line in a folder that holds `files`. In the texts returned, the folder is left out of paths. */
export function inFolder(command, files, line = "", io = {}) {
  const cwd = folderWith(files);
  const streams = quiet({ cwd, ...io });
  const result = tryParse(command, words(line), streams);
  const local = (text = "") => text.replaceAll(`${cwd}/`, "");
  return {
    ...result,
    cwd,
    text: local(result.text),
    warnings: local(streams.stderr.text),
    /** Each issue as `line code: message`. */
    summary: (result.issues ?? []).map(
      ({ code, message, origin }) => `${origin.line ?? origin.kind} ${code}: ${local(message)}`,
    ),
  };
}

export const withFile = (command, extension, contents, line = "", io = {}) =>
  inFolder(command, { [`app.${extension}`]: contents }, [`--config=app.${extension}`, ...words(line)], io);

/** The instance that a file gives, which must draw no issue and no warning. */
export function load(command, extension, contents, line = "", io = {}) {
  const { kind, value, text, warnings } = withFile(command, extension, contents, line, io);
  if (kind !== "ok" || warnings) throw new Error(`${warnings}${text}\nin:\n${contents}`);
  return value;
}

/** A file that can be loaded, changed and saved. */
export function stored(command, extension, contents, line = "") {
  const cwd = folderWith({ [`app.${extension}`]: contents });
  const path = join(cwd, `app.${extension}`);
  const open = () => parseInto(command, [`--config=${path}`, ...words(line)], quiet({ cwd }));
  return { cwd, path, open, text: () => readFileSync(path, "utf8") };
}

/** The text of a file after `change` has been made to its instance and saved. */
export function saved(command, extension, contents, change, line = "") {
  const file = stored(command, extension, contents, line);
  const instance = file.open();
  if (typeof change === "function") change(instance);
  else Object.assign(instance, change);
  saveConfig(instance, file.path);
  return file.text();
}
