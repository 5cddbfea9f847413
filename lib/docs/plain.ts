import { prose } from "../common/text/prose";

/** Text without colour codes or control characters, but with its line breaks. */
export const plain = (text = ""): string => prose({ color: false }, text).trim();
