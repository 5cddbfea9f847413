/** Reads a config file, edits it and writes it back. It knows files and edits, and nothing of instances. */
import { messageOf, type UsageError } from "../../common/errors";
import { quote } from "../../common/escape";
import { refuseSize } from "../../common/files/read";
import { LIMITS } from "../../common/issue";
import type { Table } from "../document";
import type { Edit } from "../edit/plan";
import { editText } from "../edit/rounds";
import { failure } from "../failure";
import { decode, encode, type Decoded } from "../files/encoding";
import { formatOf } from "../files/formats";
import { isStream, issueOf, textFile, type TextFile } from "../files/text-file";
import { isShared, syntaxOf, type ConfigFormat, type Syntax } from "../format";
import type { Key } from "../keys";
import { refuseFile, type Wording } from "../messages";
import { replaceFile } from "./replace-file";
import { codeOf } from "./system";

export interface FileEditing {
  /** An absolute path. The file and its folders are created if there is something to write. */
  readonly path: string;
  readonly formats: readonly ConfigFormat[];
  /** The program's keys at the top of the file. */
  readonly keys: readonly Key[];
  readonly messages: Wording;
  /** The edits that the file still needs. It is asked again after each round, until there are none. */
  plan(root: Table, syntax: Syntax): readonly Edit[];
  /** Whether a file that does not exist yet is for its owner alone. */
  readonly isPrivate?: boolean;
  /** Whether the edits that were planned write a secret. */
  addsSecret?(): boolean;
}

const NO_FILE: Decoded = { text: "", encoding: { name: "utf-8", hasMark: false } };

/** Says whether the file changed. Throws a `UsageError`, and leaves the file as it was, if it cannot be done. */
export function editFile(editing: FileEditing): boolean {
  const { path, formats, keys, messages, isPrivate = false } = editing;
  const refuseEncoding = () => refuseFile((wording) => wording.unknownEncoding(quote(path)));
  let file: TextFile | undefined;
  try {
    if (isStream(path)) refuseFile((wording) => wording.notAFile(quote(path)));
    return replaceFile(path, (before) => {
      file = textFile(path, before ? (decode(before) ?? refuseEncoding()) : NO_FILE);
      const { text: original, encoding } = file;
      const format = formatOf(path, original, formats);
      const syntax = syntaxOf(format);
      const edited = (isAsciiOnly: boolean) =>
        editText({ syntax, keys, plan: (root) => editing.plan(root, syntax) }, original, isAsciiOnly);
      const text = edited(false);
      if (text === original) return undefined;
      // A code page cannot hold every character, so then the new values are written with escapes.
      const bytes =
        encode({ text, encoding }) ?? encode({ text: edited(true), encoding }) ?? refuseEncoding();
      if (bytes.length > LIMITS.fileBytes) refuseSize(path);
      const addsSecret = editing.addsSecret?.() ?? false;
      if (addsSecret && isShared(format)) refuseFile((wording) => wording.secretInSharedFile);
      return { bytes, isPrivate: isPrivate || addsSecret, addsSecret };
    });
  } catch (error) {
    throw savingFailure(error, path, messages, file);
  }
}

/** The `UsageError` for a refusal, or for an error of the system's. Any other error is thrown on. */
export function savingFailure(error: unknown, path: string, messages: Wording, file?: TextFile): UsageError {
  const origin = { kind: "default" } as const;
  const reason = systemReason(error, messages);
  const issue = reason
    ? ({ code: "file", message: reason, origin } as const)
    : issueOf(error, messages, file, origin);
  return failure(messages, { ...issue, message: messages.cannotSave(quote(path), issue.message) });
}

/** Why the system refused, in words. `undefined` for an error that is not the system's. */
function systemReason(error: unknown, messages: Wording): string | undefined {
  const code = codeOf(error);
  if (code === "EACCES" || code === "EPERM" || code === "ERR_ACCESS_DENIED") return messages.permissionDenied;
  if (code === "ENOSPC") return messages.diskFull;
  if (code === "EROFS") return messages.readOnlyDisk;
  if (code === "EBUSY") return messages.fileInUse;
  if (code === "ENOTDIR" || code === "EEXIST") return messages.fileInPath;
  // Node 20 has no name for this one.
  const { errno } = error as { errno?: number };
  if (errno === -process.getBuiltinModule("node:os").constants.errno.EDQUOT) return messages.quotaReached;
  // Node's own sentence stands between the code and the name of the system call.
  return (code && /^E[A-Z]+$|^UNKNOWN$/.test(code)) || errno
    ? (/^\w+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error))
    : undefined;
}
