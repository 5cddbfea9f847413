/** A value under a name that several classes share goes to the class that the other values choose. */
import { sameValue } from "../../common/same-value";
import { isInRepeatedGroup, parametersIn } from "../../model/members";
import type { Field, Group, Parameter, Shape } from "../../model/model";
import type { LayerValue } from "../../plugin";
import type { ValueType } from "../../values/value-type";
import { addDraft, assignmentsIn, draftsIn, draftsOf, isActive, type Assignment, type Draft } from "../draft";

const namesOf = ({ parameters }: Field): string[] => parameters.flatMap(({ names }) => names);

type KeysBySection = Map<string, unknown[]>;

// Every value of a layer asks about the same list.
const knownKeys = new WeakMap<readonly LayerValue[], KeysBySection>();

const sectionOf = ({ path }: LayerValue): string => String(path.slice(0, -1));

function keysBySection(values: readonly LayerValue[]): KeysBySection {
  let sections = knownKeys.get(values);
  if (sections) return sections;
  knownKeys.set(values, (sections = new Map<string, unknown[]>()));
  for (const value of values) {
    const keys = sections.get(sectionOf(value)) ?? [];
    keys.push(value.path.at(-1));
    sections.set(sectionOf(value), keys);
  }
  return sections;
}

/** The field that a key means, where several classes have it: that of a class which has the keys beside it too. */
export function fieldInClass(field: Field, value: LayerValue, values: readonly LayerValue[]): Field {
  const { shapes = [] } = field.owner.group ?? {};
  const fields = shapes.flatMap(({ fields }) => fields);
  const given = (keysBySection(values).get(sectionOf(value)) ?? []).flatMap(
    (step) => fields.find((one) => one.key === step || namesOf(one).includes(step as string)) ?? [],
  );
  const isLike = (one: Field) => (other: Field) =>
    one.key === other.key || namesOf(one).some((name) => namesOf(other).includes(name));
  const homes = shapes.filter(({ fields }) => given.every((one) => fields.some(isLike(one))));
  const home =
    homes.find(({ fields }) => fields.every((one) => !one.required || given.some(isLike(one)))) ?? homes[0];
  return home?.fields.find(isLike(field)) ?? field;
}

/** Once every layer has spoken: chooses the class that has room for the values given, and moves them into it. */
export function gatherNamesakes(owner: Draft, group: Group): void {
  const drafts = draftsOf(owner, group);
  const given = drafts.flatMap(assignmentsIn).sort((a, b) => a.rank - b.rank);
  const homeIn = (shape: Shape, value: Assignment) =>
    parametersIn(shape).find(
      (other) =>
        other === value.parameter ||
        (other.names.some((name) => value.parameter.names.includes(name)) &&
          !isInRepeatedGroup(other.field) &&
          // A variable is read by each class for itself.
          (storesAlike(other, value.parameter) ||
            given.some(({ parameter, rank }) => parameter === other && rank === value.rank))),
    );
  let shapes = [...new Set([...drafts.map(({ shape }) => shape), ...group.shapes])];
  for (const value of given.filter(isActive)) {
    const homes = shapes.filter((shape) => homeIn(shape, value));
    if (homes.length) shapes = homes;
  }
  const isComplete = (shape: Shape) =>
    shape.fields.every(
      (field) => !field.required || given.some((value) => homeIn(shape, value)?.field === field),
    );
  const chosen = shapes.find(isComplete) ?? shapes[0];
  if (!chosen) return;

  const open = (shape: Shape, rank: number): Draft => {
    const around = shape.group as Group;
    const rivals = draftsOf(around === group ? owner : open(around.owner, rank), around);
    return rivals.find((draft) => draft.shape === shape) ?? addDraft(rivals, shape, rank);
  };
  for (const { values } of drafts.filter(({ shape }) => shape !== chosen).flatMap(draftsIn)) {
    values.forEach((value, slot) => {
      const parameter = value && homeIn(chosen, value);
      if (!parameter) return;
      values[slot] = undefined;
      const home = open(parameter.field.owner, value.rank);
      const [moved, held] = [{ ...value, parameter }, home.values[parameter.field.slot]];
      if (!held || value.rank < held.rank) home.values[parameter.field.slot] = moved;
      if (held && held.rank !== value.rank)
        (home.overridden ??= []).push(value.rank < held.rank ? held : moved);
    });
  }
  // Where nothing is switched on, the first draft is the one that stays.
  drafts.sort((a, b) => Number(b.shape === chosen) - Number(a.shape === chosen));
}

const storesAlike = (one: Parameter, other: Parameter): boolean =>
  one.action === other.action &&
  sameValue(one.bare, other.bare) &&
  readsAlike(one.field.type, other.field.type);

const readsAlike = (one: ValueType, other: ValueType | undefined): boolean =>
  one === other ||
  (one.kind === other?.kind &&
    !/custom|schema/.test(one.kind) &&
    sameValue(one.constraints, other.constraints) &&
    (one.items ?? []).every((item, index) => readsAlike(item, other.items?.[index])));
