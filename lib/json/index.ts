import { decorate, Option, type CommandContext, type Plugin, type PluginContext } from "../index";
import { printAsText } from "./people";
import { printAsJson } from "./scripts";
import { asJson, isAmongUnread } from "./stops";

/** The settings of `jsonOutput`. */
export interface JsonOutputSettings {
  /**
   * Words the data for people, or each item of an async iterable. It is printed as it is, so escape what may hold
   * control characters. `undefined` leaves the data to the usual table or fields.
   */
  text?(data: unknown, context: CommandContext): string | undefined;
}

/** A plugin that prints the data which `run` returns: for people, or with `--json` for scripts. */
export function jsonOutput(settings: JsonOutputSettings = {}): Plugin {
  class JsonOutput {
    json = false;
  }
  decorate(JsonOutput, {
    json: Option({ description: "Print the result as JSON", cliOnly: true, negatable: false }),
  });
  function isAsked(context: PluginContext): boolean {
    const last = context.valuesOf(JsonOutput, "json").at(-1);
    // A line that asks for help is only scanned, so there the flag has no value yet.
    return last !== undefined && (last.text === "" || context.optionsOf(JsonOutput).json);
  }
  return {
    name: "jsonOutput",
    options: [JsonOutput],
    load(context) {
      if (isAsked(context)) context.disablePrompts();
      return [];
    },
    async around(next, context, own) {
      if (isAsked(own)) return printAsJson(next, context);
      const result = await next();
      return result === undefined || typeof result === "number"
        ? result
        : printAsText(result, context, settings);
    },
    replaceExit(reason, context) {
      if (isAsked(context)) return asJson(reason, context);
      const isLost = "issues" in reason && reason.issues.some(({ code }) => code === "unknown-command");
      return isLost && isAmongUnread(context) ? asJson(reason, context) : undefined;
    },
  };
}
