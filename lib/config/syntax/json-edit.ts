import type { Pair } from "../document";
import type { Editor } from "../edit/editor";
import { addToFlow, doubleQuoted, flowText, removeFromFlow, type FlowStyle } from "../edit/flow";
import { indentAt, insertLines, overwrite } from "../edit/splice";
import { sectionOf } from "../edit/values";

const style: FlowStyle = {
  commentStart: /^\/[/*]/,
  gap: /\s+|\/\/[^\r\n]*|\/\*.*?\*\/|/sy,
  label: (source, key) => `${doubleQuoted(source, key, "pair")}: `,
  scalar: (source, { type, text }) => (type === "string" ? doubleQuoted(source, text, "pair") : text),
  spreads: true,
};

export const editor: Editor = {
  punctuation: style,
  hasNull: true,
  replace: (source, node, data) => [
    overwrite(
      node,
      flowText(source, style, data, data.isSection ? indentAt(source.text, node.start) : undefined),
    ),
  ],
  add(source, container, additions) {
    if (container.layout === "flow") return addToFlow(source, style, container, additions);
    // The file is empty, or holds only comments.
    const whole = flowText(source, style, sectionOf(additions as Pair[]), "");
    return [insertLines(source.text, container.end, [whole])];
  },
  remove: (source, container, children) => removeFromFlow(source, style, container, children),
};
