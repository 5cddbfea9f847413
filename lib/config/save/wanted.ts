/** What a file should say for one field, checked so that the next parse will take it. */
import { isPromise } from "../../common/awaitable";
import { paths } from "../../common/builtins";
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { sameValue } from "../../common/same-value";
import type { Field } from "../../model/model";
import { ARGV } from "../../parse/draft";
import { describeRefusal } from "../../parse/refusals";
import { readsFiles } from "../../values/paths";
import { refusalOf, refuse } from "../../values/refusal";
import type { RawValue } from "../../values/value-type";
import type { Data } from "../document";
import { refuseFile } from "../messages";
import { rawOf } from "../read/raw";
import { assignmentOf } from "../scope";
import { dataOf, pathFrom, type Folders } from "./data";
import { load } from "./value-edits";

export function wantedData(folders: Folders, name: string, field: Field, holder: Fields): Data {
  if (readsFiles(field.type)) return pathOfContents(folders, name, field, holder);
  return refusing(name, field, undefined, () => dataOf(field.type, holder[field.key], folders));
}

/** A value that the program assigned has met no type yet, and must not make the file unreadable. */
export function checkLoads(folders: Folders, name: string, field: Field, value: unknown, data: Data): void {
  const raw = rawOf(field.type, data);
  refusing(
    name,
    field,
    raw instanceof Map ? [...(raw as ReadonlyMap<string, RawValue>).values()] : raw,
    () => {
      load(field.type, raw, folders);
      for (const { settings } of field.parameters) {
        const reason = settings.validate?.(value);
        if (isPromise(reason)) reason.then(undefined, () => undefined);
        else if (typeof reason === "string" && reason) refuse(() => reason);
      }
    },
  );
}

function refusing<T>(name: string, field: Field, raw: RawValue | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const refusal = refusalOf(error);
    refuseFile(
      (messages) => describeRefusal({ surroundings: { messages } }, field, name, raw, refusal),
      undefined,
      "invalid-value",
    );
  }
}

/** The value of a `t.fromFile` can be saved only as the path that it was read from. */
function pathOfContents(folders: Folders, name: string, field: Field, holder: Fields): Data {
  const { raw, value, origin, rank } = assignmentOf(holder, field) ?? {};
  const isOnePath = field.type.kind === "fromFile" || field.type.kind === "fromDirectory";
  if (!isOnePath || typeof raw !== "string" || !sameValue(value, holder[field.key]))
    refuseFile((messages) => messages.notWritable(quote(name)));
  const cwd = origin?.kind === "file" && rank !== ARGV ? paths().dirname(origin.path) : folders.cwd;
  return { kind: "scalar", type: "string", text: pathFrom(raw, { ...folders, cwd }) };
}
