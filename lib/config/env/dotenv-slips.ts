/** Lines of a `.env` file that were probably meant for the program, and do not do what their writer thought. */
import { quote } from "../../common/escape";
import { suggest } from "../../common/suggest";
import type { PluginContext } from "../../plugin";
import { commandOf } from "../../seam/index";
import { wordingOf } from "../messages";
import type { Definition } from "./dotenv-syntax";
import { isExpanded, type EnvFile } from "./dotenv-variables";

/** `own` are the variables of the chosen commands' fields, and `asked` those that a value or a plugin has used. */
export function reportSlips(
  file: EnvFile,
  own: ReadonlySet<string>,
  asked: ReadonlySet<string>,
  context: PluginContext,
): void {
  const messages = wordingOf(context.messages);
  const warn = (message: string, { start }: { start: number }) => context.warn(message, file.originAt(start));
  const ownIn = (text: string, pattern: RegExp) => text.match(pattern)?.find((word) => own.has(word));
  const meant = misspellingTest(file, own, context);
  const seen = new Map<string, Definition>();

  for (const definition of file.definitions) {
    const { name, text, warning } = definition;
    const swallowed = ownIn(text, definition.quote ? /(?<=\n(export )?)\w+(?==)/g : /(?<=[\s;])\w+(?==)/g);
    if (swallowed) warn(messages.partOfValue(quote(swallowed), quote(name)), definition);
    if (!own.has(name) && !asked.has(name)) {
      const nearest = meant(name);
      if (nearest)
        warn(
          messages.withHint(messages.unknownVariable(quote(name)), messages.didYouMean([quote(nearest)])),
          definition,
        );
      continue;
    }
    const earlier = seen.get(name);
    seen.set(name, definition);
    if (earlier && !text.includes(`\${${name}`))
      warn(messages.repeatedKey(quote(name), file.lineOf(earlier.start)), definition);
    if (warning) warn(messages.aboutKey(quote(name), warning(messages)), definition);
    const bare =
      isExpanded(definition) &&
      text.match(/(?<=(?<![$\\])\$)[A-Z_]\w+/g)?.find((used) => context.variable(used));
    if (bare) warn(messages.aboutKey(quote(name), messages.bareReference(bare)), definition);
  }

  for (const stray of file.strays) {
    const { text, start, after } = stray;
    // A shell's `export APP_PORT` and `echo $APP_PORT` set nothing.
    const name = !/^export\s[\w\s]*$/.test(text) && ownIn(text, /(?<![\w$]|\$\{)\w+/g);
    if (name)
      context.report({
        code: "file",
        message: messages.notADefinition(quote(name)),
        origin: file.originAt(start),
      });
    else if (after && own.has(after.name) && !after.quote && !/^(export\s|```)/.test(text))
      warn(messages.lineAfterValue(quote(after.name)), stray);
  }
}

/** The variable that an unknown one was meant to be, if it has the program's prefix and nothing else explains it. */
function misspellingTest(
  file: EnvFile,
  own: ReadonlySet<string>,
  context: PluginContext,
): (name: string) => string | undefined {
  const normal = (name: string) => name.toUpperCase().replace(/[-.]/g, "_");
  const prefix = context.variableFor("") ?? "";
  const endings = [...own].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const commands = commandOf(context.command).model.subcommands.entries.map(
    ({ summary }) => `${normal(summary.name)}_`,
  );
  const used = new Set(file.source.match(/(?<=\$\{)\w+/g));
  return (name) => {
    if (!prefix || !normal(name).startsWith(prefix) || used.has(name)) return undefined;
    const ending = normal(name).slice(prefix.length);
    if (endings.includes(ending)) return prefix + ending;
    // It may be for a command that was not chosen, or for another plugin.
    if (commands.some((command) => ending.startsWith(command)) || /(^|_)(FILE|CONFIG)$/.test(ending))
      return undefined;
    const nearest = suggest(
      ending,
      endings.filter((known) => known.length <= ending.length + 1),
    );
    return nearest && prefix + nearest;
  };
}
