// Adds this entry point's sentences to the type of `io.messages`.
import "./messages";

export { configFile } from "./config-file";
export { responseFiles } from "./response-files";
export { saveConfig } from "./save/save-config";
export { showConfig } from "./show-config";
export { ini } from "./syntax/ini";
export { json } from "./syntax/json";
export { variables } from "./variables";

export type { ConfigFileSettings } from "./config-file";
export type { ConfigFormat } from "./format";
export type { SaveSettings } from "./save/save-config";
export type { ShowConfigSettings } from "./show-config";
export type { Variable, Variables } from "./variables";
