import type { ConfigFormat, Source, Syntax } from "../config/format";
import { addToFlow, doubleQuoted, flowText, removeFromFlow, type FlowStyle } from "../config/syntax/flow";
import { addToSection, removeFromSection, type SectionStyle } from "../config/syntax/sections";
import { overwrite } from "../config/syntax/splice";
import { readToml } from "./read";

const keyText = (source: Source, keys: readonly string[]): string =>
  keys.map((key) => (/^[\w-]+$/.test(key) ? key : doubleQuoted(source, key, "one"))).join(".");

const flow: FlowStyle = {
  gap: /\s+|#[^\r\n]*|/y,
  label: (source, key) => `${keyText(source, [key])} = `,
  scalar: (source, { type, text }) => (type === "string" ? doubleQuoted(source, text, "one") : text),
};

const sections = (source: Source): SectionStyle => ({
  header: (path, isElement) => (isElement ? `[[${keyText(source, path)}]]` : `[${keyText(source, path)}]`),
  line: (keys, value) => `${keyText(source, keys)} = ${flowText(source, flow, value)}`,
});

const syntax: Syntax = {
  read: readToml,
  replace: (source, node, data) => [overwrite(node, flowText(source, flow, data))],
  add: (source, container, additions) =>
    container.layout === "flow"
      ? addToFlow(source, flow, container, additions)
      : addToSection(source.text, sections(source), container, additions),
  remove: (source, container, children) =>
    container.layout === "flow"
      ? removeFromFlow(source, flow, container, children)
      : removeFromSection(source.text, container, children),
};

/** TOML 1.1, for `configFile({ formats })`. Needs the package `toml-eslint-parser`. */
export const toml: ConfigFormat = { name: "TOML", extensions: [".toml"], syntax };
