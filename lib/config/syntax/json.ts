import type { ConfigFormat, Syntax } from "../format";
import defer * as editing from "./json-edit";
import { readJson } from "./json-read";

const syntax: Syntax = { read: readJson, editor: () => editing.editor };

/** JSON, with comments and trailing commas allowed. */
export const json: ConfigFormat = { name: "JSON", extensions: [".json", ".jsonc"], syntax };
