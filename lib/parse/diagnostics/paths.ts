/** Gives issues their public form, with the path of the field that each is about. */
import type { Issue } from "../../common/issue";
import { groupsAround } from "../../model/members";
import type { Member, Shape } from "../../model/model";
import type { Draft } from "../draft";
import type { Finding, Frame, Parse } from "../state";

type Path = NonNullable<Issue["path"]>;

export function withPaths({ frames }: Parse, findings: readonly Finding[]): Issue[] {
  const paths = new Map<Draft, Path>();
  for (const frame of frames) addPaths(paths, frame.draft, namesOf(frame));

  const pathOf = (draft: Draft | undefined, member: Member | undefined): Path => {
    const known = draft && paths.get(draft);
    if (known) return [...known, ...(member ? keysBelow(draft.shape, member) : [])];
    // A draft that lost to a stronger layer, or stood in for a missing element, is no longer in the tree.
    const subject = member ?? draft?.shape.group;
    const shape = subject && (groupsAround(subject)[0] ?? subject).owner;
    const frame = frames.findLast((candidate) => candidate.draft.shape === shape);
    return frame && subject ? pathOf(frame.draft, subject) : [];
  };
  return findings.map(({ draft, member, path = [], ...issue }) =>
    hidePath(issue, [...pathOf(draft, member), ...path]),
  );
}

const namesOf = ({ parent, node }: Frame): string[] =>
  parent ? namesOf(parent).concat(node.name || []) : [];

function addPaths(paths: Map<Draft, Path>, draft: Draft, path: Path): void {
  paths.set(draft, path);
  for (const { key, slot, settings } of draft.shape.groups) {
    draft.groups?.[slot]?.forEach((inner, index) => {
      addPaths(paths, inner, path.concat(key || [], settings.repeat ? index : []));
    });
  }
}

/** The way ends at a repeated group, since no element of it is known. */
function keysBelow(shape: Shape, member: Member): string[] {
  const way = [...groupsAround(member), member];
  const keys = [];
  for (const step of way.slice(way.findIndex(({ owner }) => owner === shape))) {
    if (step.key) keys.push(step.key);
    if (step.kind === "group" && step.settings.repeat) break;
  }
  return keys;
}

/** Programs compare issues by deep equality and in snapshots, so `path` shows only when it is read, and in JSON. */
function hidePath(issue: Issue, path: Path): Issue {
  if (!path.length) return issue;
  // JSON.stringify passes a key. The snapshots of Jest and Vitest call `toJSON` too, but with none.
  const toJSON = (key?: string) => (key === undefined ? { ...issue } : { ...issue, path });
  return Object.defineProperties(issue, { path: { value: path }, toJSON: { value: toJSON } });
}
