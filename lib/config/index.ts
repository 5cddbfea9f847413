// Adds this entry point's sentences to the type of `io.messages`.
import "./messages";
import defer * as saving from "./save/save-config";
import defer * as live from "./variables";

export { configCommands } from "./config-commands";
export { configFile } from "./config-file";
export { responseFiles } from "./response-files";
export { showConfig } from "./show-config";
export { ini } from "./syntax/ini";
export { json } from "./syntax/json";

// Most runs only read their settings, so these load when they are called.
export const saveConfig: typeof import("./save/save-config").saveConfig = (...given) =>
  saving.saveConfig(...given);
export const variables: typeof import("./variables").variables = (...given) => live.variables(...given);

export type { ConfigCommandsSettings } from "./config-commands";
export type { ConfigFileSettings } from "./config-file";
export type { ConfigFormat } from "./format";
export type { SaveSettings } from "./save/save-config";
export type { ShowConfigSettings } from "./show-config";
export type { Variable, Variables } from "./variables";
