/** Commands that `io.create` makes, so that a container can inject their constructors' parameters. */
import { eachInOrder, isPromise, type Waiting } from "../../common/awaitable";
import type { Fields } from "../../common/class";
import { failDefinition } from "../../common/errors";
import { waitFor, type Frame, type Parse } from "../state";

/** What each instance's declared fields held before any parse. A container may hand out one instance for ever. */
const initialValues = new WeakMap<object, Fields>();

export function createCommands(parse: Parse): Waiting {
  return eachInOrder(parse, parse.frames, (_, frame) => {
    if (frame === parse.root && parse.target) return undefined;
    const created = parse.surroundings.create?.(frame.node.model.shape.type);
    const adopt = (instance: unknown): undefined => {
      frame.created = reset(checked(parse, frame, instance), frame);
    };
    return isPromise(created) ? waitFor(parse, "io.create", created, adopt) : adopt(created);
  });
}

function checked({ frames }: Parse, { node }: Frame, instance: unknown): Fields {
  const { type } = node.model.shape;
  if (!(instance instanceof type)) failDefinition([`io.create must return an instance of ${type.name}.`]);
  if (frames.some(({ created }) => created === instance)) {
    failDefinition([
      `io.create gave one ${type.name} for two commands of a line; make it a new instance each time.`,
    ]);
  }
  return instance as Fields;
}

function reset(instance: Fields, { node: { model } }: Frame): Fields {
  const initial = initialValues.get(instance);
  if (initial) return Object.assign(instance, initial);
  const keys = [...model.shape.members, ...model.subcommands.entries].flatMap(({ key }) => key || []);
  initialValues.set(instance, Object.fromEntries(keys.map((key) => [key, instance[key]])));
  return instance;
}
