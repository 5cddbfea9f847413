/** Leaves in an error's stack only the program's own frames, since the mistake is there and not in argclass. */
export function keepUserFrames(error: Error): void {
  const limit = Error.stackTraceLimit;
  // Not assigned, since `--frozen-intrinsics` would make that throw.
  Reflect.set(Error, "stackTraceLimit", Infinity);
  const { stack = "" } = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);

  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const file = /^\s+at (?:.*? \()?(.*):\d+:\d+\)?$/.exec(frames[0] ?? "")?.[1];
  if (!file) return;
  const library = /^.*[\\/](?:dist|lib)[\\/]/.exec(file)?.[0] ?? file;
  const own = frames.filter((frame) => !frame.includes(library) && !/[( ]node:|<anonymous>\)?$/.test(frame));
  // In a bundle, argclass and the program are one file, and their frames cannot be told apart.
  const isBundled = !own.length && !frames.some((frame) => frame.includes(library) && !frame.includes(file));
  if (!isBundled) error.stack = [String(error), ...own.slice(0, limit)].join("\n");
}
