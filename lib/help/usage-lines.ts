/** The usage line as help and errors show it. */
import { printable } from "../common/escape";
import { fill } from "../common/text/wrap";
import type { CommandNode } from "../model/tree";
import { indentLine, paint, type Page } from "./page";
import { briefUsage, defaultUsage } from "./usage";
import { displayWidth } from "./width";

/** With `defaults`, a second form shows the line that names no command, if that gives it other arguments. */
export function usageLines(node: CommandNode, page: Page, defaults: readonly CommandNode[] = []): string[] {
  const { messages } = page;
  const second = defaultUsage(node, defaults, messages);
  return [
    ...hangingLines(paint(page, "heading", messages.usage), briefUsage(node, messages), page),
    ...(second ? hangingLines(" ".repeat(displayWidth(messages.usage)), second, page) : []),
  ];
}

function hangingLines(label: string, terms: readonly string[], page: Page): string[] {
  const used = displayWidth(label) + 1;
  return fill(
    terms.map((term) => `${printable(term)} `),
    page.width - used,
  ).map((line, index) =>
    index ? indentLine(line, Math.min(used, page.width >> 1), page) : `${label} ${line}`,
  );
}
