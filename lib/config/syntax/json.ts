import type { ConfigFormat, Syntax } from "../format";
import defer * as editing from "./json-edit";
import defer * as reading from "./json-read";

const syntax: Syntax = { read: (text) => reading.readJson(text), editor: () => editing.editor };

/** JSON, with comments and trailing commas allowed. */
export const json: ConfigFormat = { name: "JSON", extensions: [".json", ".jsonc"], syntax };
