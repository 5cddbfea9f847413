/**
 * All of `argclass`, with decorators that take their settings from the source. The transform replaces each of them,
 * so one that is still called shows that it did not run.
 */
import { failDefinition } from "../common/errors";
import type * as plain from "../index";
import type { ArgumentSignature, OptionSignature } from "../seam/index";

export * from "../index";

const untransformed = (name: string) => (): never => {
  failDefinition([
    `@${name} from "argclass/auto" was not transformed. Add the plugin "argclass/unplugin" to your bundler or test ` +
      `runner, or run "node --import argclass/register". With tsc alone, or away from a class, import it from "argclass".`,
  ]);
};

/** Makes a field an option. Its annotation gives the `type`, its doc comment the `description`, and `!` makes it `required`. */
export const Option: OptionSignature<true> = untransformed("Option");

/** Makes a field the next positional argument. Its annotation gives the `type`, its doc comment the `description`, and `?` makes it `optional`. */
export const Argument: ArgumentSignature<true> = untransformed("Argument");

/** Names a command. The class's doc comment gives the `description`, `deprecated` and `examples`. */
export const Command: typeof plain.Command = untransformed("Command");

/** Makes a field a subcommand, or one of several. */
export const SubCommand: typeof plain.SubCommand = untransformed("SubCommand");

/** Makes a field hold another class's options, as a nested object. */
export const Group: typeof plain.Group = untransformed("Group");

/** Makes a `string[]` field collect, in order, the words that nothing else took. */
export const Unmatched: typeof plain.Unmatched = untransformed("Unmatched");

/** Makes a method wrap the `run` of its command, and of every command below it. */
export const Around: typeof plain.Around = untransformed("Around");
