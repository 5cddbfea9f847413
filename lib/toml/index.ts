import type { ConfigFormat, Syntax } from "../config/format";
import { editor } from "./edit";
import { readToml } from "./read";

const syntax: Syntax = { read: (text) => readToml(text), editor: () => editor };

/** TOML 1.1, for `configFile({ formats })`. Needs the package `toml-eslint-parser`. */
export const toml: ConfigFormat = { name: "TOML", extensions: [".toml"], syntax };
