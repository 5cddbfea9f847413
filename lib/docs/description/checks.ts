/** Checks of JSON from outside. Each throws a `Damage` that says where the data is not what it should be. */
import { quote } from "../../common/escape";

// Far more than the parser's own limit on nesting can give, and far less than the stack holds.
const DEEPEST = 500;

export class Damage extends Error {}

type Path = readonly (string | number)[];
export type Check = (value: unknown, path: Path) => void;

export function damaged(path: Path, problem: string): never {
  const place = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  throw new Damage(`${quote(place.slice(1))} ${problem}`);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const is =
  (what: string, test: (value: unknown) => boolean): Check =>
  (value, path) => {
    if (!test(value)) damaged(path, value === undefined ? "is missing" : `must be ${what}`);
  };

export const text = is("text", (value) => typeof value === "string");
export const flag = is("true or false", (value) => typeof value === "boolean");
export const count = is("a number", Number.isFinite);

export const oneOf = (...values: readonly unknown[]): Check =>
  is(`one of ${values.join(", ")}`, (value) => values.includes(value));

export const listOf =
  (item: Check, fewest = 0): Check =>
  (value, path) => {
    is("a list", Array.isArray)(value, path);
    const items = value as unknown[];
    if (items.length < fewest) damaged(path, "must not be empty");
    for (const [index, one] of items.entries()) item(one, [...path, index]);
  };

/** Picks the check by the value, which also lets a check refer to itself. */
export const depending =
  (pick: (value: unknown) => Check): Check =>
  (value, path) =>
    pick(value)(value, path);

/** The compiler sees to it that every property of `T` has a check. Others pass: a later release may add some. */
export const object =
  <T>(checks: Record<keyof T, Check>, ...required: (keyof T)[]): Check =>
  (value, path) => {
    is("an object", isObject)(value, path);
    if (path.length > DEEPEST) damaged(path, "is nested too deep");
    for (const [key, check] of Object.entries<Check>(checks)) {
      const property = (value as Record<string, unknown>)[key];
      if (property !== undefined || required.includes(key as keyof T)) check(property, [...path, key]);
    }
  };
