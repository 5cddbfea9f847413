import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./files";

/** A strict program, as a user would set one up. */
export const programOf = (files, options = {}) =>
  ts.createProgram(files, {
    strict: true,
    allowJs: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node20,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules", "@types")],
    skipLibCheck: true,
    ...options,
  });

export const errorsOf = (program, file = undefined) =>
  ts
    .getPreEmitDiagnostics(program, file && program.getSourceFile(file))
    .map(({ file, start, messageText }) => ({
      place: file && `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
