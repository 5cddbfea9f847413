/** After checking: a person is asked for the values of `prompt` fields that no layer gave. */
import type { Waiting } from "../../common/awaitable";
import type { Terminal } from "../../common/context";
import { ExitRequest, failDefinition } from "../../common/errors";
import { keysOf, memberOf } from "../../model/members";
import type { Field, Member } from "../../model/model";
import type { Question } from "../../plugin";
import { checkRules } from "../check/check";
import { checkValue } from "../check/values";
import { isNeeded } from "../check/conditions";
import { activeIn } from "../check/conflicts";
import { runValidations } from "../check/validate";
import { ARGV, draftsIn, type Draft } from "../draft";
import { supply } from "../layers/supply";
import { diagnosticsOf, hasIssues, isWithin, terminalOf, type Frame, type Parse } from "../state";

/** A field that could be asked for. */
interface Gap {
  readonly frame: Frame;
  readonly draft: Draft;
  readonly field: Field;
}

export function askForGaps(parse: Parse): Waiting {
  const gaps = parse.frames.flatMap((frame) =>
    draftsIn(frame.draft).flatMap((draft) =>
      draft.shape.fields.flatMap((field) =>
        field.prompt && askerOf(parse, frame) ? { frame, draft, field } : [],
      ),
    ),
  );
  const terminal = gaps.some(isOpen) && onlyLacks(parse, gaps) && terminalOf(parse);
  if (!terminal) return undefined;
  if (!parse.canWait) failDefinition(["A prompt is asynchronous; use parseAsync or run."]);
  return fill(parse, gaps, terminal);
}

const askerOf = ({ plugins }: Parse, frame: Frame) =>
  plugins.findLast((active) => active.plugin.ask && isWithin(frame, active.frame));

/** A parse of the same drafts, whose findings are its own. */
const trialOf = (parse: Parse): Parse => ({ ...parse, diagnostics: undefined, validations: [] });

/** Whether answers could mend all that is wrong. */
function onlyLacks(parse: Parse, gaps: readonly Gap[]): boolean {
  const { issues = [], isIncomplete } = parse.diagnostics ?? {};
  if (isIncomplete || issues.some(({ code }) => code !== "missing-required")) return false;
  // A missing command is not reported while an argument before it is missing too.
  if (parse.frames.some(({ node, children }) => node.model.subcommands.required && !children.length))
    return false;
  const trial = trialOf(parse);
  for (const { field } of gaps) diagnosticsOf(trial).excused.add(field);
  checkRules(trial);
  return !hasIssues(trial);
}

const isConditional = ({ requiredIf, requiredUnless }: Field) => Boolean(requiredIf ?? requiredUnless);

function isOpen({ draft, field }: Gap): boolean {
  if (draft.values[field.slot] || (isConditional(field) && !isNeeded(draft, field))) return false;
  const { shape } = draft;
  const rule = shape.group?.settings.rule ?? "atLeastOne";
  const rivals = [
    ...(rule === "atLeastOne" ? [] : shape.members),
    ...field.parameters.flatMap(({ conflicts }) => conflicts.map((key) => memberOf(shape, key) as Member)),
    ...shape.fields.filter(({ slot }) => draft.values[slot]?.parameter.conflicts.includes(field.key)),
  ];
  return !rivals.some((rival) => activeIn(draft, rival).length);
}

async function fill(parse: Parse, gaps: Gap[], terminal: Terminal): Promise<void> {
  // An answer may open or close any other gap.
  for (let next; !parse.exit && (next = gaps.findIndex(isOpen)) >= 0;)
    await askUntilAccepted(parse, gaps.splice(next, 1)[0] as Gap, terminal);
  const trial = trialOf(parse);
  checkRules(trial);
  diagnosticsOf(parse).issues.splice(0, Infinity, ...diagnosticsOf(trial).issues);
}

async function askUntilAccepted(
  parse: Parse,
  { frame, draft, field }: Gap,
  terminal: Terminal,
): Promise<void> {
  const asker = askerOf(parse, frame);
  for (let refusal: string | undefined; ;) {
    const answer = await asker?.plugin.ask?.({ ...questionFor(field), refusal }, terminal, asker.context);
    if (answer instanceof ExitRequest) parse.exit = answer;
    if (answer instanceof ExitRequest || answer === undefined) return;
    const trial = trialOf(parse);
    // Like a word, an answer is the user's own choice for this run.
    await supply(trial, draft, field, ARGV, { value: answer, origin: { kind: "source", name: "prompt" } });
    const assignment = draft.values[field.slot];
    if (assignment) checkValue(trial, draft, assignment);
    await runValidations(trial);
    refusal = diagnosticsOf(trial).issues.find(({ code }) => code !== "missing-required")?.message;
    if (!refusal) return;
    draft.values[field.slot] = undefined;
  }
}

function questionFor(field: Field): Question {
  const { prompt, parameters, type, secret } = field;
  const [{ settings, label }] = parameters;
  return {
    field: keysOf(field).join("."),
    type,
    secret,
    text: typeof prompt === "string" ? prompt : (settings.description?.split("\n")[0] ?? label),
    required: field.required || isConditional(field),
    defaultValue: field.defaultValue,
  };
}
