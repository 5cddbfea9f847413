import type { ConfigFormat, Syntax } from "../format";
import defer * as editing from "./ini-edit";
import { readIni } from "./ini-read";

const syntax: Syntax = { repeatsKeys: true, read: readIni, editor: () => editing.editor };

/** `key = value` lines, with or without `[sections]`. */
export const ini: ConfigFormat = { name: "INI", extensions: [".ini", ".cfg", ".conf"], syntax };
