import type { Comment, Node, Program } from "oxc-parser";
import { loadPeer } from "../peers";
import { candidatesFor, type ReadFile } from "./files";
import { childrenOf } from "./syntax";

/** A parsed file. Its nodes know their `parent`. */
export interface Module {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** The module that a relative import names, if it exists and can be parsed. */
  readonly imported: (specifier: string) => Module | undefined;
}

const modulesByProgram = new WeakMap<Node, Module>();

export const moduleOf = (node: Node): Module =>
  node.parent ? moduleOf(node.parent) : (modulesByProgram.get(node) as Module);

export const textOf = (node: Node): string => moduleOf(node).text.slice(node.start, node.end);

/** `path:line:column`, as editors and terminals link it. */
export function placeOf(node: Node): string {
  const { path, text } = moduleOf(node);
  const lines = text.slice(0, node.start).split("\n");
  return `${path}:${lines.length}:${(lines.at(-1) ?? "").length + 1}`;
}

/**
 * Parses a file, unless it has a syntax error, which the compiler will report. What it imports is read on demand,
 * and remembered only by this module, so a later build never sees an old version.
 */
export function parseModule(
  path: string,
  text: string,
  read: ReadFile,
  known = new Map<string, Module | undefined>(),
): Module | undefined {
  const { program, comments, errors } = loadPeer("oxc-parser").parseSync(path, text, {
    ...(path.endsWith(".js") && { lang: "jsx" }),
    astType: "ts",
  });
  const imported = (specifier: string) => {
    for (const candidate of candidatesFor(specifier, path)) {
      if (known.has(candidate)) return known.get(candidate);
      const source = read(candidate);
      if (source !== undefined) return parseModule(candidate, source, read, known);
    }
    return undefined;
  };
  // After an error that it cannot recover from, the parser gives an empty program.
  const module =
    errors.length && !program.body.length ? undefined : { path, text, program, comments, imported };
  known.set(path, module);
  if (module) modulesByProgram.set(linkParents(program), module);
  return module;
}

function linkParents(node: Node): Node {
  for (const child of childrenOf(node)) linkParents(child).parent = node;
  return node;
}
