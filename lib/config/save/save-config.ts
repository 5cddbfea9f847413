import { DefinitionError } from "../../index";
import { sourcesOf, surroundingsOf, type Field } from "../../seam/index";
import { DEFAULT_FORMATS } from "../config-file";
import { fileContextOf, foldersOf } from "../diff/data";
import { locate, realPath } from "../files/locations";
import { isShared, type ConfigFormat } from "../format";
import { isPersisted } from "../keys";
import { wordingOf } from "../messages";
import { scopeOf, scopesBelow, slotsIn, type Scope } from "../scope";
import { editFile } from "../write/edit-file";
import { editsFor } from "./section-changes";
import { homeOf } from "./home";
import { referencedSecrets } from "./secrets";
import { selectionOf } from "./selection";
import { snapshotOfSave } from "./snapshot";
import { rankOf } from "./rank";

/** The settings of `saveConfig`. */
export interface SaveSettings {
  /** Defaults to those of the command's `configFile`, else to `[ini, json]`. */
  formats?: readonly ConfigFormat[];
  /**
   * Saves these fields and no others: `["port", "tls.cert"]`. A group or command stands for all of its fields.
   * A secret from the environment or a plugin is saved only if it is named here.
   */
  only?: readonly string[];
}

/**
 * Writes the `persist` fields that differ from what the file gives, and changes nothing else in it. Without
 * `path`, the file is the one that `--config` named, else the user's own. In a file that the program reads,
 * values that stand as config files and defaults left them are not written. Says whether the file changed.
 * Throws a `UsageError`, and leaves the file as it was, if it cannot be read, edited or written.
 */
export function saveConfig(instance: object, path?: string, settings: SaveSettings = {}): boolean {
  if (typeof instance !== "object" || sourcesOf(instance)?.shape.group?.key)
    throw new DefinitionError(["saveConfig: pass the instance of a command, not a class or a group."]);
  const home = homeOf(instance);
  const place = home ?? surroundingsOf({});
  const location = path === undefined ? home?.path() : (locate(path, place) ?? path);
  if (!location) {
    const fix = home ? "pass a path, or give configFile a 'name' and set HOME" : "pass a path";
    throw new DefinitionError([`saveConfig: no file is known; ${fix}.`]);
  }

  const scope = scopeOf(home?.top ?? instance);
  const rank = rankOf(location, home, scope.keys);
  const selection = selectionOf(
    settings.only,
    [scopeBelow(scope, instance) ?? scope, scope],
    home?.files() ?? [],
  );
  const variables = home?.variables() ?? [];
  const secrecy = { variables, secrets: referencedSecrets(variables, scope), secretFields: new Set<Field>() };
  const isChanged = editFile({
    path: location,
    formats: [
      ...(settings.formats ?? home?.formats ?? DEFAULT_FORMATS),
      ...(home?.formats.filter(isShared) ?? []),
    ],
    keys: scope.keys,
    messages: wordingOf(place.messages),
    plan(root, syntax) {
      const file = fileContextOf(foldersOf(location, place), syntax);
      return editsFor({ ...file, ...rank, ...secrecy, selection }, scope, root);
    },
    isPrivate: slotsIn(scope).some(({ key: { field } }) => field.secret && isPersisted(field)),
    addsSecret: () => secrecy.secretFields.size > 0,
  });
  home?.saved.set(realPath(location), snapshotOfSave(scope, rank.snapshot, selection.omits));
  return isChanged;
}

/** The scope of a subcommand's instance, if it has a section of its own. */
function scopeBelow(scope: Scope, instance: object): Scope | undefined {
  return scope.keys
    .flatMap((key) => (key.kind === "command" ? scopesBelow(scope, key) : []))
    .map((below) =>
      [...below.holders.values()].some((holder) => holder === instance) ? below : scopeBelow(below, instance),
    )
    .find(Boolean);
}
