/** A call's issues in the caller's terms. The checks name options, as in `--port`; a caller knows only fields. */
import { quote } from "../../common/escape";
import type { Issue, Origin } from "../../common/issue";
import type { Messages } from "../../common/messages";
import { comparedType, conditionsOf, matchIn, substitutesOf, wordFor } from "../../model/conditions";
import type { Field, Member } from "../../model/model";
import { isNeeded } from "../../parse/check/conditions";
import { withPaths } from "../../parse/diagnostics/paths";
import { assignmentsIn, draftsIn, type Draft } from "../../parse/draft";
import type { Finding, Parse, Warning } from "../../parse/state";

type Path = NonNullable<Issue["path"]>;

/** How the caller speaks of fields. */
export interface Naming {
  /** Its name for the field or group at an issue's `path`, if a call can set that. */
  readonly fieldAt: (path: Path) => string | undefined;
  readonly missingField: (name: string) => string;
}

/** What the call gave. */
export interface Given {
  /** By its origin, each value's name in the call and on a line. */
  readonly values: Map<Origin, { readonly name: string; readonly label: string }>;
  /** The caller's indexes of each element, outermost first. They may not be ours: an empty element gets no draft. */
  readonly elements: Map<Draft, readonly number[]>;
}

/** The state of a call that has failed. */
interface Refused {
  readonly messages: Messages;
  readonly given: Given;
  readonly naming: Naming;
  readonly drafts: ReadonlySet<Draft>;
  /** The option or argument behind each value, also of the host's words. */
  readonly labels: ReadonlyMap<Origin, string>;
}

export function inCallersTerms(
  parse: Parse,
  findings: readonly Finding[],
  given: Given,
  naming: Naming,
): Issue[] {
  const values = parse.frames.flatMap(({ draft }) => assignmentsIn(draft));
  const call: Refused = {
    messages: parse.surroundings.messages,
    given,
    naming,
    drafts: new Set(parse.frames.flatMap(({ draft }) => draftsIn(draft))),
    labels: new Map(values.map(({ origin, parameter }) => [origin, parameter.label])),
  };
  const paths = pathsOf(parse, findings, given);
  const issues = findings.map((finding, index) => {
    const { code, origin, related } = finding;
    const path = paths[index] as Path;
    const message = conflictMessage(finding, call) ?? missingMessage(finding, path, call) ?? finding.message;
    return { code, message, origin, related, path };
  });
  // An option that two commands share is checked by both.
  return [...new Map(issues.map((issue) => [JSON.stringify([issue.path, issue.message]), issue])).values()];
}

/** An option on the host's line keeps its name. */
function conflictMessage(
  { code, member, origin, related = [] }: Finding,
  { messages, given, labels }: Refused,
): string | undefined {
  const origins = [...related, origin];
  if (code !== "conflict" || !member || !origins.some((one) => given.values.has(one))) return undefined;
  return messages.conflict(origins.map((one) => quote(given.values.get(one)?.name ?? labels.get(one) ?? "")));
}

/** What only the host can give, such as a secret, keeps the name of its option. */
function missingMessage(
  finding: Finding,
  path: Path,
  { messages, given, naming, drafts }: Refused,
): string | undefined {
  const { code, draft, member, origin } = finding;
  if (code !== "missing-required" || !draft || !(member ?? draft.shape.group)) return undefined;
  const own = naming.fieldAt(path);
  // In a repeated group with no elements, the draft was only a stand-in for one.
  if (!drafts.has(draft)) return own && naming.missingField(quote(own));

  const classPath = member ? path.slice(0, -1) : path;
  const nameOf = (other: Member) => (other === member ? own : naming.fieldAt([...classPath, other.key]));
  const isConditional = member?.kind === "field" && isNeededByCondition(draft, member);
  // With no member, it is a group's rule that asks for one of them.
  const choices = member ? [member, ...(isConditional ? substitutesOf(member) : [])] : draft.shape.members;
  const names = choices.flatMap((choice) => nameOf(choice) ?? []).map(quote);
  const [first, second] = names;
  if (!first) return withFieldName(finding, given);
  const cause = isConditional ? conditionsMet(draft, member, nameOf) : given.values.get(origin)?.name;
  if (cause) return messages.requires(quote(cause), messages.choices(names));
  return second ? messages.missingOneOf(names) : naming.missingField(first);
}

/** A sentence that starts with the option that set it off, with the caller's field in place of that. */
export function withFieldName({ message, origin }: Warning, { values }: Given): string {
  const value = origin && values.get(origin);
  return value ? message.replace(quote(value.label), () => quote(value.name)) : message;
}

const isNeededByCondition = (draft: Draft, field: Field): boolean =>
  !!(field.requiredIf ?? field.requiredUnless) && isNeeded(draft, field);

/** The values that make a field required: `format=csv`. */
function conditionsMet(draft: Draft, field: Field, nameOf: (field: Field) => string | undefined): string {
  const words = conditionsOf(field).map((condition) => {
    const { field: other } = condition;
    const value = matchIn(condition, draft.values[other.slot]?.value ?? other.defaultValue);
    const name = nameOf(other);
    return name ? `${name}=${comparedType(other).format(value)}` : wordFor(other, value);
  });
  return words.join(" ");
}

/** The path of each finding, as the caller would have written it. */
function pathsOf(parse: Parse, findings: readonly Finding[], { elements }: Given): Path[] {
  const indexesIn = new Map(
    [...elements].flatMap(([element, indexes]) =>
      draftsIn(element).map((draft) => [draft, indexes] as const),
    ),
  );
  const moved = findings.map((finding) => {
    const member = finding.member?.kind === "field" && sharedWith(parse, finding.member);
    return member ? { ...finding, draft: undefined, member } : finding;
  });
  return withPaths(parse, moved).map(({ path = [] }, index) => {
    const { draft } = moved[index] as Finding;
    const indexes = [...((draft && indexesIn.get(draft)) ?? [])];
    return path.map((step) => (typeof step === "number" ? (indexes.shift() ?? step) : step));
  });
}

/** The field of the topmost command that shares this option, where a call gives it. */
function sharedWith(parse: Parse, field: Field): Field | undefined {
  const frame = parse.frames.find(({ node }) => node.model.fields.includes(field));
  const twin = frame?.node.twins.get(field.parameters[0])?.field;
  return twin && (sharedWith(parse, twin) ?? twin);
}
