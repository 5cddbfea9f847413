/** Which format a file has. */
import { paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import { isShared, type ConfigFormat } from "../format";
import { refuseFile } from "../messages";
import { formatOfStream } from "./stream-format";
import { isStream } from "./text-file";

/** By name, for a shared file; else by extension. A file with none, such as `.apprc`, is JSON if it looks so, else the first format. */
export function formatOf(path: string, text: string, formats: readonly ConfigFormat[]): ConfigFormat {
  const file = paths().basename(path).toLowerCase();
  const guess = () =>
    /^\s*(\{|\/[/*])/.test(text)
      ? formats.find(({ name }) => name === "JSON")
      : isStream(path)
        ? formatOfStream(
            text,
            formats.filter((format) => !isShared(format)),
          )
        : undefined;
  const format =
    formats.find((format) => isShared(format) && format.shared.isAt(path)) ??
    formats.find(({ extensions }) =>
      extensions.some((extension) => file.endsWith(extension.toLowerCase())),
    ) ??
    (paths().extname(file) ? undefined : (guess() ?? formats[0]));
  const known = formats.flatMap(({ extensions }) => extensions);
  return format ?? refuseFile((messages) => messages.unknownFormat(quote(path), messages.choices(known)));
}
