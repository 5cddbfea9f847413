import { fs } from "../../common/builtins";
import { quote } from "../../common/escape";
import { checkAccess } from "../../common/files/resolve-path";
import { path } from "../paths";
import { refuse } from "../../common/refusal";
import type { ValueContext } from "../value-type";
import type { InputFile } from "./index";
import { causeOf, StreamFile } from "./stream-file";

export function inputAt(text: string, context: ValueContext | undefined): InputFile {
  const file = new Reader(text, context);
  if (!file.location) return file;
  void path({ exists: "file" }).parse(text, context);
  try {
    checkAccess(file.location, "R_OK");
  } catch (error) {
    refuse((messages) => messages.unreadable(quote(text), causeOf(error)));
  }
  return file;
}

class Reader extends StreamFile implements InputFile {
  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    const { location } = this;
    const source: AsyncIterable<string | Uint8Array> = location
      ? fs().createReadStream(location)
      : (this.streams.stdin ?? process.stdin);
    try {
      for await (const chunk of source) yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      this.fail((messages) => messages.unreadable(quote(this.path), causeOf(error)));
    }
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async text(): Promise<string> {
    let text = "";
    for await (const part of this.#decoded()) text += part;
    return text;
  }

  async *lines(): AsyncIterable<string> {
    let rest = "";
    for await (const part of this.#decoded()) {
      const [first = "", ...others] = part.split("\n");
      const lines = [rest + first, ...others];
      rest = lines.pop() as string;
      for (const line of lines) yield line.endsWith("\r") ? line.slice(0, -1) : line;
    }
    if (rest) yield rest;
  }

  async *#decoded(): AsyncIterable<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    const decode = (chunk?: Uint8Array): string => {
      const encoding = chunk?.[0] === 0xff ? "utf-16le" : chunk?.[0] === 0xfe ? "utf-16be" : "utf-8";
      decoder ??= new TextDecoder(encoding, { fatal: true });
      try {
        return decoder.decode(chunk, { stream: chunk !== undefined });
      } catch {
        this.fail((messages) => messages.notText(quote(this.path)));
      }
    };
    for await (const chunk of this) yield decode(chunk);
    yield decode();
  }
}
