import { paths } from "../../common/builtins";
import { messageOf } from "../../common/errors";
import { quote } from "../../common/escape";
import { LIMITS } from "../../common/issue";
import { DefinitionError } from "../../index";
import { recall } from "../../parse/hydrate/provenance";
import { surroundingsOf } from "../../runtime/io";
import { refuseSize } from "../../values/file-system";
import { homeFolder } from "../../values/paths";
import { DEFAULT_FORMATS } from "../config-file";
import type { Table } from "../document";
import { applySplices } from "../edit/splice";
import { failure } from "../failure";
import { encode } from "../files/encoding";
import { formatOf } from "../files/formats";
import { locate, realPath } from "../files/locations";
import { replaceFile } from "../files/replace-file";
import { issueOf, textFile, type TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat, type Syntax } from "../format";
import { isPersisted } from "../keys";
import { faultOf, refuseFile, wordingOf } from "../messages";
import { scopeOf, slotsIn, type Scope } from "../scope";
import { editsFor } from "./changes";
import { homeOf } from "./home";
import { refuseEdit, splicesOf, type Edit } from "./plan";
import { snapshotOfSave } from "./snapshot";
import { open, standingOf } from "./target";
import type { Saving } from "./value-edits";

/** The settings of `saveConfig`. */
export interface SaveSettings {
  /** Defaults to those of the command's `configFile`, else to `[ini, json]`. */
  formats?: readonly ConfigFormat[];
}

/**
 * Writes the `persist` fields that differ from what the file gives, and changes nothing else in it. Without
 * `path`, the file is the one that `--config` named, else the user's own. In a file that the program reads,
 * values that stand as config files and defaults left them are not written. Says whether the file changed.
 * Throws a `UsageError`, and leaves the file as it was, if it cannot be read, edited or written.
 */
export function saveConfig(instance: object, path?: string, settings: SaveSettings = {}): boolean {
  if (typeof instance !== "object" || recall(instance)?.shape.group?.key)
    throw new DefinitionError(["saveConfig: pass the instance of a command, not a class or a group."]);
  const home = homeOf(instance);
  const place = home ?? surroundingsOf({});
  const location = path === undefined ? home?.path() : (locate(path, place) ?? path);
  if (!location) {
    const fix = home ? "pass a path, or give configFile a 'name' and set HOME" : "pass a path";
    throw new DefinitionError([`saveConfig: no file is known; ${fix}.`]);
  }

  const scope = scopeOf(home?.top ?? instance);
  const folders = { cwd: place.cwd, home: homeFolder(place.env), directory: paths().dirname(location) };
  let file: TextFile | undefined;
  try {
    file = open(location);
    const syntax = syntaxOf(
      formatOf(location, file.text, settings.formats ?? home?.formats ?? DEFAULT_FORMATS),
    );
    const saving = { ...folders, ...standingOf(location, home, scope.keys), repeatsKeys: syntax.repeatsKeys };
    const isChanged = update({ scope, syntax, saving }, file);
    home?.saved.set(realPath(location), snapshotOfSave(scope));
    return isChanged;
  } catch (error) {
    const messages = wordingOf(place.messages);
    const issue = issueOf(error, messages, file, { kind: "default" });
    throw failure(messages, { ...issue, message: messages.cannotSave(quote(location), issue.message) });
  }
}

interface Editing {
  readonly scope: Scope;
  readonly syntax: Syntax;
  readonly saving: Saving;
}

function update(editing: Editing, file: TextFile): boolean {
  const { path } = file;
  const text = edited(editing, file, false);
  if (text === file.text) return false;
  // A code page cannot hold every character, so then the new values are written with escapes.
  const bytes = encode({ ...file, text }) ?? encode({ ...file, text: edited(editing, file, true) });
  write(path, bytes ?? refuseFile((messages) => messages.unknownEncoding(quote(path))), editing.scope);
  return true;
}

// Removing elements, then their keys, then adding takes three rounds; each further level of lists takes one more.
const MOST_ROUNDS = 8;

/** Edits and reads again until nothing differs, so the text returned is known to give the instance's values. */
function edited(editing: Editing, original: TextFile, isAsciiOnly: boolean): string {
  const { scope, syntax, saving } = editing;
  let file = original;
  let root = syntax.read(file.source, scope.keys);
  for (let round = 0; ; round++) {
    const edits = editsFor(saving, scope, root);
    const [first] = edits;
    if (!first) return file.text;
    if (round === MOST_ROUNDS) refuseEdit(first);
    const splices = splicesOf(syntax.editor(), { text: file.source, isAsciiOnly }, root, edits);
    file = textFile(file.path, { ...file, text: applySplices(file.text, splices) });
    root = reread(editing, file, edits);
  }
}

/** Not every value has a form in every format: TOML has no `null`. */
function reread({ syntax, scope }: Editing, { source }: TextFile, edits: readonly Edit[]): Table {
  try {
    return syntax.read(source, scope.keys);
  } catch (error) {
    const { code, reason } = faultOf(error);
    const names = [...new Set(edits.map(({ name }) => quote(name)))];
    refuseFile(
      code === "limit" ? reason : (messages) => messages.notWritable(messages.choices(names)),
      undefined,
      code,
    );
  }
}

function write(path: string, bytes: Uint8Array, scope: Scope): void {
  if (bytes.length > LIMITS.fileBytes) refuseSize(path);
  const hasSecret = slotsIn(scope).some(({ key: { field } }) => field.secret && isPersisted(field));
  try {
    replaceFile(path, bytes, hasSecret ? 0o600 : 0o666);
  } catch (error) {
    const { code = messageOf(error) } = error as { code?: string };
    refuseFile((messages) => (code === "EACCES" ? messages.permissionDenied : code));
  }
}
