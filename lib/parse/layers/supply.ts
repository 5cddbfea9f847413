/** One value from a layer below argv goes through its type, and takes its place by rank. */
import { catching, isPromise, type Waiting } from "../../common/awaitable";
import { printable, quote } from "../../common/escape";
import type { Issue } from "../../common/issue";
import { refusalOf } from "../../common/refusal";
import { sameValue } from "../../common/same-value";
import type { Field } from "../../model/model";
import type { LayerValue } from "../../plugin";
import { readRaw } from "../../values/raw";
import type { ValueContext } from "../../values/value-type";
import { describeRefusal } from "../diagnostics/invalid-values";
import type { Assignment, Draft, Rank } from "../draft";
import { diagnosticsOf, report, waitFor, warn, type Parse } from "../state";

export function supply(
  parse: Parse,
  draft: Draft,
  field: Field,
  rank: Rank,
  given: Omit<LayerValue, "path">,
  folders?: Omit<ValueContext, "cwd">,
): Waiting {
  const { surroundings } = parse;
  const { value: raw, origin, itemOrigins, issue } = given;
  const secret = field.secret || !!given.secret;
  const [first] = field.parameters;
  const { name = first.label } = given;
  if (secret) for (const at of [origin, ...(itemOrigins ?? [])]) diagnosticsOf(parse).concealed.push(at);
  if (field.readOnly) {
    report(parse, "invalid-value", surroundings.messages.readOnly(quote(name)), origin, {
      draft,
      member: field,
    });
    return undefined;
  }

  const isOverridden = (draft.values[field.slot]?.rank ?? rank) < rank;
  let failed = false;
  const fail = ({ code, message, origin }: Issue): undefined => {
    // A bad value that is not used must not keep the user from overriding it.
    if (isOverridden) warn(parse, surroundings.messages.overriddenInvalid(message), origin);
    // Several values may use one variable, and so share its issue.
    else if (
      !issue ||
      !parse.diagnostics?.issues.some((known) => known.origin === origin && known.message === message)
    )
      report(parse, code, message, origin, { draft, member: field });
    failed = true;
  };
  const refused = (error: unknown): undefined => {
    const refusal = refusalOf(error);
    const message = describeRefusal(parse, { secret }, name, raw, refusal);
    fail({ code: refusal.code, message, origin: itemOrigins?.[refusal.item?.index ?? -1] ?? origin });
  };
  // `NO_COLOR=1` says what `--no-color` does.
  const variable = origin.kind === "env" ? origin.name : name;
  const isNegative =
    field.negativeNames.length && variable === first.settings.env && /(^|_)NO_/.test(variable);
  const keep = (read: unknown): undefined => {
    const value = isNegative && !failed ? !read : read;
    const parameter =
      field.parameters.find(({ action, bare }) => action !== "constant" || sameValue(bare?.value, value)) ??
      first;
    const assignment: Assignment = {
      value,
      origin,
      rank,
      parameter,
      raw,
      name: given.name,
      count: 1,
      failed,
      secret: given.secret,
    };
    if (isOverridden) (draft.overridden ??= []).push(assignment);
    else draft.values[field.slot] = assignment;
  };
  const context = folders ? { cwd: surroundings.cwd, ...folders } : surroundings;
  const value = issue
    ? fail({ ...issue, message: printable(issue.message) })
    : catching(() => readRaw(field.type, raw, context), refused);
  return isPromise(value) ? waitFor(parse, `The type of '${first.label}'`, value, keep) : keep(value);
}
