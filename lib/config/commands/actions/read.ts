/** `config get` and `config list`. */
import { after, type Awaitable } from "../../../common/awaitable";
import { printable } from "../../../common/escape";
import { exit, type ExitRequest } from "../../../index";
import { secrecyOf, sourcesOf, survey, type Given, type Survey } from "../../../seam/index";
import { realPath } from "../../files/locations";
import { keysOf } from "../../read/sections";
import { givenTo, nameOf, scopeOf, slotsIn, textOf, type Slot } from "../../scope";
import { settingsTable } from "../../inspect/settings-table";
import { labelOf, pathOf, typeAt, type Address } from "../keys/address";
import { loadAll, recurs } from "../keys/catalogue";
import { fieldAt } from "../keys/check-key";
import { fail, warnOf, type Session } from "../session";
import { targetOf, wordsFor, type Choice } from "../target";

/** The settings of the commands on the way to a key. There is no slot for one in a group that nothing has set. */
export function surveyAt(
  session: Session,
  choice: Choice,
  { steps, field }: Address,
): Awaitable<Survey & { slot: Slot | undefined }> {
  const surveying = survey(session.context, wordsFor(session, choice), (parent, entry) =>
    steps.some(
      ({ key }) => key.kind === "command" && key.entry === entry && key.parent.depth === parent.depth,
    ),
  );
  return after(surveying, (found) => ({
    ...found,
    slot: slotsIn(scopeOf(found.instance)).find(
      (slot) => slot.key.field === field && nameOf(slot) === pathOf(steps),
    ),
  }));
}

/** What each layer gave a field, strongest first. */
export const layersOf = ({ holder, key }: Slot): Given[] => sourcesOf(holder)?.layers(key.field) ?? [];

export const isFrom = (path: string, { file }: Given): boolean => !!file && realPath(file) === realPath(path);

/** With `--user` or `--project`, what that file gives a field, whether or not it wins. */
function inChosenFile(session: Session, choice: Choice): ((slot: Slot) => Given | undefined) | undefined {
  if (!choice.user && !choice.project) return undefined;
  const { path } = targetOf(session, choice);
  return (slot) => layersOf(slot).find((given) => isFrom(path, given));
}

export function get(session: Session, choice: Choice, address: Address): Awaitable<ExitRequest> {
  const field = fieldAt(session, address);
  const { entry } = address;
  const inFile = inChosenFile(session, choice);
  return after(surveyAt(session, choice, address), ({ slot, issues, warnings }) => {
    const given = slot && (inFile ? inFile(slot) : givenTo(slot.holder, field));
    warnOf(session, given?.failed && inFile ? [...issues, ...warnings] : issues);
    if (given?.failed) fail(session, session.messages.refusedValue(labelOf(address)));
    const whole = inFile ? given?.value : slot?.holder[field.key];
    const value = entry === undefined ? whole : (whole as Map<string, unknown> | undefined)?.get(entry);
    const text = textOf(
      { ...field, type: typeAt(field, entry), secret: field.secret || !!given?.secret },
      value,
    );
    if (text === undefined) return exit(1);
    const masked = secrecyOf(session.context.command).mask(text);
    // Scripts read this, so line ends and tabs stay.
    return exit(0, `${masked.replace(/[^\n\t]+/g, printable)}\n`);
  });
}

export function list(session: Session, choice: Choice): Awaitable<ExitRequest> {
  const { context, root } = session;
  const inFile = inChosenFile(session, choice);
  const surveying = after(loadAll(keysOf(root)), () =>
    survey(context, wordsFor(session, choice), (parent, entry) => !recurs(parent, entry)),
  );
  return after(surveying, ({ instance, issues, warnings }) => {
    warnOf(session, [...issues, ...warnings]);
    const slots = slotsIn(scopeOf(instance)).filter((slot) => !slot.key.field.cliOnly);
    return exit(0, settingsTable(slots, context, inFile));
  });
}
