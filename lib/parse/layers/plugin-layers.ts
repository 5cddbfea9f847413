/** Stage 3, after the environment: plugins' layers give values to the fields that are still without one. */
import { eachInOrder, type Waiting } from "../../common/awaitable";
import { homeFolder } from "../../common/files/resolve-path";
import type { Field, Group, Shape } from "../../model/model";
import type { Layer, LayerValue } from "../../plugin";
import { fieldInClass } from "../branches/namesakes";
import { addDraft, draftsOf, newDraft, type Draft, type Rank } from "../draft";
import type { Frame, Parse } from "../state";
import { supply } from "./supply";

export function applyLayer(parse: Parse, frame: Frame, { values, directory }: Layer, rank: Rank): Waiting {
  const elements: Elements = new Map();
  const folders =
    directory === undefined ? undefined : { directory, home: homeFolder(parse.surroundings.env) };
  return eachInOrder(parse, values, (_, value) =>
    eachInOrder(parse, locate(frame, value.path), (_, { frame: owner, field: first, path }) => {
      const field = owner.node.model.grammar ? fieldInClass(first, value, values) : first;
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

export function draftAt(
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
