import { wordsOf } from "./words";

/**
 * The words that rebuild an equal instance, for handing settings to a child process. Secrets are left out, and so
 * are defaults that overrode no variable or file. Throws an `ArgclassError` for a value that no line can give.
 */
export function toArgv(instance: object): string[] {
  return wordsOf(instance);
}
