import { childrenOf, type Container } from "../document";
import type { Editor, Source } from "../edit/editor";
import { addToSection, removeFromSection, type SectionStyle } from "../edit/sections";
import { indentAt, overwrite } from "../edit/splice";
import { addToBlock, itemText, removeFromBlock, replaceBlock } from "./ini-block-edit";
import { unindentKeys } from "./ini-indents";
import { bareText, isQuoted, quoted, signIn, valueText } from "./ini-write";

/** New lines look like those that are there. */
function styleFor(source: Source, container: Container): SectionStyle {
  const values = childrenOf(container).filter((node) => node.kind === "scalar");
  const mark = values.length > 1 && values.every(({ type }) => isQuoted(type)) ? '"' : undefined;
  // A line that is deeper than the key above it could be taken for a part of its value.
  const last = childrenOf(container).findLast((node) => node.kind === "scalar" || node.layout === "block");
  const indent = last ? indentAt(source.text, last.start) : "";
  const sign = signIn(source.text);
  const name = (key: string, plain: RegExp) => (plain.test(key) ? key : quoted(source, key));
  return {
    header: (path) => `[${path.map((key) => name(key, /^[\w:-]+$/)).join(".")}]`,
    line: (keys, value) =>
      indent + name(keys.join("."), /^[\w$./-]+$/) + sign + valueText(source, value, mark),
  };
}

export const editor: Editor = {
  punctuation: { commentStart: /^[#;]/ },
  hasNull: true,
  mend: unindentKeys,
  replace(source, node, data) {
    const { text } = source;
    if (node.kind !== "scalar") return [replaceBlock(source, node, data)];
    const { type } = node;
    const mark = isQuoted(type) ? text[node.end - 1] : undefined;
    const isSpaced =
      !text.slice(node.start, Math.min(node.end, node.start + 1)).trim() &&
      /\s=|:$/.test(text.slice(Math.max(0, node.start - 2), node.start));
    const before = type === "absent" ? signIn(text) : isSpaced ? " " : "";
    // A comment may touch a closing quote, but not a plain value.
    const after = /[#;]/.test(text.charAt(node.end)) ? " " : "";
    const written =
      bareText(source, node, data) ??
      (node.takesBare ? itemText(source, node, data, mark) : valueText(source, data, mark));
    return [overwrite(node, (written.startsWith("\n") ? "" : before) + written + after)];
  },
  add: (source, container, additions) =>
    container.layout === "block"
      ? addToBlock(source, container, additions)
      : addToSection(source.text, styleFor(source, container), container, additions),
  remove: (source, container, children) =>
    container.layout === "block"
      ? removeFromBlock(source, container, children)
      : removeFromSection(source.text, container, children),
};
