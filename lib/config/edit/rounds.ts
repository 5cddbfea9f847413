/** Edits a text in rounds, and reads it again after each, so that the result is known to say what was planned. */
import { quote } from "../../common/escape";
import { LIMITS } from "../../common/issue";
import type { Table } from "../document";
import type { Syntax } from "../format";
import type { Key } from "../keys";
import { faultOf, refuseFile } from "../messages";
import { refuseEdit, splicesOf, type Edit } from "./plan";
import { applySplices, moveOffsets } from "./splice";

export interface Editing {
  readonly syntax: Syntax;
  /** Those of the file's top level, as `Syntax.read` takes them. */
  readonly keys: readonly Key[];
  /** The edits that the file still needs. None, once it is right. */
  readonly plan: (root: Table) => readonly Edit[];
}

// Each level of a value takes up to four: to remove comments, to remove, to add, and to put in order.
const MOST_ROUNDS = 4 * LIMITS.nesting;

/** With `isAsciiOnly`, new values are written with escapes in place of other characters. */
export function editText({ syntax, keys, plan }: Editing, original: string, isAsciiOnly = false): string {
  // Parsers do not take a lone carriage return for a line end.
  const sourceOf = (text: string) => text.replace(/\r(?!\n)/g, "\n");
  const read = (text: string) => ({ text: sourceOf(text), root: syntax.read(sourceOf(text), keys) });
  let text = original;
  let file = read(text);
  for (let round = 0; ; round++) {
    const edits = plan(file.root);
    const [first] = edits;
    if (!first) return text;
    const [previous, before, editor] = [text, file, syntax.editor()];
    const splices = splicesOf(editor, { text: before.text, isAsciiOnly }, before.root, edits);
    text = applySplices(previous, splices);
    if (text === previous || round === MOST_ROUNDS) refuseEdit(first.name);
    try {
      file = read(text);
      const move = (offsets: readonly number[]) => moveOffsets(previous, splices, offsets);
      const mends = editor.mend?.({ before, after: file, move });
      if (mends?.length) {
        text = applySplices(text, mends);
        file = read(text);
      }
    } catch (error) {
      // Not every value has a form in every format: TOML has no `null`.
      const { code, reason } = faultOf(error);
      const names = [...new Set(edits.map(({ name }) => quote(name)))];
      refuseFile(
        code === "limit" ? reason : (messages) => messages.notWritable(messages.choices(names)),
        undefined,
        code,
      );
    }
  }
}
