/** Sets one setting of a parsed instance, or throws the reason why not. */
import { quote } from "../../common/escape";
import type { Origin, ValueContext } from "../../index";
import { setField } from "../../seam/index";
import { failure } from "../failure";
import type { Wording } from "../messages";
import { nameOf, slotsIn, type Scope, type Slot } from "../scope";

const origin: Origin = { kind: "source", name: "variables" };

export function assign(
  slot: Slot,
  text: string,
  { messages, ...context }: ValueContext & { messages: Wording },
  isLocked: boolean,
): void {
  const { holder } = slot;
  const { field } = slot.key;
  const name = nameOf(slot);
  const bar = field.readOnly ? "readOnly" : field.cliOnly ? "cliOnly" : isLocked ? "locked" : undefined;
  if (bar) throw failure(messages, { code: "invalid-value", message: messages[bar](quote(name)), origin });

  const scopes = scopesAround(slot.scope);
  const judges = scopes.flatMap(({ holders }) => [...holders.values()]);
  const neighbours = () =>
    slotsIn(scopes.at(-1) as Scope).map(({ holder, key }) => ({ holder, field: key.field }));
  const issue = setField({ holder, field, name, text, origin, judges, neighbours }, context, messages);
  if (issue) throw failure(messages, issue);
}

const scopesAround = (scope: Scope): Scope[] => [scope, ...(scope.parent ? scopesAround(scope.parent) : [])];
