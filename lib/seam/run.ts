/** Runs or checks a line without touching the process. */
import type { Class } from "../common/class";
import { execute } from "../runtime/run/execute";
import type { Io } from "../runtime/io";
import { stopOf } from "../runtime/outcome";
import { parseWaiting } from "../runtime/start";

/** A line, with the program that it is for. */
export interface Call {
  readonly command: Class;
  /** The program's name, if its class has none. */
  readonly name: string;
  readonly argv: readonly string[];
  readonly io: Io;
}

const parse = ({ command, name, argv, io }: Call) => parseWaiting(command, argv, io, () => name);

export const runLine = async (call: Call): Promise<number> => execute(await parse(call), call.io);

export async function checkLine(call: Call): Promise<void> {
  const stop = stopOf(await parse(call), call.io);
  if (stop) throw stop;
}
