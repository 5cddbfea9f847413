/** The key `extends`, which names the files that rank just below the one that holds it. */
import { paths } from "../../common/builtins";
import { failDefinition } from "../../common/errors";
import { quote } from "../../common/escape";
import { LIMITS, type IssueCode } from "../../common/issue";
import { t } from "../../index";
import type { Layer, PluginContext } from "../../plugin";
import { commandOf } from "../../seam/index";
import { isNull, type Entry } from "../document";
import { locate, realPath } from "../files/locations";
import type { Source } from "../files/search";
import { isStream, type TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat, type Syntax } from "../format";
import { EXTENDS_KEY, type FieldKey } from "../keys";
import { wordingOf } from "../messages";
import { layerOf, type ReadSettings } from "../read/file";
import { routesTo } from "../read/match";
import { effectiveEntries, isBracketedList, rawOfEntries } from "../read/raw";
import { keysOf } from "../read/sections";
import { referenceIssue } from "./interpolate";

interface Read {
  readonly path: string;
  readonly layer: Layer | undefined;
  readonly bases: readonly Source[];
}

const FILE_LIST = t.list(t.string());

// For each file that a parse found or was given: those that it extends, directly or not, and then itself.
const parses = new WeakMap<PluginContext, ReadonlyMap<string, readonly Read[]>>();

/** A list of files, with those that the parse found each to extend before it. */
export const withBases = (files: readonly string[], context: PluginContext): string[] =>
  files.flatMap((file) => [
    ...(parses.get(context)?.get(file) ?? []).slice(0, -1).map(({ path }) => path),
    file,
  ]);

export function extendedLayers(
  sources: readonly Source[],
  settings: ReadSettings,
  context: PluginContext,
): Layer[] {
  if (routesTo(keysOf(commandOf(context.command)), EXTENDS_KEY).length)
    failDefinition([`configFile: 'extends' is also the key of a field or command; rename that.`]);
  const messages = wordingOf(context.messages);
  const files = new Map<string, Read>();
  const refused = new Set<Source>();
  const refuse = (source: Source, code: IssueCode, message: string) => {
    if (!refused.has(source)) context.report({ code, message, origin: source.origin });
    refused.add(source);
  };

  /** Adds a file to `order` after those that it extends. One that two others extend ranks below both. */
  function visit(source: Source, chain: readonly string[], order: Set<Read>): Set<Read> {
    const real = realPath(source.path);
    const read = files.get(real) ?? readWithBases(source, settings, context);
    files.set(real, read);
    const below = [...chain, real];
    for (const base of order.has(read) ? [] : read.bases) {
      const start = below.indexOf(realPath(base.path));
      const cycle = start < 0 ? undefined : [...below.slice(start), realPath(base.path)];
      if (cycle) refuse(base, "file", messages.extendsCycle(cycle.map(quote)));
      else if (below.length > LIMITS.nesting) refuse(base, "limit", messages.tooDeep(LIMITS.nesting));
      else visit(base, below, order);
    }
    return order.add(read);
  }

  const orders = new Map(sources.map((source) => [source.path, [...visit(source, [], new Set())]]));
  const strongestFirst = new Set([...orders.values()].flat().reverse());
  parses.set(context, orders);
  return [...strongestFirst].reverse().flatMap(({ layer }) => layer ?? []);
}

function readWithBases(source: Source, settings: ReadSettings, context: PluginContext): Read {
  let bases: Source[] = [];
  const layer = layerOf(source, context, {
    ...settings,
    formats: settings.formats.map(knowingExtends),
    takeOwnKeys(root, file, repeatsKeys) {
      const isOwn = ({ key }: Entry) => key.toLowerCase() === EXTENDS_KEY;
      bases = basesIn(root.entries.filter(isOwn), file, repeatsKeys, context);
      return { ...root, entries: root.entries.filter((entry) => !isOwn(entry)) };
    },
  });
  return { path: source.path, layer, bases };
}

/** INI reads a line by its key's type, so it must know that this one is a list. */
function knowingExtends(format: ConfigFormat): ConfigFormat {
  const syntax = syntaxOf(format);
  const field = { type: FILE_LIST } as unknown as FieldKey["field"];
  const key: FieldKey = { kind: "field", name: EXTENDS_KEY, aliases: [], field };
  return {
    ...format,
    syntax: { ...syntax, read: (text, keys) => syntax.read(text, [...keys, key]) } satisfies Syntax,
  };
}

function basesIn(
  all: readonly Entry[],
  file: TextFile,
  repeatsKeys: boolean | undefined,
  context: PluginContext,
): Source[] {
  const messages = wordingOf(context.messages);
  const entries = effectiveEntries(FILE_LIST, all, repeatsKeys).filter(({ value }) => !isNull(value));
  const [first] = entries;
  if (!first) return [];
  const nodes = entries.map(({ value }) => value);
  const { raw, starts } = rawOfEntries(FILE_LIST, entries);
  const names: unknown[] = Array.isArray(raw) && (raw.length || first.value.kind === "list") ? raw : [raw];
  const reason = nodes.some((node) => isBracketedList(FILE_LIST, node))
    ? messages.bracketedList
    : names.some((name) => typeof name !== "string" || !/^[^\0]+$/.test(name)) &&
      messages.expected(messages.aPathList);
  const issue = reason
    ? { message: messages.invalidSetting(quote(first.key), reason), origin: file.originAt(first.start) }
    : referenceIssue(nodes, first.key, file, context);
  if (issue) {
    // As a `file` issue, since the files that went unread may hold what is required.
    context.report({ ...issue, code: "file" });
    return [];
  }
  const cwd = isStream(file.path) ? context.cwd : paths().dirname(file.path);
  return (names as string[]).map((name, index) => {
    const path = locate(name, { env: context.env, cwd }) ?? name;
    return { path, shown: path, origin: file.originAt(starts[index] ?? first.start) };
  });
}
