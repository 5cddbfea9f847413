import type { ConfigFormat, Syntax } from "../format";
import { editor } from "./json-edit";
import { readJson } from "./json-read";

const syntax: Syntax = { read: (text) => readJson(text), editor: () => editor };

/** JSON, with comments and trailing commas allowed. */
export const json: ConfigFormat = { name: "JSON", extensions: [".json", ".jsonc"], syntax };
