/** A pipe has no extension, so its text must tell its format. */
import { syntaxOf, type ConfigFormat } from "../format";
import { faultOf, refuseFile } from "../messages";

// What INI would read otherwise, or not at all: lists, tables, long strings, escapes and `1_000`.
const TOML_MARK = /=[ \t]*([[{]|"""|'''|"[^"\n\\]*\\|[-+]?\d+_\d)/;
// The same, but without what an INI file may well hold, such as `[::1]` or `"C:\dir"`.
const NEVER_INI = {
  YAML: /^---|:[ \t]+([|>][-+]?[ \t\r]*$|\[[\w\s"',./-]*\])|:[ \t\r]*\n[ \t]*- /m,
  TOML: /=[ \t]*("""|'''|\[[ \t\r]*$)/m,
};

export function formatOfStream(text: string, formats: readonly ConfigFormat[]): ConfigFormat | undefined {
  const [ini, toml, yaml] = ["INI", "TOML", "YAML"].map((name) =>
    formats.find((format) => format.name === name),
  );
  const firstLine = /^[ \t]*[^\s#].*/m.exec(text)?.[0] ?? "";
  const isYaml = /^(---|%YAML|[^=;[]+?:(\s|$))/.test(firstLine) && !/^(\[|[\w.-]+[ \t]*=)/m.test(text);
  const [name, format] = isYaml ? (["YAML", yaml] as const) : (["TOML", toml] as const);
  if (!format && NEVER_INI[name].test(text))
    refuseFile((messages) => messages.otherFormat(name, messages.choices(formats.map((one) => one.name))));
  if (isYaml || !toml || !ini) return format ?? ini;
  const isLikely = formats[0] === toml || TOML_MARK.test(text);
  return NEVER_INI.TOML.test(text) || (isLikely && !isMalformed(toml, text)) ? toml : ini;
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
