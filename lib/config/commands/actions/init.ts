/** `config init`. */
import { after, type Awaitable } from "../../../common/awaitable";
import { fs, paths } from "../../../common/builtins";
import { printable, quote } from "../../../common/escape";
import { exit, type ExitRequest } from "../../../index";
import { formatOf } from "../../files/formats";
import { syntaxOf, type ConfigFormat } from "../../format";
import { keysOf } from "../../read/sections";
import { savingFailure } from "../../write/edit-file";
import { orUndefined } from "../../../common/or-undefined";
import { fieldsNamed } from "../keys/catalogue";
import { formatsByName } from "../grammar";
import { fail, type Session } from "../session";
import { targetToCreate, type Choice } from "../target";
import { templateText } from "./template";

export function init(
  session: Session,
  choice: Choice,
  formatName: string | undefined,
): Awaitable<ExitRequest> {
  const { search, messages, root } = session;
  const usual = search.formats[0] as ConfigFormat;
  const format = formatsByName(session).get(formatName ?? "") ?? usual;
  // Editors mark the comments in a `.json` file as errors.
  const first = format.extensions.includes(".jsonc") ? { ...format, extensions: [".jsonc"] } : format;
  const { path } = targetToCreate(session, choice, { ...search, formats: [first, ...search.formats] });
  if (orUndefined(() => fs().lstatSync(path))) fail(session, messages.fileExists(quote(path)));

  const keys = keysOf(root);
  return after(fieldsNamed(keys, ""), (fields) => {
    try {
      const syntax = syntaxOf(formatOf(path, "", session.formatsFor(session.context)));
      const text = templateText({ syntax, keys, messages, heading: messages.templateHeading(root.name) });
      // Its owner is about to fill in the secrets.
      const mode = fields.some(({ field }) => field.secret) ? 0o600 : 0o666;
      fs().mkdirSync(paths().dirname(path), { recursive: true, mode: 0o700 });
      fs().writeFileSync(path, text, { flag: "wx", mode });
    } catch (error) {
      throw savingFailure(error, path, messages);
    }
    return exit(0, `${messages.fileCreated(printable(path))}\n`);
  });
}
