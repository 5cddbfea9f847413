/** What a file should say for one field, checked so that the next parse will take it. */
import { isPromise } from "../../common/awaitable";
import { paths } from "../../common/builtins";
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { startsAtHome } from "../../common/files/resolve-path";
import { refuse } from "../../common/refusal";
import type { RawValue } from "../../index";
import { explainRefusal, isCollection, readsFiles, wayBack, type Field } from "../../seam/index";
import { dataOf, pathFrom, type FileContext } from "../diff/data";
import { load } from "../diff/means";
import type { Data } from "../document";
import { stringData } from "../edit/values";
import { refuseFile } from "../messages";
import { rawOf } from "../read/raw";

export function dataToSave(
  file: FileContext,
  name: string,
  field: Field,
  holder: Fields,
  value: unknown,
): Data {
  const way = wayBack(field, holder, value);
  if (way.kind === "format") return refusing(name, field, undefined, () => dataOf(field.type, value, file));
  if (way.kind === "none" || isCollection(field.type))
    refuseFile((messages) => messages.notWritable(quote(name)));
  return originalData(file, field, way.text, way.given.file);
}

/** A value that the program assigned has met no type yet, and must not make the file unreadable. */
export function checkLoads(file: FileContext, name: string, field: Field, value: unknown, data: Data): void {
  const raw = rawOf(field.type, data);
  const shown = raw instanceof Map ? [...(raw as ReadonlyMap<string, RawValue>).values()] : raw;
  refusing(name, field, shown, () => {
    load(field.type, raw, file);
    for (const { settings } of field.parameters) {
      const reason = settings.validate?.(value);
      if (isPromise(reason)) reason.then(undefined, () => undefined);
      else if (typeof reason === "string" && reason) refuse(() => reason);
    }
  });
}

function refusing<T>(name: string, field: Field, raw: RawValue | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    refuseFile(
      (messages) => explainRefusal(error, { field, name, raw }, messages),
      undefined,
      "invalid-value",
    );
  }
}

/** A `t.fromFile` is saved as its path, and what a schema transformed as the text that it was given. */
function originalData(file: FileContext, field: Field, raw: string, source: string | undefined): Data {
  const cwd = source ? paths().dirname(source) : file.cwd;
  const isRelative = readsFiles(field.type) && !startsAtHome(raw);
  return stringData(isRelative ? pathFrom(raw, { ...file, cwd }) : raw);
}
