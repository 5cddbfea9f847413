/** Gives the values of `t.input` and `t.output` a run's streams, and tells them how it ended. */
import type { Fields } from "../../common/class";
import { ExitRequest } from "../../common/errors";
import { draftsIn } from "../../parse/draft";
import type { Parse } from "../../parse/state";
import { holdsStreams } from "../../values/streams/index";
import type { StreamFile } from "../../values/streams/stream-file";
import type { Io } from "../io";

export async function withFiles(
  { frames, surroundings }: Parse,
  { stdin, stdout }: Io,
  work: () => Promise<unknown>,
  isAborted: () => boolean,
): Promise<unknown> {
  const files = frames
    .flatMap(({ draft }) => draftsIn(draft))
    .flatMap(({ shape, instance = {} }) =>
      shape.fields.flatMap(({ type, key }) => (holdsStreams(type) ? filesIn((instance as Fields)[key]) : [])),
    );
  for (const file of files) file.begin({ stdin, stdout, messages: () => surroundings.messages });
  let succeeded = true;
  try {
    return await work();
  } catch (error) {
    succeeded = error instanceof ExitRequest && error.exitCode === 0;
    throw error;
  } finally {
    succeeded &&= !process.exitCode && !isAborted();
    await Promise.all(files.flatMap((file) => file.end?.(succeeded) ?? []));
  }
}

function filesIn(value: unknown): StreamFile[] {
  if (Array.isArray(value) || value instanceof Map) return [...value.values()].flatMap(filesIn);
  return (value as Partial<StreamFile> | null | undefined)?.begin ? [value as StreamFile] : [];
}
