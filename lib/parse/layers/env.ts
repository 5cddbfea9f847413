/** Stage 3: the environment gives values to the fields that argv left alone. */
import { eachInOrder, type Waiting } from "../../common/awaitable";
import { ENV, openDraft } from "../draft";
import type { Frame, Parse } from "../state";
import { supply } from "./supply";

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
