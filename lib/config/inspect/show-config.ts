import { decorate, exit, Option } from "../../index";
import type { Plugin } from "../../plugin";
import { tableOfInstance } from "./settings-table";

/** The settings of `showConfig`. */
export interface ShowConfigSettings {
  /** What help says of `--show-config`. */
  description?: string;
}

/** A plugin that adds `--show-config`: each setting, its value, where it came from, and what it overrode. */
export function showConfig({
  description = "Show each setting and where it came from",
}: ShowConfigSettings = {}): Plugin {
  class ShowConfig {
    showConfig = false;
  }
  decorate(ShowConfig, { showConfig: Option({ description, cliOnly: true, negatable: false }) });
  return {
    name: "showConfig",
    options: [ShowConfig],
    load(context) {
      // What is missing is just what the user may want to look into.
      if (context.optionsOf(ShowConfig).showConfig) context.waiveRequired();
      return [];
    },
    finish(instance, context) {
      if (!context.optionsOf(ShowConfig).showConfig) return undefined;
      return exit(0, tableOfInstance(instance, context));
    },
  };
}
