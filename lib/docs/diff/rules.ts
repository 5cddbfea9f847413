/** Demands that one release makes and the other does not. Both are stated in the parameters of the later one. */
import { lineOf, type CommandNode, type Parameter } from "../../seam/index";
import { clashesOf, needsOf, type Clash, type Need } from "./constraints";
import { eitherName, nameOf, type Finding } from "./finding";
import { twinsInLine, type Pair } from "./pair";

export function compareRules(pair: Pair): Finding[] {
  const twins = twinsInLine(pair);
  const kept = new Set(twins.values());
  // An option may have moved to a parent, so the whole line of commands is compared.
  const shapesOf = (node: CommandNode) => lineOf(node).map(({ model }) => model.shape);
  const [before, after] = [shapesOf(pair.before), shapesOf(pair.after)];
  const oldNeeds = before.flatMap((shape) => needsOf(shape)).flatMap((need) => carryNeed(need, twins));
  const oldClashes = before.flatMap(clashesOf).flatMap((clash) => carryClash(clash, twins));
  // A demand that only a new option sets off breaks no old line.
  const newNeeds = after.flatMap((shape) => needsOf(shape)).filter(({ cause }) => !cause || kept.has(cause));
  const newClashes = after.flatMap(clashesOf).filter((clash) => clash.every((one) => kept.has(one)));

  const stricter = newNeeds.filter((need) => !follows(need, oldNeeds));
  const looser = oldNeeds.filter((need) => !follows(need, newNeeds));
  return [
    ...stricter.map((need) => needFinding(need, true)),
    ...looser.map((need) => needFinding(need, false)),
    ...clashFindings(newClashes, oldClashes, true),
    ...clashFindings(oldClashes, newClashes, false),
  ];
}

type Twins = ReadonlyMap<Parameter, Parameter>;

function carryNeed(need: Need, twins: Twins): Need[] {
  const cause = need.cause && twins.get(need.cause);
  const choices = need.choices.flatMap((choice) => twins.get(choice) ?? []);
  return choices.length && (cause || !need.cause) ? [{ cause, choices }] : [];
}

function carryClash(clash: Clash, twins: Twins): Clash[] {
  const [one, other] = clash.map((parameter) => twins.get(parameter));
  return one && other ? [[one, other]] : [];
}

/** Whether every line that meets `others` meets `need` too. */
const follows = (need: Need, others: readonly Need[]): boolean =>
  others.some(
    ({ cause, choices }) =>
      (!cause || cause === need.cause) &&
      choices.every((choice) => need.choices.some((other) => isSameName(choice, other))),
  );

/** Classes of one either-or may each declare a name. */
const isSameName = (one: Parameter, other: Parameter): boolean =>
  one === other ||
  (one.kind === "option" &&
    one.label === other.label &&
    !!one.field.owner.group &&
    one.field.owner.group === other.field.owner.group);

function needFinding({ cause, choices }: Need, breaking: boolean): Finding {
  const when = breaking ? "now" : "no longer";
  const message = cause
    ? `${nameOf(cause)} ${when} needs ${eitherName(choices)}`
    : `${eitherName(choices)} is ${when} required`;
  return { breaking, message, about: cause ?? choices[0] };
}

/** The clashes that `others` lacks, as one finding for each first half. */
function clashFindings(clashes: readonly Clash[], others: readonly Clash[], breaking: boolean): Finding[] {
  const known = new Map<Parameter, Set<Parameter>>();
  const learn = ([one, other]: Clash) => {
    known.set(one, (known.get(one) ?? new Set()).add(other));
    known.set(other, (known.get(other) ?? new Set()).add(one));
  };
  others.forEach(learn);
  const rivals = new Map<Parameter, Parameter[]>();
  for (const [one, other] of clashes) {
    if (known.get(one)?.has(other)) continue;
    learn([one, other]);
    rivals.set(one, [...(rivals.get(one) ?? []), other]);
  }
  return [...rivals].map(([one, list]) => ({
    breaking,
    message: `${nameOf(one)} can ${breaking ? "no longer" : "now"} be used with ${eitherName(list)}`,
    about: one,
  }));
}
