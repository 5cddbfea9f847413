/** A result that may need waiting for. Only `parseAsync` and `run` can wait. */
export type Awaitable<T> = T | Promise<T>;

/** What a step returns: a promise if it has to be waited for, else nothing. */
export type Waiting = Promise<unknown> | undefined;

export function isPromise<T>(value: Awaitable<T>): value is Promise<T> {
  return typeof value === "object" && typeof (value as Partial<Promise<T>> | null)?.then === "function";
}

/** Continues with a value, and stays synchronous if the value is. */
export function after<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** Maps items one after another, and stays synchronous for as long as `each` does. */
export function mapInOrder<T, R>(
  items: readonly T[],
  each: (item: T, index: number) => Awaitable<R>,
  results: R[] = [],
): Awaitable<R[]> {
  while (results.length < items.length) {
    const result = each(items[results.length] as T, results.length);
    if (isPromise(result)) {
      return result.then((value) => {
        results.push(value);
        return mapInOrder(items, each, results);
      });
    }
    results.push(result);
  }
  return results;
}

/** Calls `next` once `waiting` is over. A closure in the caller would cost it an allocation even when nothing waits. */
export const resume = <Given extends unknown[]>(
  waiting: Promise<unknown>,
  next: (...given: Given) => unknown,
  ...given: Given
): Waiting => waiting.then(() => next(...given));

/** Runs `step` on each item, going on after any that has to wait. */
export function eachInOrder<S, T>(
  state: S,
  items: readonly T[],
  step: (state: S, item: T) => Waiting,
  from = 0,
): Waiting {
  for (let index = from; index < items.length; index++) {
    const waiting = step(state, items[index] as T);
    if (waiting) return resume(waiting, eachInOrder, state, items, step, index + 1);
  }
  return undefined;
}

/** Like `try` and `catch`, for an action that may fail now or later. */
export function catching<T>(action: () => Awaitable<T>, recover: (error: unknown) => T): Awaitable<T> {
  try {
    const result = action();
    return isPromise(result) ? result.then(undefined, recover) : result;
  } catch (error) {
    return recover(error);
  }
}
