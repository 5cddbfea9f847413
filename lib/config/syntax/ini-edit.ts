import { childrenOf, type Container, type Data, type ScalarType } from "../document";
import type { Editor, Source } from "../edit/editor";
import { doubleQuoted, needsEscapes } from "../edit/flow";
import { addToSection, removeFromSection, type SectionStyle } from "../edit/sections";
import { indentAt, overwrite } from "../edit/splice";

const escaped = (source: Source, text: string): string => `e${doubleQuoted(source, text, "pair")}`;

function quoted(source: Source, text: string, preferred = '"'): string {
  const mark = [preferred, '"', "'"].find((candidate) => !text.includes(candidate));
  return mark && !needsEscapes(source, text) ? mark + text + mark : escaped(source, text);
}

const flatText = (data: Data): string => data.flat?.() ?? (data.kind === "scalar" ? data.text : "");

function itemTexts(data: Data): string[] {
  if (data.kind === "table") return data.entries.map(({ key, value }) => `${key}=${flatText(value)}`);
  return data.kind === "list" ? data.items.map(flatText) : [];
}

const isQuoted = (type: ScalarType | false): boolean => type === "quoted" || type === "escaped";

/** `mark` is the quote that the file puts around values, if it does. */
function valueText(source: Source, data: Data, mark: string | undefined): string {
  const text = flatText(data);
  // Reading strips spaces and quotes from the items of a list, unless it is escaped.
  if (itemTexts(data).some((item) => /^\s|\s$|["']/.test(item))) return escaped(source, text);
  const unsafe = data.kind === "scalar" ? /^$|^[\s#;]|\s[#;]|\s$|["']/ : /^$|^[#;[]|[\s"']/;
  return mark || unsafe.test(text) || needsEscapes(source, text) ? quoted(source, text, mark) : text;
}

const signIn = (text: string): string =>
  /^[^\n#;=]*[^\s=]=/m.test(text) && !text.includes(" = ") ? "=" : " = ";

/** New lines look like those that are there. */
function styleFor(source: Source, container: Container): SectionStyle {
  const values = childrenOf(container).filter((node) => node.kind === "scalar");
  const mark = values.length > 1 && values.every(({ type }) => isQuoted(type)) ? '"' : undefined;
  const indent = values[0] ? indentAt(source.text, values[0].start) : "";
  const sign = signIn(source.text);
  const name = (key: string, plain: RegExp) => (plain.test(key) ? key : quoted(source, key));
  return {
    header: (path) => `[${path.map((key) => name(key, /^[\w:-]+$/)).join(".")}]`,
    line: (keys, value) =>
      indent + name(keys.join("."), /^[\w$./-]+$/) + sign + valueText(source, value, mark),
  };
}

export const editor: Editor = {
  replace(source, node, data) {
    const { text } = source;
    const type = node.kind === "scalar" && node.type;
    const mark = isQuoted(type) ? text[node.end - 1] : undefined;
    const isSpaced =
      node.start === node.end && /\s=|:$/.test(text.slice(Math.max(0, node.start - 2), node.start));
    const before = type === "absent" ? signIn(text) : isSpaced ? " " : "";
    // A comment may touch a closing quote, but not a plain value.
    const after = /[#;]/.test(text.charAt(node.end)) ? " " : "";
    return [overwrite(node, before + valueText(source, data, mark) + after)];
  },
  add: (source, container, additions) =>
    addToSection(source.text, styleFor(source, container), container, additions),
  remove: ({ text }, container, children) => removeFromSection(text, container, children),
};
