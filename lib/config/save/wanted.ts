/** What a file should say for one field, checked so that the next parse will take it. */
import { paths } from "../../common/builtins";
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { sameValue } from "../../common/same-value";
import type { Field } from "../../model/model";
import { ARGV } from "../../parse/draft";
import { describeRefusal } from "../../parse/refusals";
import { readsFiles } from "../../values/paths";
import { refusalOf } from "../../values/refusal";
import type { Data } from "../document";
import { refuseFile } from "../messages";
import { rawOf } from "../read/raw";
import { assignmentOf } from "../scope";
import { dataOf, pathFrom, type Folders } from "./data";
import { load } from "./value-edits";

export function wantedData(folders: Folders, name: string, field: Field, holder: Fields): Data {
  if (readsFiles(field.type)) return pathOfContents(folders, name, field, holder);
  return refusing(name, field, () => dataOf(field.type, holder[field.key], folders));
}

/** A value that the program assigned has met no type yet, and must not make the file unreadable. */
export function checkLoads(folders: Folders, name: string, field: Field, data: Data): void {
  refusing(name, field, () => load(field.type, rawOf(field.type, data), folders));
}

function refusing<T>(name: string, field: Field, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const refusal = refusalOf(error);
    refuseFile(
      (messages) => describeRefusal({ surroundings: { messages } }, field, name, undefined, refusal),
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
