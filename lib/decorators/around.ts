import type { CommandContext } from "../common/context";
import { failDefinition } from "../common/errors";
import { defineMetadata, getOwnMetadata } from "../common/shared";

const AROUND = "argclass:around";

export type AroundMethod = (next: () => Promise<unknown>, context: CommandContext) => unknown;

// `next` may be declared to give any type, since only the program knows what its commands return.
type Fitting = (next: () => Promise<never>, context: CommandContext) => unknown;

interface AroundDecorator {
  (method: Fitting, context: { kind: "method"; static: false; private: false }): void;
  (prototype: object, key: PropertyKey, descriptor?: { value?: Fitting }): void;
}

/**
 * Makes a method wrap the `run` of its command, and of every command below it. `next()` resolves to what `run`
 * returned, and the method's result takes its place.
 *
 * @example
 * ```ts
 * \@Around() async timed(next: () => Promise<unknown>, { stderr }: CommandContext) {
 *   const start = Date.now();
 *   return next().finally(() => stderr.write(`${Date.now() - start} ms\n`));
 * }
 * ```
 */
export function Around(...none: []): AroundDecorator {
  // A guard that was skipped in silence would let every command through.
  if ((none as unknown[]).length) failDefinition(["write @Around() with its parentheses."]);
  return (target: object | undefined, context: PropertyKey | object) => {
    const standard = typeof context === "object" ? (context as ClassMethodDecoratorContext) : undefined;
    const key = standard ? standard.name : (context as PropertyKey);
    const method: unknown = standard ? target : Object.getOwnPropertyDescriptor(target, key)?.value;
    const isPlain = standard
      ? (standard.kind as string) === "method" && !standard.static && !standard.private
      : typeof target === "object";
    if (!isPlain || typeof method !== "function")
      failDefinition([`${String(key)}: @Around() is for a method that is not #private or static.`]);
    if (!standard) record(target as object, key);
    standard?.addInitializer(function () {
      record(Object.getPrototypeOf(this) as object, key);
    });
  };
}

const ownKeys = (prototype: object) => (getOwnMetadata(AROUND, prototype) ?? []) as PropertyKey[];

function record(prototype: object, key: PropertyKey): void {
  const keys = ownKeys(prototype);
  if (!keys.includes(key)) defineMetadata(AROUND, [...keys, key], prototype);
}

/** The names of an object's `@Around` methods, a base class's first. One that is overridden keeps its place. */
export function aroundKeysOf(instance: object): PropertyKey[] {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype ? [...new Set([...aroundKeysOf(prototype), ...ownKeys(prototype)])] : [];
}
