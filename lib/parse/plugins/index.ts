/** All that the stages do for plugins. A program with none never loads it. */
export { applyPluginLayers } from "../layers/plugin-layers";
export { activatePlugins, ask, expandNext, finish, intercept } from "./hooks";
