// Adds this entry point's sentences to the type of `io.messages`.
import "./messages";
import * as envFiles from "./env/dotenv";
import * as mounts from "./env/secret-files";
import * as saving from "./save/save-config";
import * as live from "./inspect/variables";

export { configCommands } from "./config-commands";
export { configFile } from "./config-file";
export { responseFiles } from "./response/response-files";
export { showConfig } from "./inspect/show-config";
export { ini } from "./syntax/ini";
export { json } from "./syntax/json";

// Many programs and runs need none of these, so each loads when it is called.
export const dotenv: typeof envFiles.dotenv = (settings) => envFiles.dotenv(settings);
export const secretFiles: typeof mounts.secretFiles = (settings) => mounts.secretFiles(settings);
export const saveConfig: typeof saving.saveConfig = (...given) => saving.saveConfig(...given);
export const variables: typeof live.variables = (...given) => live.variables(...given);

export type { ConfigCommandsSettings } from "./config-commands";
export type { ConfigFileSettings } from "./config-file";
export type { DotenvSettings } from "./env/dotenv";
export type { SecretFilesSettings } from "./env/secret-files";
export type { ConfigFormat } from "./format";
export type { SaveSettings } from "./save/save-config";
export type { ShowConfigSettings } from "./inspect/show-config";
export type { Variable, Variables } from "./inspect/variables";
