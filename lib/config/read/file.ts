/** A config file to a layer. What is wrong with it is reported through the context. */
import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import type { Layer, PluginContext } from "../../plugin";
import { formatOf } from "../files/formats";
import { errorOf, isDenial } from "../files/locations";
import type { Source } from "../files/search";
import { isStream, issueOf, readTextFile, type TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat } from "../format";
import { faultOf, wordingOf } from "../messages";
import { nodeOf } from "../scope";
import { readSection, type Reading } from "./layer";
import { maskUnparsed, newMasks } from "./masks";
import { keysOf } from "./sections";

export function layerOf(
  { path, shown, origin, isOptional }: Source,
  formats: readonly ConfigFormat[],
  context: PluginContext,
): Layer | undefined {
  const messages = wordingOf(context.messages);
  const keys = keysOf(nodeOf(context.command));
  let file: TextFile | undefined;
  try {
    file = readTextFile(path, shown);
    const syntax = syntaxOf(formatOf(path, file.text, formats));
    const root = syntax.read(file.source, keys);
    const masks = newMasks(file, context.command);
    const reading: Reading = {
      context,
      messages,
      file,
      repeatsKeys: syntax.repeatsKeys,
      masks,
      values: [],
      warnings: 0,
    };
    readSection(reading, { keys, names: [], written: [], path: [] }, [root]);
    context.showLines(path, masks.lineAt);
    return { values: reading.values, directory: isStream(path) ? context.cwd : paths().dirname(path) };
  } catch (error) {
    const unparsed = file;
    if (unparsed && faultOf(error).offset !== undefined)
      context.showLines(path, (line) => maskUnparsed(unparsed, context.command, line));
    // A file that is kept from this user was not meant for them, and must not stop the program.
    if (isOptional && !file && isDenial(errorOf(() => fs().closeSync(fs().openSync(path, "r")))))
      context.warn(messages.deniedFile(quote(shown)));
    else context.report(issueOf(error, messages, file, origin));
    return undefined;
  }
}
