/** What a command has before any call: from the host's words, the environment and files. */
import { paths } from "../../common/builtins";
import type { ExitRequest, UsageError } from "../../common/errors";
import type { Field } from "../../model/model";
import { withDefaults, type CommandNode } from "../../model/tree";
import { check } from "../../parse/check/check";
import { draftsIn, type Assignment } from "../../parse/draft";
import { STAGES } from "../../parse/pipeline";
import { secretValuesOf, textsIn } from "../../parse/secrets/values";
import type { Parse } from "../../parse/state";
import { stopOf } from "../../runtime/outcome";
import { locate, readsFiles } from "../../values/paths";
import { afterWords, newCall, readHostWords, type Host } from "./host";

export interface Provisions {
  readonly given: ReadonlySet<Field>;
  /** Each secret, as it was given and as it was read. */
  readonly secrets: readonly string[];
  /** The absolute paths of the files that were read for settings, and of those that held a secret. */
  readonly files: readonly string[];
  readonly secretFiles: readonly string[];
}

/** It stops short of the checks, since a call may yet give what is missing. */
async function readLayers(host: Host, command: CommandNode): Promise<Parse> {
  const parse = newCall(host);
  await readHostWords(parse, command);
  for (const stage of STAGES.slice(afterWords(), STAGES.indexOf(check)))
    if (!parse.request && !parse.exit) await stage(parse);
  return parse;
}

export async function checkOptions(host: Host): Promise<ExitRequest | UsageError | undefined> {
  return stopOf(await readLayers(host, withDefaults(host.root).at(-1) as CommandNode), host.io);
}

export async function provisionsOf(host: Host, command: CommandNode): Promise<Provisions> {
  const parse = await readLayers(host, command);
  const assignments = parse.frames
    .flatMap(({ draft }) => draftsIn(draft))
    .flatMap(({ values, overridden = [] }) => [...values.flatMap((one) => one ?? []), ...overridden]);
  const filesOf = (some: readonly Assignment[]) => some.flatMap((one) => filesBehind(one, parse));
  const shown = [...(parse.diagnostics?.lines.keys() ?? [])];
  return {
    given: new Set(assignments.map(({ parameter }) => parameter.field)),
    secrets: secretValuesOf(parse),
    files: [...shown.map((path) => paths().resolve(parse.surroundings.cwd, path)), ...filesOf(assignments)],
    secretFiles: filesOf(
      assignments.filter(({ secret, parameter }) => secret === true || parameter.field.secret),
    ),
  };
}

/** The file that gave a value, and the one that the value points at for its contents. */
function filesBehind({ origin, raw = [], parameter: { field } }: Assignment, parse: Parse): string[] {
  const { cwd, env } = parse.surroundings;
  const file = origin.kind === "file" ? paths().resolve(cwd, origin.path) : undefined;
  const isPointer = readsFiles(field.type) || (field.secret && field.type.kind === "path");
  // Paths start from a config file's folder, but not from a response file's.
  const folders = file ? [cwd, paths().dirname(file)] : [cwd];
  const targets = (isPointer ? textsIn(raw) : []).flatMap((text) =>
    folders.flatMap((directory) => {
      try {
        return locate(text, { cwd, env, directory });
      } catch {
        return [];
      }
    }),
  );
  return file ? [file, ...targets] : targets;
}
