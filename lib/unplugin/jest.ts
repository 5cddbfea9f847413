import { transform } from "../transform/transform";

type Step = (source: string, path: string, ...rest: never[]) => unknown;

interface Transformer {
  process?: Step;
  processAsync?: Step;
  getCacheKey?: Step;
  getCacheKeyAsync?: Step;
}

/**
 * Puts the transform before one of Jest's transformers, such as ts-jest's or babel-jest's. The cache key is made
 * from the rewritten source too, so a type that changes in another file is noticed.
 */
export function jest<Inner extends Transformer>(inner: Inner): Inner {
  const outer = Object.create(inner) as Transformer;
  for (const name of ["process", "processAsync", "getCacheKey", "getCacheKeyAsync"] as const) {
    const step = inner[name]?.bind(inner);
    if (step)
      outer[name] = (source, path, ...rest) => step(transform(path, source)?.code ?? source, path, ...rest);
  }
  return outer as Inner;
}
