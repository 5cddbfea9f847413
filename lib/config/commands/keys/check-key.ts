/** Refuses a key that names no setting, and says what was probably meant. */
import { MASK, quote } from "../../../common/escape";
import { suggest } from "../../../common/suggest";
import { secrecyOf, type Field } from "../../../seam/index";
import { EXTENDS_KEY, type Key } from "../../keys";
import { isRepeated, keysBelow, keysOf } from "../../read/sections";
import { labelOf, pathOf, type Address } from "./address";
import { isOffered } from "./catalogue";
import { fail, type Session } from "../session";

/** The field that the address names, if a file may hold it or it is `readOnly`. */
export function fieldAt(session: Session, address: Address): Field {
  const { messages } = session;
  const { steps, field, unknown, keys } = address;
  if (isExtends(session, address)) fail(session, messages.keyNamesFiles(labelOf(address)));
  if (unknown !== undefined) refuseUnknown(session, address, unknown);
  const [example = "…"] = namesIn(keys);
  const bare = steps.findIndex(({ key, index }) => isRepeated(key) && index === undefined);
  if (bare >= 0) {
    const indexed = pathOf(
      steps.map((step) => (isRepeated(step.key) ? { ...step, index: step.index ?? 0 } : step)),
    );
    const list = quote(pathOf(steps.slice(0, bare + 1)));
    fail(session, messages.needsIndex(list, quote(field ? indexed : `${indexed}.${example}`)));
  }
  if (!field) fail(session, messages.keyIsSection(labelOf(address), quote(`${pathOf(steps)}.${example}`)));
  if (field.cliOnly) fail(session, messages.cliOnly(labelOf(address)));
  return field;
}

/** Whether the address is the key `extends` of a program that reads it. */
export const isExtends = (session: Session, { steps, unknown }: Address): boolean =>
  !!session.extends && !steps.length && unknown?.toLowerCase() === EXTENDS_KEY;

export function refuseUnknown(session: Session, { steps }: Address, unknown: string): never {
  const { messages, root, context } = session;
  // `token=s3cret` is a common slip for `token s3cret`.
  const cut = secrecyOf(context.command).mayHaveSecrets ? unknown.search(/[=:\s]/) : -1;
  const full = (text: string) => (steps.length ? `${pathOf(steps)}.${text}` : text);
  const typed = unknown.replace(/^no[-_]|[=:\s].*/gs, "");
  const names = [...new Set(namesIn(keysOf(root)))];
  const isExact = names.includes(full(typed));
  const elsewhere = isExact ? [] : names.filter((name) => name.endsWith(`.${typed}`)).slice(0, 5);
  const meant = elsewhere.length ? elsewhere : [suggest(full(typed), names) ?? []].flat();
  const problem = messages.unknownKey(quote(full(cut < 0 ? unknown : unknown.slice(0, cut + 1) + MASK)));
  fail(session, meant.length ? messages.withHint(problem, messages.didYouMean(meant.map(quote))) : problem);
}

/** The full names of the offered fields, as far as their commands are loaded. */
const namesIn = (keys: readonly Key[]): string[] =>
  keys
    .filter(isOffered)
    .flatMap((key) =>
      key.kind === "field"
        ? key.name
        : namesIn(keysBelow(key) ?? []).map((name) => `${key.name}${isRepeated(key) ? "[0]" : ""}.${name}`),
    );
