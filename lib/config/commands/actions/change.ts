/** `config set` and `config unset`. */
import { after, type Awaitable } from "../../../common/awaitable";
import { printable } from "../../../common/escape";
import { exit, type ExitRequest } from "../../../index";
import { readRaw } from "../../../seam/index";
import { fileContextOf, foldersOf, pathFrom } from "../../diff/data";
import { isRepeated, keysOf } from "../../read/sections";
import { givenTo } from "../../scope";
import { editFile } from "../../write/edit-file";
import { labelOf, textOfAddress, typeAt, type Address } from "../keys/address";
import { fieldAt, isExtends, refuseUnknown } from "../keys/check-key";
import { removalPlan, valuePlan, type Plan } from "./plan";
import { isFrom, layersOf, surveyAt } from "./read";
import { fail, warnOf, type Session } from "../session";
import { targetOf, type Choice } from "../target";
import { asTyped, checkedWords, rawOfWords } from "./typed-value";

export function set(
  session: Session,
  choice: Choice,
  address: Address,
  words: readonly string[],
): Awaitable<ExitRequest> {
  const { context, messages, interpolate } = session;
  const field = fieldAt(session, address);
  const label = labelOf(address);
  if (field.readOnly) fail(session, messages.readOnly(label));
  const { path, isProject } = targetOf(session, choice);
  const type = typeAt(field, address.entry);
  const name = textOfAddress(address);

  return after(checkedWords(session, { field, name, type }, words), (sample) => {
    const move = (text: string) =>
      interpolate && text.startsWith("${") ? text : pathFrom(text, foldersOf(path, context));
    const value = readRaw(asTyped(type, sample, move), rawOfWords(words));
    const written = asTyped(field.type, address.entry === undefined ? sample : [sample]);
    const isReference = interpolate && words.every((word) => /^\$\{\w+\}$/.test(word));
    const isSecret = field.secret && !isReference;
    edit(session, path, valuePlan(session, address, written, value), isSecret);
    if (isSecret && isProject) context.warn(messages.secretInProject(label));

    return after(surveyAt(session, choice, address), ({ slot, issues }) => {
      const own = slot && layersOf(slot).find((given) => isFrom(path, given));
      const winner = slot && (givenTo(slot.holder, field) ?? own?.displacedBy);
      if (winner && winner !== own) context.warn(messages.keyOverridden(label), winner.origin);
      warnOf(session, issues);
      return exit(0, `${messages.keySet(label, printable(path))}\n`);
    });
  });
}

export function unset(session: Session, choice: Choice, address: Address): Awaitable<ExitRequest> {
  const { context, messages } = session;
  const { field, entry, unknown } = address;
  // Any key may go, even one that no file should hold, but a key in a repeated group needs its index.
  if (address.steps.slice(0, -1).some(({ key, index }) => isRepeated(key) && index === undefined))
    fieldAt(session, address);
  const { path } = targetOf(session, choice);
  const plan =
    field && entry !== undefined
      ? valuePlan(session, address, asTyped(field.type, undefined), undefined)
      : removalPlan(address);
  const isChanged = edit(session, path, plan, false);
  if (unknown !== undefined && !isChanged && !isExtends(session, address))
    refuseUnknown(session, address, unknown);

  return after(surveyAt(session, choice, address), ({ slot, issues }) => {
    const label = labelOf(address);
    const winner = slot && givenTo(slot.holder, slot.key.field);
    if (winner && (entry === undefined || (winner.value as Map<string, unknown> | undefined)?.has(entry)))
      context.warn(messages.keyStillSet(label), winner.origin);
    warnOf(session, issues);
    return exit(0, `${messages[isChanged ? "keyUnset" : "keyWasUnset"](label, printable(path))}\n`);
  });
}

function edit({ search, root, messages, context }: Session, path: string, plan: Plan, isSecret: boolean) {
  return editFile({
    path,
    formats: search.formats,
    keys: keysOf(root),
    messages,
    plan: (table, syntax) => plan(fileContextOf(foldersOf(path, context), syntax), table),
    addsSecret: () => isSecret,
  });
}
