import type { ConfigFormat, Syntax } from "../config/format";
import { editor } from "./edit";
import { readYaml } from "./read";

const syntax: Syntax = { read: (text) => readYaml(text), editor: () => editor };

/** YAML 1.2, with aliases and merge keys, for `configFile({ formats })`. Needs the package `yaml`. */
export const yaml: ConfigFormat = { name: "YAML", extensions: [".yaml", ".yml"], syntax };
