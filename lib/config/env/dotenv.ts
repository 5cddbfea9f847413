import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import type { Layer, LayerValue, Plugin, PluginContext } from "../../plugin";
import { isPresent, isUnreadable, locate } from "../files/locations";
import { issueOf, readTextFile, topOf } from "../files/text-file";
import { checkMemory } from "../limits";
import { wordingOf } from "../messages";
import { reportSlips } from "./dotenv-slips";
import { readDotenv } from "./dotenv-syntax";
import { dotenvVariables, type Defined, type DotenvVariables, type EnvFile } from "./dotenv-variables";
import { holdsAny, secretsOf } from "./secrecy";
import { targetsOf } from "./targets";

/** The settings of `dotenv`. */
export interface DotenvSettings {
  /** Files to read if they exist. Later ones win, and `~/` is home. Defaults to `[".env", ".env.local"]`. */
  paths?: readonly string[];
}

interface Loaded extends DotenvVariables {
  readonly files: readonly EnvFile[];
  readonly asked: Set<string>;
}

const BYTES_PER_LINE = 400;

/** A plugin that reads the fields' variables from `.env` files. The environment wins, and is not changed. */
export function dotenv({ paths: listed = [".env", ".env.local"] }: DotenvSettings = {}): Plugin {
  const parses = new WeakMap<PluginContext, Loaded>();
  const loadedFor = (context: PluginContext): Loaded => {
    let loaded = parses.get(context);
    if (!loaded) {
      const all = listed.flatMap((path) => locate(path, context) ?? []);
      const files = all.flatMap(
        (path, index) => (all.lastIndexOf(path) === index && readEnvFile(path, context)) || [],
      );
      parses.set(context, (loaded = { files, asked: new Set(), ...dotenvVariables(files, context) }));
    }
    return loaded;
  };
  return {
    name: "dotenv",
    files: { paths: listed },
    supplyVariable(name, context) {
      const { latest, valueOf, asked } = loadedFor(context);
      asked.add(name);
      const defined = latest.get(name);
      return defined && valueOf(defined);
    },
    load: (context) => layersOf(loadedFor(context), context),
  };
}

function readEnvFile(path: string, context: PluginContext): EnvFile | undefined {
  // Python's virtual environments are often folders of this name.
  if (!isPresent(path) || (fs().existsSync(path) && fs().statSync(path).isDirectory())) return undefined;
  const messages = wordingOf(context.messages);
  try {
    const file = readTextFile(path, path);
    checkMemory(file.source, file.lineOf(file.source.length) * BYTES_PER_LINE);
    return { ...file, ...readDotenv(file.source) };
  } catch (error) {
    if (isUnreadable(path)) context.warn(messages.deniedFile(quote(path)));
    else context.report(issueOf(error, messages, undefined, topOf(path)));
    return undefined;
  }
}

function layersOf({ files, latest, valueOf, asked }: Loaded, context: PluginContext): Layer[] {
  if (!files.length) return [];
  const targets = targetsOf(context);
  const layers = new Map(files.map((file) => [file, [] as LayerValue[]]));
  let secrets: string[] | undefined;
  for (const { path, variable: name } of targets) {
    for (const defined of lastOfEachFile(latest.get(name))) {
      const variable = valueOf(defined);
      const { value, issue } = variable;
      // An empty variable is unset, and so are those that it replaces.
      if (!value && !issue) break;
      const isBuilt = value !== defined.definition.text;
      const secret = variable.secret || (isBuilt && holdsAny(value, (secrets ??= secretsOf(context))));
      layers.get(defined.file)?.push({ ...variable, path, name, secret });
    }
  }
  const open = new Set(targets.flatMap(({ secret, variable }) => (secret ? [] : variable)));
  for (const file of files) {
    reportSlips(file, new Set(targets.map(({ variable }) => variable)), new Set(asked), context);
    // Any other line may hold another program's secret.
    context.showLines(file.path, (line) => {
      const { start, end } = file.spanOf(line);
      const isOpen = file.definitions.some(
        (definition) => definition.start === start && open.has(definition.name),
      );
      return isOpen ? file.source.slice(start, end) : undefined;
    });
  }
  return Array.from(layers, ([{ path }, values]) => ({ values, directory: paths().dirname(path) }));
}

/** Strongest first. */
function lastOfEachFile(latest: Defined | undefined): Defined[] {
  const found: Defined[] = [];
  for (let defined = latest; defined; defined = defined.previous)
    if (defined.file !== found.at(-1)?.file) found.push(defined);
  return found;
}
