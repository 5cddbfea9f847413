/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and synchronously */

/** The package, unless it is not installed. */
export function requirePeer(name: string): unknown {
  try {
    require.resolve(name);
  } catch {
    return undefined;
  }
  return require(name);
}
