/** Sets one field after parsing, with the checks that a parse would make. */
import { isPromise } from "../../common/awaitable";
import { classOf, type Fields } from "../../common/class";
import { quote } from "../../common/escape";
import type { Issue, IssueCode, Origin } from "../../common/issue";
import type { Messages } from "../../common/messages";
import { refuse, refuseExpecting } from "../../common/refusal";
import { memberOf, parametersIn } from "../../model/members";
import type { Field, Member } from "../../model/model";
import { activeIn } from "../../parse/check/conflicts";
import { DefinitionError, failDefinition, objectionIn } from "../../common/errors";
import { ARGV, isActive, newDraft, type Assignment, type Draft } from "../../parse/draft";
import { holdsSecret, recall, remember } from "../../parse/hydrate/provenance";
import { maskExcerpts, textsOf } from "../../parse/secrets/values";
import type { ValueContext } from "../../values/value-type";
import { explainRefusal } from "../values";

/** One field of one object. */
export interface Place {
  readonly holder: Fields;
  readonly field: Field;
}

export interface Change extends Place {
  /** What messages call the field. */
  readonly name: string;
  readonly text: string;
  readonly origin: Origin;
  /** The objects whose `validate()` must agree, from the innermost. */
  readonly judges: readonly Fields[];
  /** The fields whose secrets an objection might quote. */
  readonly neighbours: () => readonly Place[];
}

export function setField(change: Change, context: ValueContext, messages: Messages): Issue | undefined {
  const { holder, field, name, text: raw, origin } = change;
  const issue = (code: IssueCode, message: string): Issue => ({ code, message, origin });
  let value;
  try {
    value = readValue(field, raw, context);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return issue("invalid-value", explainRefusal(error, { field, name, raw }, messages));
  }
  const [parameter] = field.parameters;
  const assignment: Assignment = { value, origin, rank: ARGV, parameter, raw, count: 1, failed: false };
  const draft = recall(holder) ?? newDraft(field.owner, ARGV);
  const broken = isActive(assignment) ? brokenRule(draft, field, messages) : undefined;
  if (broken) return issue(...broken);
  const objection = storeUnlessObjected(change, value);
  if (objection) return issue("invalid-value", objection);

  const replaced = draft.values[field.slot];
  if (replaced && replaced.rank !== ARGV) (draft.overridden ??= []).push(replaced);
  draft.values[field.slot] = assignment;
  remember(holder, draft);
  return undefined;
}

function now<T>(answer: T): T {
  if (!isPromise(answer)) return answer;
  answer.then(undefined, () => undefined);
  failDefinition(["variables: set cannot wait for an asynchronous type or validate."]);
}

function readValue({ type, required, parameters }: Field, text: string, context: ValueContext): unknown {
  const value = now(type.parse(text, context));
  if (required && type.kind === "list" && !(value as unknown[]).length)
    refuseExpecting((messages) => messages.count("1"));
  for (const { settings, label } of parameters) {
    const reason = objectionIn(now(settings.validate?.(value)), `The validate of '${label}'`);
    if (reason) refuse(() => reason);
  }
  return value;
}

/** The declared rule that giving the field would break. */
function brokenRule(draft: Draft, field: Field, messages: Messages): [IssueCode, string] | undefined {
  const { shape } = draft;
  const [{ label, requires, conflicts }] = field.parameters;
  const labelOf = (member: Member) =>
    messages.choices(parametersIn(member).map((other) => quote(other.label)));
  const { rule = "atLeastOne" } = shape.group?.settings ?? {};
  const isExclusive = rule !== "atLeastOne";
  const rival = shape.members.find(
    (member) =>
      member.key !== field.key &&
      activeIn(draft, member).some(
        ({ parameter }) =>
          isExclusive ||
          conflicts.includes(member.key) ||
          (member.kind === "field" && parameter.conflicts.includes(field.key)),
      ),
  );
  if (rival) return ["conflict", messages.conflict([quote(label), labelOf(rival)])];
  const needed = requires
    .map((key) => memberOf(shape, key) as Member)
    .find((member) => !activeIn(draft, member).length);
  return needed && ["missing-required", messages.requires(quote(label), labelOf(needed))];
}

/** A `validate()` method reads its object, so the value is stored first, and taken back unless all agree. */
function storeUnlessObjected(
  { holder, field, judges, neighbours }: Change,
  value: unknown,
): string | undefined {
  const previous = holder[field.key];
  let isAccepted = false;
  holder[field.key] = value;
  try {
    for (const judge of judges) {
      const answer = typeof judge.validate === "function" && now(judge.validate.call(judge) as unknown);
      const reason = objectionIn(answer, `${classOf(judge).name}.validate()`);
      if (reason) return maskExcerpts(reason, neighbours().flatMap(secretIn));
    }
    isAccepted = true;
    return undefined;
  } finally {
    if (!isAccepted) holder[field.key] = previous;
  }
}

const secretIn = ({ holder, field }: Place): string[] =>
  holdsSecret(holder, field) ? textsOf(field, holder[field.key]) : [];
