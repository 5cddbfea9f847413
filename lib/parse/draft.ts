/** An instance in the making: the values of a command or group, each with its origin. */
import type { Origin } from "../common/issue";
import { startsElement } from "../model/members";
import type { Field, Group, Parameter, Shape } from "../model/model";
import type { RawValue } from "../values/value-type";

/** The strength of a layer: 0 is argv, 1 the environment, and plugins' layers follow. The lowest wins. */
export type Rank = number;

export const ARGV: Rank = 0;
export const ENV: Rank = 1;

export interface Assignment {
  value: unknown;
  readonly origin: Origin;
  readonly rank: Rank;
  /** The option or argument that gave it, or that a value from another layer stands for. */
  readonly parameter: Parameter;
  /** What it was read from, for types whose words cannot be formatted back. */
  readonly raw: RawValue | undefined;
  /** What its layer calls it, where that is not the parameter's label: the key in a file. */
  readonly name?: string;
  count: number;
  /** Whether it was refused. It still counts as given, so that it is not also reported as missing. */
  failed: boolean;
  /** Whether its layer called it a secret, which its field need not be. */
  readonly secret?: boolean | undefined;
  /** The stronger value that it lost a conflict to. */
  displacedBy?: Assignment;
}

export interface Draft {
  readonly shape: Shape;
  /** The strongest layer that has a value in it. */
  readonly rank: Rank;
  /** By `Field.slot`. */
  readonly values: (Assignment | undefined)[];
  /** By `Group.slot`: the one draft of a group, those of its rival classes, or its elements. */
  groups: (Draft[] | undefined)[] | undefined;
  /** Values that a stronger layer replaced or displaced, strongest first. */
  overridden: Assignment[] | undefined;
  /** The field that a word filled with a subcommand. */
  command: { readonly key: string; readonly origin: Origin } | undefined;
  instance: object | undefined;
}

export function newDraft(shape: Shape, rank: Rank): Draft {
  const values = new Array<Assignment | undefined>(shape.fields.length);
  return {
    shape,
    rank,
    values,
    groups: undefined,
    overridden: undefined,
    command: undefined,
    instance: undefined,
  };
}

export function draftsOf(draft: Draft, group: Group): Draft[] {
  return ((draft.groups ??= [])[group.slot] ??= []);
}

/** The draft of `shape` below a command's draft, made if need be. In a repeated group, the last element's. */
export function openDraft(command: Draft, shape: Shape, rank: Rank): Draft {
  const { group } = shape;
  if (!group) return command;
  const drafts = draftsOf(openDraft(command, group.owner, rank), group);
  const found = group.settings.repeat ? drafts.at(-1) : drafts.find((draft) => draft.shape === shape);
  return found?.shape === shape ? found : addDraft(drafts, shape, rank);
}

export function addDraft(drafts: Draft[], shape: Shape, rank: Rank): Draft {
  const draft = newDraft(shape, rank);
  drafts.push(draft);
  return draft;
}

/** The draft for a typed value. A member that repeats starts a new element of the repeated group around it. */
export function draftForWord(command: Draft, field: Field, opened?: Shape): Draft {
  if (!field.owner.group) return command;
  if (opened?.group)
    addDraft(draftsOf(openDraft(command, opened.group.owner, ARGV), opened.group), opened, ARGV);
  const draft = openDraft(command, field.owner, ARGV);
  if (!draft.values[field.slot] || !startsElement(field)) return draft;
  let element: Shape = field.owner;
  while (element.group && !element.group.settings.repeat) element = element.group.owner;
  return element.group ? draftForWord(command, field, element) : draft;
}

/** A draft, and those of the groups below it. */
export const draftsIn = (draft: Draft): Draft[] => [
  draft,
  ...(draft.groups ?? []).flatMap((drafts = []) => drafts.flatMap(draftsIn)),
];

/** Every value in a draft and in the groups below it. */
export function assignmentsIn(draft: Draft): Assignment[] {
  const below = (draft.groups ?? []).flatMap((drafts = []) => drafts.flatMap(assignmentsIn));
  return [...draft.values.filter((assignment) => assignment !== undefined), ...below];
}

/** Whether a value asks for something. A flag that is false or a count of zero does not. */
export function isActive({ value, parameter, rank }: Assignment): boolean {
  if (parameter.action === "constant" && rank === ARGV) return true;
  return value !== false && (value !== 0 || parameter.action !== "count");
}
