/** Part of checking: values that exclude each other. The stronger layer displaces; within one layer it is an issue. */
import { quote } from "../../common/escape";
import { memberOf, parametersIn } from "../../model/members";
import type { Group, Member } from "../../model/model";
import { gatherNamesakes } from "../branches/namesakes";
import { assignmentsIn, draftsOf, isActive, type Assignment, type Draft } from "../draft";
import { report, type Parse } from "../state";

/** One side of a conflict: what it holds, and how to take that away. */
interface Rival {
  readonly assignments: readonly Assignment[];
  readonly displace: () => void;
}

/** The values that a member holds and that ask for something. */
export function activeIn(draft: Draft, member: Member): Assignment[] {
  const all =
    member.kind === "field"
      ? [draft.values[member.slot] ?? []].flat()
      : draftsOf(draft, member).flatMap(assignmentsIn);
  return all.filter(isActive);
}

export function settleDeclaredConflicts(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { field, conflicts } = assignment.parameter;
  for (const key of conflicts) {
    const other = memberOf(draft.shape, key) as Member;
    // A conflict that both sides declare is the earlier field's to report.
    const isMutual =
      other.kind === "field" && draft.values[other.slot]?.parameter.conflicts.includes(field.key);
    if (!isMutual || field.slot < other.slot)
      settle(parse, draft, [rivalOf(draft, field), rivalOf(draft, other)]);
  }
}

/** For the rules `atMostOne` and `exactlyOne`. */
export function settleMembers(parse: Parse, draft: Draft): void {
  settle(
    parse,
    draft,
    draft.shape.members.map((member) => rivalOf(draft, member)),
  );
}

/** Leaves an either-or group with one class, and says whether that went without an issue. */
export function settleClasses(parse: Parse, owner: Draft, group: Group): boolean {
  if (parse.frames.some(({ node }) => node.model.grammar?.namesakes.size)) gatherNamesakes(owner, group);
  const drafts = draftsOf(owner, group);
  // A conflict is put down to a value that tells the classes apart, if there is one.
  const isShared = ({ parameter: { label } }: Assignment) =>
    Number(group.shapes.every((shape) => parametersIn(shape).some((other) => other.label === label)));
  const rivals = drafts.map((draft) => ({
    assignments: assignmentsIn(draft)
      .filter(isActive)
      .sort((a, b) => isShared(a) - isShared(b)),
    displace: () => drafts.splice(drafts.indexOf(draft), 1),
  }));
  const isSettled = settle(parse, owner, rivals);
  // A false flag chooses its class only if nothing else does.
  const inactive = rivals.filter(({ assignments }) => !assignments.length);
  for (const rival of inactive.length === rivals.length ? inactive.slice(1) : inactive) rival.displace();
  drafts.forEach(dropFalseSwitches);
  return isSettled;
}

/** A form such as `<kind> --all` requires its flag to be on, so `ALL=false` does not count as giving it. */
function dropFalseSwitches({ shape: { fields }, values }: Draft): void {
  if (!fields.some(({ parameters }) => parameters[0].kind === "argument")) return;
  for (const { required, defaultValue, parameters, slot } of fields) {
    const isSwitch = required && defaultValue === false && parameters[0].action === "flag";
    if (isSwitch && values[slot]?.value === false) values[slot] = undefined;
  }
}

function rivalOf(draft: Draft, member: Member): Rival {
  const assignments = activeIn(draft, member);
  return {
    assignments,
    displace() {
      draft.overridden = [...(draft.overridden ?? []), ...assignments];
      if (member.kind === "group") draftsOf(draft, member).length = 0;
      else draft.values[member.slot] = undefined;
    },
  };
}

const strongest = (assignments: readonly Assignment[]): Assignment =>
  assignments.reduce((best, next) => (next.rank < best.rank ? next : best));

/** Displaces the rivals of weaker layers, and says whether that leaves at most one. */
function settle(parse: Parse, draft: Draft, rivals: readonly Rival[]): boolean {
  const present = rivals.filter(({ assignments }) => assignments.length);
  if (present.length < 2) return true;
  const winner = strongest(present.flatMap(({ assignments }) => assignments));
  const clashing: Assignment[] = [];
  for (const { assignments, displace } of present) {
    const best = strongest(assignments);
    if (best.rank === winner.rank) {
      clashing.push(best);
    } else {
      for (const assignment of assignments) assignment.displacedBy = winner;
      displace();
    }
  }
  if (clashing.length < 2) return true;

  const placeOf = ({ origin }: Assignment) =>
    origin.kind === "argv" ? origin.index : origin.kind === "file" ? origin.line : 0;
  clashing.sort((a, b) => placeOf(a) - placeOf(b));
  const message = parse.surroundings.messages.conflict(
    clashing.map(({ parameter }) => quote(parameter.label)),
  );
  const last = clashing.pop() as Assignment;
  const related = clashing.map(({ origin }) => origin);
  report(parse, "conflict", message, last.origin, { draft, member: last.parameter.field, related });
  return false;
}
