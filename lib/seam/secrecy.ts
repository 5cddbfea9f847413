import type { Class } from "../common/class";
import { bareName, vocabularyOf } from "../model/secrets";
import { maskInput } from "../parse/secrets/masking";

/** What a program's declarations say of its secrets. */
export interface Secrecy {
  /** True for any program with a lazy command, whose names are not known. */
  readonly mayHaveSecrets: boolean;
  /** Whether an option, key or variable, in any spelling, names a secret, only other things, or nothing. */
  readonly kindOf: (name: string) => "secret" | "open" | undefined;
  /** A value or word of the user's, masked from where a secret may start. */
  readonly mask: (text: string) => string;
}

export function secrecyOf(command: Class): Secrecy {
  const vocabulary = vocabularyOf(command);
  const { mayHaveSecrets, secret, open } = vocabulary;
  const kindOf = (name: string) =>
    secret.has(bareName(name)) ? "secret" : open.has(bareName(name)) ? "open" : undefined;
  return { mayHaveSecrets, kindOf, mask: (text) => maskInput(text, vocabulary) };
}
