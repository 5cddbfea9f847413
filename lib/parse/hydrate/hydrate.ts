/** Stage 5: drafts to real instances. Objects that the caller owns are changed last, once nothing can fail. */
import { resume, type Waiting } from "../../common/awaitable";
import type { Fields } from "../../common/class";
import { failDefinition } from "../../common/errors";
import type { CommandEntry, Group } from "../../model/model";
import { draftsOf, type Draft } from "../draft";
import { createCommands } from "./create";
import { remember } from "./provenance";
import type { Frame, Parse } from "../state";
import { queueClassValidation, runValidations } from "../check/validate";
import { originAt } from "../words";

export function hydrate(parse: Parse): Waiting {
  const creating = parse.surroundings.create && createCommands(parse);
  return creating ? resume(creating, fill, parse) : fill(parse);
}

function fill(parse: Parse): Waiting {
  hydrateFrame(parse, parse.root, parse.target);
  return runValidations(parse);
}

function hydrateFrame(
  parse: Parse,
  { node, draft, children, created }: Frame,
  base: object | undefined,
): object {
  const instance = instantiate(draft, base, parse, created);
  const first = children[0];
  if (!first) return instance;

  const { entries, repeat } = node.model.subcommands;
  // An instance that was parsed into before may still hold that line's command.
  if (base) for (const { key } of entries) if (instance[key]) instance[key] = undefined;
  const { key } = first.node.entry as CommandEntry;
  instance[key] = repeat
    ? children.map((child) => hydrateFrame(parse, child, undefined))
    : hydrateFrame(parse, first, undefined);
  if (first.position >= 0) draft.command = { key, origin: originAt(parse.words, first.position) };
  return instance;
}

/** An instance with the draft's values, on top of those of `base`. With a `parse`, it is queued for validation. */
export function instantiate(
  draft: Draft,
  base: object | undefined,
  parse?: Parse,
  instance = new draft.shape.type() as Fields,
): Fields {
  const { fields, groups } = draft.shape;
  if (base) Object.assign(instance, base);
  for (const field of fields) {
    const assignment = draft.values[field.slot];
    if (assignment && !assignment.failed) instance[field.key] = assignment.value;
    else if (field.defaultValue === undefined && field.parameters[0].kind === "unmatched")
      instance[field.key] ??= [];
  }
  for (const group of groups) instantiateGroup(draft, group, instance, parse);
  draft.instance = instance;
  remember(instance, draft);
  if (parse && !parse.diagnostics?.isIncomplete) queueClassValidation(parse, draft, instance);
  return instance;
}

function instantiateGroup(owner: Draft, group: Group, parent: Fields, parse: Parse | undefined): void {
  const { key, settings } = group;
  // An initializer such as `tls = new Tls()` may have set defaults of its own.
  const initial = key ? parent[key] : undefined;
  const instances = draftsOf(owner, group).map((draft) =>
    instantiate(draft, initial instanceof draft.shape.type ? initial : undefined, parse),
  );
  if (!key) return;
  if (instances.length) parent[key] = settings.repeat ? instances : instances[0];
  else if (settings.repeat && !settings.optional) parent[key] ??= [];
}

/** Copies the result into the instances that the caller, or a plugin, wants filled in place. */
export function commit(parse: Parse): undefined {
  if (parse.diagnostics?.isIncomplete)
    failDefinition(["A plugin that calls waiveRequired() must return exit() from its finish hook."]);
  if (parse.target) fillInPlace(parse.target, parse.root);
  if (parse.plugins.length) parse.frames.forEach(fillPluginOptions);
}

function fillPluginOptions({ draft }: Frame): void {
  for (const group of draft.shape.groups) {
    const [options] = draftsOf(draft, group);
    if (group.target && options) fillInPlace(group.target, { draft: options });
  }
}

function fillInPlace(target: object, { draft, node }: Pick<Frame, "draft"> & Partial<Frame>): void {
  const [to, from] = [target as Fields, draft.instance as Fields];
  for (const { key } of [...draft.shape.members, ...(node?.model.subcommands.entries ?? [])]) {
    if (key && !Object.is(to[key], from[key])) to[key] = from[key];
  }
  draft.instance = target;
  remember(target, draft);
}
