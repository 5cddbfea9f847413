import type { ConfigFormat, Syntax } from "../format";
import { editor } from "./ini-edit";
import { readIni } from "./ini-read";

const syntax: Syntax = {
  repeatsKeys: true,
  read: (text, keys) => readIni(text, keys),
  editor: () => editor,
};

/** `key = value` lines, with or without `[sections]`. */
export const ini: ConfigFormat = { name: "INI", extensions: [".ini", ".cfg", ".conf"], syntax };
