/** What to write in place of a setting that argclass does not know. */
import { suggest } from "../../common/suggest";
import { SETTINGS } from "./settings";

const VALUED = ["option", "argument"];

/** Settings of other libraries, and how to say the same here. */
const HABITS: readonly { names: string; kinds?: readonly string[]; fix: string }[] = [
  {
    names: "short long alias aliases char flag flags name names",
    kinds: ["option"],
    fix: 'put the names first, as in @Option("-p", "--port")',
  },
  {
    names: "default defaultValue initial",
    kinds: VALUED,
    fix: "give the field an initializer, as in port = 8080",
  },
  { names: "choices enum options values", kinds: VALUED, fix: "write { type: t.choice([...]) }" },
  { names: "multiple array variadic nargs", kinds: VALUED, fix: "write { type: t.list(...) }" },
  {
    names: "parse parser coerce transform argParser",
    kinds: VALUED,
    fix: "write { type: t.custom({ parse }) }",
  },
  { names: "min max", kinds: VALUED, fix: "give it to the type, as in t.int({ min: 1 })" },
  { names: "name metavar placeholder", kinds: VALUED, fix: "write 'valueName'" },
  { names: "demand demandOption mandatory", kinds: VALUED, fix: "write 'required'" },
  { names: "implies dependsOn", kinds: VALUED, fix: "write 'requires'" },
  { names: "describe desc help brief summary", fix: "write 'description'" },
];

export function fixFor(name: string, kind: keyof typeof SETTINGS): string {
  const habit = HABITS.find(
    ({ names, kinds }) => names.split(" ").includes(name) && (!kinds || kinds.includes(kind)),
  );
  if (habit) return habit.fix;
  const owner = Object.values(SETTINGS).find(({ known }) => Object.hasOwn(known, name));
  if (owner) return `it belongs to ${owner.decorator}`;
  const similar = suggest(name, Object.keys(SETTINGS[kind].known));
  return similar ? `write '${similar}'` : "remove it";
}
