/**
 * The ways around `process.stdin` and `process.stdout`: `fs` with a descriptor's number, and child processes that
 * inherit the streams. Under a redirection, what they would write to stdout goes to stderr, and stdin is empty.
 */
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { devNull } from "node:os";
import { heldChanges, replace, type Method, type Redirection } from "./redirect";

const WRITES = ["write", "writeSync", "writev", "writevSync", "writeFile", "writeFileSync"] as const;
const READS = ["read", "readSync", "readFile", "readFileSync"] as const;
const SPAWNS = ["spawnSync", "execSync", "execFileSync"] as const;

let emptyInput: number | undefined;

/** Call it after `holdProcess`, so that `import { exit } from "node:process"` sees that change too. */
export const holdDescriptors = heldChanges(() => {
  // Every child that is not waited for starts here, however its function was imported.
  const child = (childProcess as unknown as { ChildProcess: { prototype: { spawn: Method } } }).ChildProcess;
  const undo = [
    ...[...WRITES, ...READS].map((name) => replace(fs, name, mapping(toDescriptor))),
    ...SPAWNS.map((name) => replace(childProcess, name, mapping(toOptions))),
    replace(child.prototype, "spawn", mapping(toOptions)),
  ];
  syncBuiltinESMExports();
  return [...undo, syncBuiltinESMExports];
});

type Change = (argument: unknown, index: number, redirection: Redirection) => unknown;

const mapping = (change: Change) => (redirection: Redirection, original: Method) =>
  redirection.stdout &&
  function (this: unknown, ...args: unknown[]) {
    return original.apply(this, args.map((one, index) => change(one, index, redirection)) as never[]);
  };

const toDescriptor: Change = (target, index, { stdin }) => {
  if (index > 0) return target;
  if (target === 1 || target === "/dev/stdout") return 2;
  return stdin && (target === 0 || target === "/dev/stdin")
    ? (emptyInput ??= fs.openSync(devNull, "r"))
    : target;
};

const toOptions: Change = (options, _, { stdin }) => {
  const { stdio } = Object(options) as { stdio?: unknown };
  const streams: unknown = stdio === "inherit" ? [0, 1, 2] : stdio;
  if (!Array.isArray(streams)) return options;
  const safe = streams.map((stream: unknown, index) => {
    const descriptor = stream === "inherit" ? index : ((Object(stream) as { fd?: number }).fd ?? stream);
    return descriptor === 1 ? 2 : stdin && (descriptor === 0 || stream === stdin) ? "ignore" : stream;
  });
  return { ...(options as object), stdio: safe };
};
