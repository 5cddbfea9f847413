/** Files that other tools own, such as package.json. Each gets a format that sees only the program's section. */
import { fs, paths } from "../../common/builtins";
import { failDefinition } from "../../common/errors";
import { quote } from "../../common/escape";
import { readBytes } from "../../common/files/read";
import type { ConfigFileSettings } from "../config-file";
import { decode } from "../files/encoding";
import { syntaxOf, type ConfigFormat, type SharedFormat, type Syntax } from "../format";
import { faultOf } from "../messages";
import { hasSection, sectionSyntax } from "./section";

export function sharedFormats(
  shared: NonNullable<ConfigFileSettings["shared"]>,
  formats: readonly ConfigFormat[],
): SharedFormat[] {
  return Object.entries(shared).map(([file, section]) => {
    const refuse = (fix: string) => failDefinition([`configFile: the shared file ${quote(file)} ${fix}.`]);
    const path = typeof section === "string" ? section.split(".") : section;
    if (!Array.isArray(path) || !path.length || !path.every((key) => key && typeof key === "string"))
      refuse('needs a section, as in "tool.app"');
    if (/^([\\/~.]+[\\/]|[\\/]|\w:)/.test(file)) refuse("must be named from the project's folder");
    const syntax = syntaxOf(
      formats.find(({ extensions }) => extensions.some((extension) => file.endsWith(extension))) ??
        refuse("has no known extension; add its format to 'formats'"),
    );
    const inSection = () => sectionSyntax(syntax, path);
    return {
      name: file,
      extensions: [],
      syntax: {
        ...syntax,
        read: (text, keys) => inSection().read(text, keys),
        editor: () => inSection().editor(),
      } satisfies Syntax,
      shared: {
        file,
        label: `./${file} (section ${path.join(".")})`,
        isAt: (location) => location.endsWith(paths().normalize(`/${file}`)),
        isUsed: (location) => isUsed(location, syntax, path),
      },
    };
  });
}

/** Whether a file has the section, or may have it and cannot be parsed: reading it will then say why. */
function isUsed(location: string, syntax: Syntax, path: readonly string[]): boolean {
  if (!fs().existsSync(location) || !fs().statSync(location).isFile()) return false;
  try {
    const bytes = readBytes(location, location);
    const decoded = decode(bytes);
    // Every code page spells an ASCII key alike. The zero bytes are those of UTF-32.
    const text = decoded?.text ?? Buffer.from(bytes).toString("latin1").replaceAll("\0", "");
    // A file that never spells the key, even with escapes, needs no parser, and its faults do not concern the program.
    const mayHaveKey = text.includes(path.at(-1) as string) || /\\[uU/]/.test(text);
    return mayHaveKey && hasSection(syntax.read(text.replace(/\r(?!\n)/g, "\n"), []), path);
  } catch (error) {
    faultOf(error);
    return true;
  }
}
