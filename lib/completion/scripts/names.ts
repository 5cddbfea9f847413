import { REQUEST, VERSION } from "../request";

/** With `--help`, a program that has dropped the plugin prints its help, where it might otherwise run. */
export const REQUEST_WORDS = `${REQUEST}${VERSION} --help`;

/** A function name that no other program's script, and nothing of the shell's own, can have. */
export const functionName = (program: string): string =>
  `_argclass_${program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
