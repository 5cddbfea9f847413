/** Where the values of a parsed object came from. */
import type { Origin } from "../../common/issue";
import { subcommandsIn } from "../../instance/inspect";
import type { Field, Group, Shape } from "../../model/model";
import { ARGV, assignmentsIn, type Assignment, type Draft } from "../../parse/draft";
import { layeredValues, recall } from "../../parse/hydrate/provenance";

/** A value that one source gave one field. The same giving is always the same object. */
export interface Given {
  readonly field: Field;
  readonly value: unknown;
  readonly origin: Origin;
  /** Whether it ranks as the command line does, as a word of a response file and a value that the program set do. */
  readonly isTyped: boolean;
  /** The file that gave it, unless it counts as typed. */
  readonly file: string | undefined;
  /** How many times the command line gave the field. Any other source gives it once. */
  readonly count: number;
  /** Whether it holds a secret though its field need not be one, as a URL that is built from a password does. */
  readonly secret: boolean;
  /** Whether its type or a check refused it. */
  readonly failed: boolean;
  /** The stronger value that it lost a conflict to. */
  readonly displacedBy: Given | undefined;
}

/**
 * The sources of a command's instance, or of a group's. It stays the same object when an instance that the caller
 * passed in takes the parsed one's place, so it can serve as a key.
 */
export interface Sources {
  readonly shape: Shape;
  /** The object that holds the values now. */
  readonly instance: object | undefined;
  /** The value that won, unless the field has its default. */
  winner(field: Field): Given | undefined;
  /** What the environment and plugins gave a field, strongest first, whether or not it won. */
  layers(field: Field): Given[];
  /** Every value that won, in the groups below too. */
  winners(): Given[];
  /** Every value that a stronger one replaced or displaced. */
  losers(): Given[];
  /** The sources of a group's object, or of each of its elements. */
  inGroup(group: Group): Sources[];
  /** The sources of the subcommand that the instance holds, or of each in its chain. */
  subcommands(): Sources[];
}

const givens = new WeakMap<Assignment, Given>();
const sources = new WeakMap<Draft, Sources>();

export function givenOf(assignment: Assignment): Given {
  let given = givens.get(assignment);
  if (!given) {
    const { parameter, origin, rank } = assignment;
    // Plugins can ask while a parse is still changing these.
    given = {
      field: parameter.field,
      origin,
      isTyped: rank === ARGV,
      file: origin.kind === "file" && rank !== ARGV ? origin.path : undefined,
      secret: !!assignment.secret,
      get value() {
        return assignment.value;
      },
      get count() {
        return assignment.count;
      },
      get failed() {
        return assignment.failed;
      },
      get displacedBy() {
        return assignment.displacedBy && givenOf(assignment.displacedBy);
      },
    };
    givens.set(assignment, given);
  }
  return given;
}

function sourcesIn(draft: Draft): Sources {
  let found = sources.get(draft);
  if (!found) {
    found = {
      shape: draft.shape,
      get instance() {
        return draft.instance;
      },
      winner({ slot }) {
        const assignment = draft.values[slot];
        return assignment && givenOf(assignment);
      },
      layers: (field) => (draft.instance ? layeredValues(draft.instance, field) : []).map(givenOf),
      winners: () => assignmentsIn(draft).map(givenOf),
      losers: () => (draft.overridden ?? []).map(givenOf),
      inGroup: ({ slot }) => (draft.groups?.[slot] ?? []).map(sourcesIn),
      subcommands: () =>
        (draft.instance ? subcommandsIn(draft.instance) : []).flatMap((below) => sourcesOf(below) ?? []),
    };
    sources.set(draft, found);
  }
  return found;
}

export function sourcesOf(instance: object): Sources | undefined {
  const draft = recall(instance);
  return draft && sourcesIn(draft);
}
