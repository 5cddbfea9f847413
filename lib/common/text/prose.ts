import { printable } from "../escape";
import { COLOR_CODE } from "./width";

/** A description may have line breaks and colours of its own. Any other control character is shown escaped. */
export function prose({ color }: { readonly color: boolean }, text: string): string {
  const kept = new RegExp(`(\\n|${COLOR_CODE.source})`);
  const parts = text.replace(/\r\n/g, "\n").replace(/\t/g, "  ").split(kept);
  return parts
    .map((part, index) => (index % 2 === 0 ? printable(part) : part === "\n" || color ? part : ""))
    .join("");
}
