import type { Messages } from "../common/messages";
import { displayWidth } from "./width";

/** What text is written for: a stream of some width, with or without colour, in some language. */
export interface Page {
  readonly width: number;
  readonly color: boolean;
  readonly messages: Messages;
}

export const RESET = "\x1b[0m";

const STYLES = { heading: "1", name: "36", note: "2", error: "1;31", warning: "1;33" };

export function paint(page: Page, style: keyof typeof STYLES, text: string): string {
  return page.color && text ? `\x1b[${STYLES[style]}m${text}${RESET}` : text;
}

/** Indents a line, but less where that lets a long word fit the page. */
export function indentLine(line: string, indent: number, { width }: Page): string {
  const room = width - displayWidth(line);
  return line && " ".repeat(room < 0 ? indent : Math.min(indent, room)) + line;
}
