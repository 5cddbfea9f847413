/** What an unknown key was probably meant to be. */
import { quote } from "../../common/escape";
import { suggest } from "../../common/suggest";
import { fold, isSettable, type FieldKey } from "../keys";
import type { Wording } from "../messages";
import { routesTo } from "./match";
import { keysBelow, nameIn, type Section } from "./sections";

export function hintFor(messages: Wording, section: Section, typed: string): string | undefined {
  const offered = section.keys.filter((key) => key.kind !== "field" || isOffered(key));
  const around = [...sectionsAbove(section), ...sectionsBelow(section)];
  const homes = around.filter(({ keys }) => routesTo(keys, typed).length).map(({ names }) => names.join("."));
  if (homes.length)
    return messages.misplacedKey(
      homes.includes("") ? undefined : messages.choices(homes.slice(0, 5).map((name) => quote(name))),
    );
  const negated = /^no[-_]?(.+)/i.exec(typed)?.[1];
  const flag = negated && routesTo(offered, negated)[0]?.at(-1);
  if (flag && flag.kind === "field" && flag.field.type.kind === "boolean")
    return messages.negatedKey(nameIn(section, negated));
  // `--fast` names a value of its field, and so no key.
  const storing = offered.find(
    (key) =>
      key.kind === "field" &&
      key.field.parameters.some(({ names }) =>
        names.some((name) => fold(name.replace(/^\W+/, "")) === fold(typed)),
      ),
  );
  const nearest =
    storing?.name ??
    suggest(
      typed.replaceAll("_", "-"),
      offered.map(({ name }) => name),
    );
  return nearest && messages.didYouMean([nameIn(section, nearest)]);
}

const isOffered = ({ field }: FieldKey): boolean =>
  isSettable(field) && field.parameters.some(({ settings }) => !settings.hidden);

const sectionsAbove = ({ parent }: Section): Section[] => (parent ? [parent, ...sectionsAbove(parent)] : []);

const sectionsBelow = ({ keys, names }: Section): Pick<Section, "keys" | "names">[] =>
  keys.flatMap((key) =>
    key.kind === "field" ? [] : { keys: keysBelow(key) ?? [], names: [...names, key.name] },
  );
