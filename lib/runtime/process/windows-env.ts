import type { Surroundings } from "../../parse/state";

type Env = Surroundings["env"];

/** Windows ignores the case of a variable's name. So does its `process.env`, but a copy of that does not. */
export function inAnyCase(env: Env): Env {
  const spelled = (name: string | symbol): string | symbol =>
    typeof name === "symbol" || name in env
      ? name
      : (Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name);
  return new Proxy(env, {
    get: (_, name): unknown => Reflect.get(env, spelled(name)),
    has: (_, name) => spelled(name) in env,
  });
}
