/** The errors for a decorator that is written wrongly, which only a program without a type check can hold. */
import { failDefinition } from "../common/errors";
import type { StandardContext } from "./metadata";

const contextIn = (value: unknown) =>
  typeof value === "object" && value && "addInitializer" in value
    ? (value as unknown as StandardContext)
    : undefined;

const EXAMPLES = {
  Command: '@Command({ name: "serve" })',
  Option: '@Option("-p", "--port", { description: "Port" })',
  Argument: '@Argument({ valueName: "file" })',
  SubCommand: "@SubCommand([Serve, Build], { optional: true })",
  Group: "@Group(Tls, { optional: true })",
  Unmatched: "@Unmatched({ match: /^-/ })",
};

export type DecoratorName = keyof typeof EXAMPLES;

/** For a decorator that got something else than its names and settings: above all its target, when `()` is missing. */
export function refuseCall(decorator: DecoratorName, [first, second]: readonly unknown[]): never {
  const isPrototype = typeof first === "object" && first !== null && Object.hasOwn(first, "constructor");
  const isClass = decorator === "Command" && typeof first === "function";
  const place = contextIn(second)?.name ?? (isPrototype ? second : isClass ? first.name : undefined);
  if (typeof place === "string") {
    const call = decorator === "SubCommand" || decorator === "Group" ? "(SomeClass)" : "()";
    failDefinition([`${place}: @${decorator} lacks its parentheses; write @${decorator}${call}.`]);
  }
  if (decorator === "Argument" && typeof first === "string") {
    const name = JSON.stringify(first);
    failDefinition([
      `@Argument(${name}): an argument is named after its field; write @Argument(), or @Argument({ valueName: ${name} }).`,
    ]);
  }
  const takes =
    decorator === "Option" ? "names, and then one object of settings" : "its settings as an object";
  failDefinition([`@${decorator} takes ${takes}; write it as in ${EXAMPLES[decorator]}.`]);
}

/** For a field's decorator on something that cannot hold a parsed value. */
export function refuseTarget(target: unknown, context: unknown): never {
  const standard = typeof context === "object" ? (context as StandardContext) : undefined;
  const key = standard
    ? standard.name
    : ((context as PropertyKey | undefined) ?? (target as { name?: string } | undefined)?.name);
  const kind = standard ? standard.kind : legacyKindOf(target, context);
  const fix =
    kind === "class"
      ? "this decorator is for a field; a class takes @Command"
      : kind === "getter" || kind === "setter" || kind === "method"
        ? `a ${kind} cannot hold a parsed value; decorate a field, and use that in the ${kind}`
        : standard && !standard.metadata
          ? "this compiler gives no decorator metadata; use TypeScript 5.4 or later"
          : "decorate an instance field with a plain name, not #private or static";
  failDefinition([`${String(key)}: ${fix}.`]);
}

function legacyKindOf(target: unknown, key: unknown): string {
  if (key === undefined) return "class";
  const member = Object.getOwnPropertyDescriptor(Object(target), key as PropertyKey);
  return member?.get ? "getter" : typeof member?.value === "function" ? "method" : "field";
}

export function refuseCommand(): never {
  failDefinition(["@Command is for a class; a field that holds a command takes @SubCommand."]);
}
