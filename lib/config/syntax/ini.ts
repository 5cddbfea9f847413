import type { ConfigFormat, Syntax } from "../format";
import defer * as editing from "./ini-edit";
import defer * as reading from "./ini-read";

const syntax: Syntax = {
  repeatsKeys: true,
  read: (text, keys) => reading.readIni(text, keys),
  editor: () => editing.editor,
};

/** `key = value` lines, with or without `[sections]`. */
export const ini: ConfigFormat = { name: "INI", extensions: [".ini", ".cfg", ".conf"], syntax };
