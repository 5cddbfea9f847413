/** Sets one field after parsing, with the checks that a parse would make. */
import { isPromise } from "../common/awaitable";
import { classOf, type Fields } from "../common/class";
import { quote } from "../common/escape";
import type { IssueCode, Origin } from "../common/issue";
import { DefinitionError } from "../index";
import { memberOf, parametersIn } from "../model/members";
import type { Field, Member } from "../model/model";
import { activeIn } from "../parse/check/conflicts";
import { ARGV, isActive, newDraft, type Assignment, type Draft } from "../parse/draft";
import { recall, remember } from "../parse/hydrate/provenance";
import { describeRefusal } from "../parse/diagnostics/invalid-values";
import { objectionIn } from "../parse/check/validate";
import { maskExcerpts, textsOf } from "../parse/secrets/values";
import { refusalOf, refuse, refuseExpecting } from "../values/refusal";
import type { ValueContext } from "../values/value-type";
import { failure } from "./failure";
import type { Wording } from "./messages";
import { nameOf, slotsIn, type Scope, type Slot } from "./scope";

const ORIGIN: Origin = { kind: "source", name: "variables" };

export function assign(
  slot: Slot,
  text: string,
  { messages, ...context }: ValueContext & { messages: Wording },
  isLocked: boolean,
): void {
  const { holder } = slot;
  const { field } = slot.key;
  const name = nameOf(slot);
  const refusal = (code: IssueCode, message: string) => failure(messages, { code, message, origin: ORIGIN });
  const bar = field.readOnly ? "readOnly" : field.cliOnly ? "cliOnly" : isLocked ? "locked" : undefined;
  if (bar) throw refusal("invalid-value", messages[bar](quote(name)));

  let value;
  try {
    value = readValue(field, text, context);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    throw refusal(
      "invalid-value",
      describeRefusal({ surroundings: { messages } }, field, name, text, refusalOf(error)),
    );
  }
  const [parameter] = field.parameters;
  const assignment: Assignment = {
    value,
    origin: ORIGIN,
    rank: ARGV,
    parameter,
    raw: text,
    count: 1,
    failed: false,
  };
  const draft = recall(holder) ?? newDraft(field.owner, ARGV);
  const broken = isActive(assignment) ? brokenRule(draft, field, messages) : undefined;
  if (broken) throw refusal(...broken);

  const previous = holder[field.key];
  holder[field.key] = value;
  try {
    const objection = objectionOf(slot.scope);
    if (objection) throw refusal("invalid-value", maskExcerpts(objection, secretsAround(slot.scope)));
  } catch (error) {
    holder[field.key] = previous;
    throw error;
  }
  const replaced = draft.values[field.slot];
  if (replaced && replaced.rank !== ARGV) (draft.overridden ??= []).push(replaced);
  draft.values[field.slot] = assignment;
  remember(holder, draft);
}

function now<T>(answer: T): T {
  if (!isPromise(answer)) return answer;
  answer.then(undefined, () => undefined);
  throw new DefinitionError(["variables: set cannot wait for an asynchronous type or validate."]);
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
function brokenRule(draft: Draft, field: Field, messages: Wording): [IssueCode, string] | undefined {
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

const scopesAround = (scope: Scope): Scope[] => [scope, ...(scope.parent ? scopesAround(scope.parent) : [])];

/** What the `validate()` of the field's class, or of a class around it, says. */
function objectionOf(scope: Scope): string | undefined {
  for (const holder of scopesAround(scope).flatMap(({ holders }): Fields[] => [...holders.values()])) {
    const answer = typeof holder.validate === "function" && now(holder.validate.call(holder) as unknown);
    const reason = objectionIn(answer, `${classOf(holder).name}.validate()`);
    if (reason) return reason;
  }
  return undefined;
}

function secretsAround(scope: Scope): string[] {
  return slotsIn(scopesAround(scope).at(-1) as Scope).flatMap(({ key: { field }, holder }) =>
    field.secret ? textsOf(field, holder[field.key]) : [],
  );
}
