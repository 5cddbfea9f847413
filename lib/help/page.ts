import type { Messages } from "../common/messages";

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
