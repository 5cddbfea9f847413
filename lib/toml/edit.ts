import type { Editor, Source } from "../config/edit/editor";
import { addToFlow, doubleQuoted, flowText, removeFromFlow, type FlowStyle } from "../config/edit/flow";
import { addToSection, removeFromSection, type SectionStyle } from "../config/edit/sections";
import { overwrite } from "../config/edit/splice";
import { scalarText } from "./write";

const keyText = (source: Source, keys: readonly string[]): string =>
  keys.map((key) => (/^[\w-]+$/.test(key) ? key : doubleQuoted(source, key, "one"))).join(".");

const flow: FlowStyle = {
  commentStart: /^#/,
  gap: /\s+|#[^\r\n]*|/y,
  label: (source, key) => `${keyText(source, [key])} = `,
  scalar: scalarText,
};

const sections = (source: Source): SectionStyle => ({
  header: (path, isElement) => (isElement ? `[[${keyText(source, path)}]]` : `[${keyText(source, path)}]`),
  line: (keys, value) => `${keyText(source, keys)} = ${flowText(source, flow, value)}`,
});

export const editor: Editor = {
  punctuation: flow,
  hasNull: false,
  replace: (source, node, data) => [
    overwrite(node, data.kind === "scalar" ? scalarText(source, data, node) : flowText(source, flow, data)),
  ],
  add: (source, container, additions) =>
    container.layout === "flow"
      ? addToFlow(source, flow, container, additions)
      : addToSection(source.text, sections(source), container, additions),
  remove: (source, container, children) =>
    container.layout === "flow"
      ? removeFromFlow(source, flow, container, children)
      : removeFromSection(source.text, container, children),
};
