/** The source transform behind `argclass/unplugin` and `argclass/register`. */
import type { Node } from "oxc-parser";
import { DefinitionError } from "../index";
import { checkRedeclared } from "./classes/inheritance";
import { lowerClass } from "./classes/lower";
import {
  isField,
  keyOf,
  membersOf,
  problemAt,
  startOf,
  takesType,
  usesOn,
  type ClassNode,
  type Complain,
} from "./classes/members";
import { runtimeFor } from "./classes/runtime";
import { insert, replace, rewrite, type Edit, type Rewritten } from "./edits";
import { readFile, type ReadFile } from "./source/files";
import { parseModule, type Module } from "./source/module";
import { DECORATORS } from "./source/symbols";
import { closest, isClass, nameOf, nodesIn } from "./source/syntax";

/**
 * Rewrites the classes of a file that have argclass's decorators. Returns nothing if it has none, and throws a
 * `DefinitionError` with every field whose type cannot be read. The result depends on the files that `read` gave.
 */
export function transform(path: string, text: string, read: ReadFile = readFile): Rewritten | undefined {
  const module = /\bclass\b/.test(text) && /@|\bextends\b/.test(text) && parseModule(path, text, read);
  if (!module) return undefined;
  const nodes = nodesIn(module.program);
  const classes = nodes.filter(isClass);
  const problems: string[] = [];
  const complain: Complain = (member, problem) => problems.push(problemAt(member, problem));
  const runtime = runtimeFor(text);

  const edits = classes.flatMap((owner) => lowerClass(owner, runtime, complain));
  for (const owner of classes) checkRedeclared(owner, complain);
  if (edits.length) checkNotStripped(module, classes, complain);
  if (problems.length) throw new DefinitionError(problems);
  if (!edits.length) return undefined;

  // On the line of the first statement, below any `#!` line and directives.
  const first = module.program.body.find(
    (statement) => !("directive" in statement && statement.directive),
  ) as Node;
  const start = startOf(first, classes[0] as ClassNode);
  return rewrite(path, text, [
    insert(start, runtime.preamble()),
    ...edits,
    ...importsFromCore(module, nodes),
  ]);
}

/** Once its decorators are replaced, a file needs nothing that only `argclass/auto` has, and need not load it. */
function importsFromCore({ program }: Module, nodes: readonly Node[]): Edit[] {
  const isReplaced = (node: Node) =>
    node.parent?.type === "CallExpression" &&
    node.parent.parent?.type === "Decorator" &&
    node.parent.callee === node;
  const isStillUsed = (local: Node) =>
    nodes.some(
      (node) =>
        node.type === "Identifier" &&
        node.name === nameOf(local) &&
        !isReplaced(node) &&
        !closest(node, ({ type }) => type === "ImportDeclaration"),
    );
  return program.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== "argclass/auto") return [];
    const isNeeded = statement.specifiers.some(
      (specifier) =>
        specifier.type !== "ImportSpecifier" ||
        (DECORATORS.includes(nameOf(specifier.imported) as string) && isStillUsed(specifier.local)),
    );
    return isNeeded ? [] : replace(statement.source, '"argclass"');
  });
}

/** After a plugin that strips types, `mode: Mode = "a"` would look like any string. The file on disk tells. */
function checkNotStripped({ path, text }: Module, classes: readonly ClassNode[], complain: Complain): void {
  const saved = readFile(path);
  const original = saved !== undefined && saved !== text && parseModule(path, saved, readFile);
  if (!original) return;
  const fieldsIn = (owners: readonly ClassNode[]) =>
    owners
      .flatMap(membersOf)
      .filter(isField)
      .filter((field) => usesOn(field).some(takesType));
  const [now, before] = [fieldsIn(classes), fieldsIn(nodesIn(original.program).filter(isClass))];
  const bare = now.find((field, index) => {
    const twin = before[index];
    return twin?.typeAnnotation && !field.typeAnnotation && keyOf(twin) === keyOf(field);
  });
  if (bare)
    complain(
      bare,
      "its annotation was stripped before argclass saw it; put argclass's plugin before the one that compiles TypeScript",
    );
}
