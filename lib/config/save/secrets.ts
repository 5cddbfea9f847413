/** Finds a secret from the environment inside a value that the program has changed, before a save writes it out. */
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import type { EnvVariable } from "../../plugin";
import { isCollection, separatorOf, type Field } from "../../seam/index";
import { plainTextsOf } from "../compose/keep-references";
import { dataOf } from "../diff/data";
import type { Changes } from "../diff/changes";
import { orUndefined } from "../../common/or-undefined";
import { flatText } from "../document";
import { scalarsOf } from "../edit/values";
import { holdsAny } from "../env/secrecy";
import { refuseFile } from "../messages";
import { givenTo, slotsIn, type Scope } from "../scope";
import type { Saving } from "./comparison";
import { givenContents, isAsGiven } from "./snapshot";

/** The secrets that references have put into values: secret variables, and secret fields' values that variables hold. */
export function referencedSecrets(used: readonly EnvVariable[], scope: Scope): string[] {
  const ofFields = slotsIn(scope).flatMap(({ holder, key: { field } }) => {
    const value = field.secret && givenTo(holder, field)?.value;
    return typeof value === "string" && used.some((variable) => variable.value.includes(value)) ? value : [];
  });
  return [...used.flatMap(({ secret, value }) => (secret ? value : [])), ...ofFields];
}

/** Notes a field whose changes write a secret. Refuses one from the environment, unless `only` names the field. */
export function checkSecrets(
  saving: Saving,
  name: string,
  field: Field,
  holder: Fields,
  changes: Changes,
): void {
  const given = givenTo(holder, field);
  const isOutside = !!given && saving.selection.isFromOutside(given);
  const old = isOutside ? orUndefined(() => dataOf(field.type, given.value, saving)) : undefined;
  const [added, removed] = textsOf(changes);
  const isAdded = (secret: string) =>
    added
      .filter((text) => holdsAny(text, [secret]))
      .join("\n")
      .split(secret).length > removed.join("\n").split(secret).length;

  // What a person gave is theirs to save, even if it spells a secret by chance.
  const isFromPerson = !!given && !isOutside && given.origin.kind !== "source" && isAsGiven(holder, given);
  const secrets = isFromPerson ? [] : [...saving.secrets];
  const oldText = (given && givenContents.get(given)) ?? (old ? flatText(old) : "");
  if (old && field.secret) {
    const parts = saving.variables.flatMap(({ value }) => (oldText.includes(value) ? value : []));
    secrets.push(...scalarsOf(old).map(({ text }) => text), ...parts);
  }
  // If it is not known which part of the old value was the secret, any part of the new one may be.
  const isUnknown = !!old && !secrets.some((secret) => oldText.includes(secret));
  // A list on one line cuts a secret that has its separator into items.
  const piecesOf = (secret: string) =>
    isCollection(field.type) ? secret.split(separatorOf(field.type)) : secret;
  const isExposed = isUnknown || secrets.flatMap(piecesOf).some((secret) => isAdded(secret.trim()));
  if (isExposed && !saving.selection.isNamed) refuseFile((messages) => messages.holdsSecret(quote(name)));
  if (isExposed || field.secret) saving.secretFields.add(field);
}

/** The plain texts that some changes write, and those that they overwrite. */
function textsOf({ edits, missing }: Changes): [string[], string[]] {
  const added = edits.flatMap((edit) => {
    if (edit.kind === "remove" || edit.kind === "reorder") return [];
    if ("addition" in edit) return [edit.addition.key ?? "", ...plainTextsOf(edit.addition.value)];
    return plainTextsOf(edit.data, edit.node);
  });
  return [
    [...added, ...missing.flatMap(({ value }) => plainTextsOf(value))],
    edits.flatMap(({ kind, node }) =>
      kind === "replace" && node.kind === "scalar" ? plainTextsOf(node, node) : [],
    ),
  ];
}
