/** Stage 3: the environment, then plugins' layers, give values to the fields that argv left alone. */
import { catching, eachInOrder, isPromise, type Waiting } from "../../common/awaitable";
import { quote } from "../../common/escape";
import { homeFolder } from "../../common/files/resolve-path";
import type { Origin } from "../../common/issue";
import { refusalOf } from "../../common/refusal";
import { sameValue } from "../../common/same-value";
import type { Field, Group, Shape } from "../../model/model";
import type { Layer, LayerValue } from "../../plugin";
import { readRaw } from "../../values/collections";
import type { ValueContext } from "../../values/value-type";
import { describeRefusal } from "../diagnostics/invalid-values";
import {
  addDraft,
  draftsOf,
  ENV,
  newDraft,
  openDraft,
  type Assignment,
  type Draft,
  type Rank,
} from "../draft";
import { callHook } from "../plugins";
import { diagnosticsOf, report, waitFor, warn, type ActivePlugin, type Frame, type Parse } from "../state";

export function applyEnv(parse: Parse): Waiting {
  return eachInOrder(parse, parse.frames, applyEnvTo);
}

function applyEnvTo(parse: Parse, { node, draft }: Frame): Waiting {
  if (!node.envNames.size) return undefined;
  const { env } = parse.surroundings;
  return eachInOrder(parse, [...node.envNames], (_, [field, name]) => {
    const value = env[name];
    if (!value || typeof value !== "string") return undefined;
    return supply(parse, openDraft(draft, field.owner, ENV), field, ENV, {
      value,
      origin: { kind: "env", name },
    });
  });
}

export function applyPluginLayers(parse: Parse): Waiting {
  const loaded: { frame: Frame; layer: Layer }[] = [];
  const load = (_: Parse, { plugin, frame, context }: ActivePlugin) =>
    callHook(parse, plugin, plugin.load?.(context), (layers = []) => {
      for (const layer of layers) loaded.unshift({ frame, layer });
    });
  const apply = () =>
    eachInOrder(parse, [...loaded.entries()], (_, [index, { frame, layer }]) =>
      applyLayer(parse, frame, layer, ENV + 1 + index),
    );
  const loading = eachInOrder(parse, parse.plugins, load);
  return loading ? loading.then(apply) : apply();
}

function applyLayer(parse: Parse, frame: Frame, { values, directory }: Layer, rank: Rank): Waiting {
  const elements: Elements = new Map();
  const folders =
    directory === undefined ? undefined : { directory, home: homeFolder(parse.surroundings.env) };
  return eachInOrder(parse, values, (_, value) =>
    eachInOrder(parse, locate(frame, value.path), (_, { frame: owner, field, path }) => {
      const draft = field.cliOnly
        ? undefined
        : draftAt(
            owner.draft,
            field.owner,
            path.filter((step) => typeof step === "number"),
            rank,
            elements,
          );
      return draft && supply(parse, draft, field, rank, value, folders);
    }),
  );
}

type Path = LayerValue["path"];

/** The fields that a path leads to: none if its command was not chosen, several if a chain repeats it. */
function locate(frame: Frame, path: Path): { frame: Frame; field: Field; path: Path }[] {
  const field = fieldAt(
    frame.node.model.shape,
    path.filter((step) => typeof step === "string"),
  );
  if (field) return [{ frame, field, path }];
  return frame.children.flatMap((child) => {
    const { name } = child.node;
    return name === "" ? locate(child, path) : name === path[0] ? locate(child, path.slice(1)) : [];
  });
}

function fieldAt(shape: Shape, [step, ...rest]: readonly string[]): Field | undefined {
  const isNamed = ({ key, parameters }: Field) =>
    key === step || parameters.some(({ names }) => names.includes(step ?? ""));
  const own = rest.length ? undefined : shape.fields.find(isNamed);
  const below = ({ key, shapes }: Group) =>
    key === step || !key ? shapes.map((inner) => fieldAt(inner, key ? rest : [step ?? "", ...rest])) : [];
  return own ?? shape.groups.flatMap(below).find((field) => field);
}

/** The elements that one layer has made, by list and by the index that the layer gave them. */
type Elements = Map<Draft[], Map<number, Draft>>;

function draftAt(
  command: Draft,
  shape: Shape,
  indexes: readonly number[],
  rank: Rank,
  elements: Elements,
): Draft {
  const { group } = shape;
  if (!group) return command;
  const { repeat } = group.settings;
  const drafts = draftsOf(
    draftAt(command, group.owner, repeat ? indexes.slice(0, -1) : indexes, rank, elements),
    group,
  );
  if (!repeat) return drafts.find((draft) => draft.shape === shape) ?? addDraft(drafts, shape, rank);

  const made = elements.get(drafts) ?? new Map<number, Draft>();
  elements.set(drafts, made);
  // Members of rival classes under one index make two elements, as they would when typed.
  const key = (indexes.at(-1) ?? 0) * group.shapes.length + group.shapes.indexOf(shape);
  // A list comes whole from its strongest layer; a weaker one's elements are checked, then dropped.
  const element =
    made.get(key) ??
    ((drafts[0]?.rank ?? rank) < rank ? newDraft(shape, rank) : addDraft(drafts, shape, rank));
  made.set(key, element);
  return element;
}

export function supply(
  parse: Parse,
  draft: Draft,
  field: Field,
  rank: Rank,
  given: Omit<LayerValue, "path">,
  folders?: Omit<ValueContext, "cwd">,
): Waiting {
  const { surroundings } = parse;
  const { messages } = surroundings;
  const { value: raw, origin, itemOrigins } = given;
  const [first] = field.parameters;
  const { name = first.label } = given;
  if (field.secret)
    for (const at of [origin, ...(itemOrigins ?? [])])
      diagnosticsOf(parse).concealed.push({ origin: at, offset: 0 });
  if (field.readOnly) {
    report(parse, "invalid-value", messages.readOnly(quote(name)), origin);
    return undefined;
  }

  const isOverridden = (draft.values[field.slot]?.rank ?? rank) < rank;
  let failed = false;
  const refused = (error: unknown): undefined => {
    const refusal = refusalOf(error);
    const message = describeRefusal(parse, field, name, raw, refusal);
    const at: Origin = itemOrigins?.[refusal.item?.index ?? -1] ?? origin;
    // A bad value that is not used must not keep the user from overriding it.
    if (isOverridden) warn(parse, messages.overriddenInvalid(message), at);
    else report(parse, refusal.code, message, at);
    failed = true;
  };
  const keep = (value: unknown): undefined => {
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
    };
    if (isOverridden) (draft.overridden ??= []).push(assignment);
    else draft.values[field.slot] = assignment;
  };
  const context = folders ? { cwd: surroundings.cwd, ...folders } : surroundings;
  const value = catching(() => readRaw(field.type, raw, context), refused);
  return isPromise(value) ? waitFor(parse, `The type of '${first.label}'`, value, keep) : keep(value);
}
