/** Which format a file has. */
import { paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import { syntaxOf, type ConfigFormat } from "../format";
import { faultOf, refuseFile } from "../messages";
import { isStream } from "./text-file";

/** By extension. A file with none, such as `.apprc`, is JSON if it looks so, else the first format. */
export function formatOf(path: string, text: string, formats: readonly ConfigFormat[]): ConfigFormat {
  const file = paths().basename(path).toLowerCase();
  const format =
    formats.find(({ extensions }) =>
      extensions.some((extension) => file.endsWith(extension.toLowerCase())),
    ) ?? (paths().extname(file) ? undefined : (guess(path, text, formats) ?? formats[0]));
  const known = formats.flatMap(({ extensions }) => extensions);
  return format ?? refuseFile((messages) => messages.unknownFormat(quote(path), messages.choices(known)));
}

/** A stream cannot be given an extension, so its text must tell. */
function guess(path: string, text: string, formats: readonly ConfigFormat[]): ConfigFormat | undefined {
  const named = (wanted: string) => formats.find(({ name }) => name === wanted);
  if (/^\s*(\{|\/[/*])/.test(text)) return named("JSON");
  if (!isStream(path)) return undefined;
  const [ini, toml, yaml] = ["INI", "TOML", "YAML"].map(named);
  const firstLine = /^[ \t]*[^\s#].*/m.exec(text)?.[0] ?? "";
  if (/^(---|%YAML|[^=;[]+?:(\s|$))/.test(firstLine) && !/^(\[|[\w.-]+[ \t]*=)/m.test(text)) return yaml;
  if (!toml || !ini) return toml ?? ini;
  // What only TOML has: lists, tables, long strings, escapes and `1_000`. The rest reads alike in both.
  const hasTomlMarks = /=[ \t]*([[{]|"""|'''|"[^"\n\\]*\\|[-+]?\d+_\d)/.test(text);
  return (hasTomlMarks || formats[0] === toml) && !isMalformed(toml, text) ? toml : ini;
}

function isMalformed(format: ConfigFormat, text: string): boolean {
  try {
    syntaxOf(format).read(text, []);
    return false;
  } catch (error) {
    const { code, offset } = faultOf(error);
    return code === "file" && offset !== undefined;
  }
}
