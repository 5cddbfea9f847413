/** A config file to a layer. What is wrong with it is reported through the context. */
import { paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import type { Layer, PluginContext } from "../../plugin";
import { commandOf } from "../../seam/index";
import type { Table } from "../document";
import { formatOf } from "../files/formats";
import { isUnreadable } from "../files/locations";
import type { Source } from "../files/search";
import { isStream, issueOf, readTextFile, type TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat } from "../format";
import { faultOf, wordingOf, type Wording } from "../messages";
import { readSection, type Reading } from "./layer";
import { maskUnparsed, newMasks } from "./masks";
import { keysOf } from "./sections";

export interface ReadSettings extends Pick<Reading, "unknownKeys" | "annotate"> {
  readonly formats: readonly ConfigFormat[];
  /** Handles the keys that are no settings, and returns the table without them. */
  readonly takeOwnKeys?: (root: Table, file: TextFile, repeatsKeys: boolean | undefined) => Table;
}

const ignored = new WeakMap<PluginContext, readonly string[]>();

/** The tentative files that a parse could not use. A save must not choose one. */
export const ignoredFiles = (context: PluginContext): readonly string[] => ignored.get(context) ?? [];

export function layerOf(
  { path, shown, origin, isOptional, isTentative }: Source,
  context: PluginContext,
  { formats, unknownKeys, annotate, takeOwnKeys }: ReadSettings,
): Layer | undefined {
  let wording: Wording | undefined;
  const keys = keysOf(commandOf(context.command));
  let file: TextFile | undefined;
  try {
    file = readTextFile(path, shown);
    const syntax = syntaxOf(formatOf(path, file.text, formats));
    const root = syntax.read(file.source, keys);
    const masks = newMasks(file, context.command);
    const reading: Reading = {
      context,
      get messages() {
        return (wording ??= wordingOf(context.messages));
      },
      file,
      repeatsKeys: syntax.repeatsKeys,
      unknownKeys,
      annotate,
      masks,
      values: [],
      warnings: 0,
    };
    readSection(reading, { keys, names: [], written: [], path: [] }, [
      takeOwnKeys?.(root, file, syntax.repeatsKeys) ?? root,
    ]);
    context.showLines(path, masks.lineAt);
    return { values: reading.values, directory: isStream(path) ? context.cwd : paths().dirname(path) };
  } catch (error) {
    const [unparsed, messages] = [file, wordingOf(context.messages)];
    if (unparsed && faultOf(error).offset !== undefined)
      context.showLines(path, (line) => maskUnparsed(unparsed, context.command, line));
    const issue = issueOf(error, messages, file, origin);
    // A file that is kept from this user was not meant for them, and must not stop the program.
    if (isOptional && !file && isUnreadable(path)) context.warn(messages.deniedFile(quote(shown)));
    else if (isTentative) {
      context.warn(messages.unusableFile(issue.message), issue.origin);
      ignored.set(context, [...ignoredFiles(context), path]);
    } else context.report(issue);
    return undefined;
  }
}
