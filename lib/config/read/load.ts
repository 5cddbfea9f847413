/** What `configFile` does during a parse. */
import { quote } from "../../common/escape";
import type { Layer, PluginContext, Word } from "../../plugin";
import { extendedLayers, withBases } from "../compose/extends";
import { annotator } from "../compose/interpolate";
import { usedVariables } from "../env/secrecy";
import { isPresent } from "../files/locations";
import { namedFiles, searchPaths, userFile, type Search, type Source } from "../files/search";
import { topOf } from "../files/text-file";
import type { ConfigFormat } from "../format";
import { wordingOf } from "../messages";
import { ignoredFiles, layerOf, type ReadSettings } from "./file";
import { rememberHome } from "../save/home";

/** Which files one `configFile` plugin reads, and how. */
export interface FileSetup {
  readonly unknownKeys: ReadSettings["unknownKeys"];
  readonly interpolate: boolean | undefined;
  readonly extends: boolean | undefined;
  readonly search: Search;
  readonly option: readonly string[];
  /** The formats that the program listed, without those of shared files. */
  readonly formats: readonly ConfigFormat[];
  /** The formats as a parse reads them: with `interpolate`, they expand references and escape new ones. */
  readonly formatsFor: (context: PluginContext) => readonly ConfigFormat[];
}

/** The files that the option or its variable named in each parse. */
const namedIn = new WeakMap<PluginContext, readonly Source[]>();

/** `typed` are the values of the option that names files. */
export function loadLayers(setup: FileSetup, typed: readonly Word[], context: PluginContext): Layer[] {
  const { search, formatsFor, unknownKeys, interpolate, option, formats } = setup;
  const named = option.length ? namedFiles(typed, option, context, formats) : [];
  namedIn.set(context, named);
  const { paths, distrusted, missing, tentative } = searchPaths(search, context);
  const isUnnamed = (path: string) => !named.some((file) => file.path === path);
  for (const path of distrusted.filter(isUnnamed))
    context.warn(wordingOf(context.messages).foreignFile(quote(path)));
  const found = paths
    .filter((path) => isUnnamed(path) && !missing.includes(path) && isPresent(path))
    .map((path): Source => ({
      path,
      shown: path,
      origin: topOf(path),
      isOptional: true,
      isTentative: tentative.includes(path),
    }));
  const sources = [...found, ...named];
  const annotate = interpolate ? annotator(context) : undefined;
  const reading = { formats: formatsFor(context), unknownKeys, annotate };
  return setup.extends
    ? extendedLayers(sources, reading, context)
    : sources.flatMap((source) => layerOf(source, context, reading) ?? []);
}

/** Keeps what `saveConfig` needs to know of this parse. */
export function rememberFiles(instance: object, setup: FileSetup, context: PluginContext): void {
  const { search, formatsFor } = setup;
  const ignored = ignoredFiles(context);
  const named = (namedIn.get(context) ?? []).flatMap(({ path }) => (ignored.includes(path) ? [] : path));
  const { env, cwd } = context;
  const path = () => named.at(-1) ?? userFile(search, { env, cwd }, ignored);
  const files = () => {
    const all = [...searchPaths(search, { env, cwd }).paths, ...named];
    return setup.extends ? withBases(all, context) : all;
  };
  const variables = () => usedVariables(context);
  rememberHome(instance, context, { formats: formatsFor(context), env, cwd, path, files, variables });
}
