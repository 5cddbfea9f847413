import { expect } from "chai";
import { DefinitionError, parseInto, tryParse } from "argclass";

/** A line is split at spaces; pass an array for words that hold them. */
export const words = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

export function capture() {
  const stream = { text: "", write: (text) => (stream.text += text) };
  return stream;
}

/** Keeps the real environment and terminal out of a spec. */
export const quiet = (io = {}) => ({
  env: {},
  width: 80,
  color: false,
  stdout: capture(),
  stderr: capture(),
  ...io,
});

export const parse = (command, line, io?) => parseInto(command, words(line), quiet(io));

function outcome(kind, command, line, io) {
  const result = tryParse(command, words(line), quiet(io));
  expect(result.kind, `the outcome of '${line}': ${result.text ?? ""}`).to.equal(kind);
  return result;
}

export const refusal = (command, line, io?) => outcome("error", command, line, io);
export const codes = (command, line, io?) => refusal(command, line, io).issues.map((issue) => issue.code);
export const messages = (command, line, io?) =>
  refusal(command, line, io).issues.map((issue) => issue.message);
export const exitText = (command, line, io?) => outcome("exit", command, line, io).text;

/** A hand-made instance, to compare a parsed one with. */
export const make = (type, values = {}) => Object.assign(new type(), values);

/** Unlike `deep.equal`, also compares classes. */
export function expectSame(actual, expected) {
  expect(withClasses(actual)).to.deep.equal(withClasses(expected));
}

function withClasses(value) {
  if (Array.isArray(value)) return value.map(withClasses);
  if (value instanceof URL) return { url: value.href };
  if (typeof value !== "object" || value === null || value instanceof Map || value instanceof Date)
    return value;
  // Whether an unset field exists at all depends on the compiler's settings.
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return {
    class: value.constructor,
    ...Object.fromEntries(fields.map(([key, field]) => [key, withClasses(field)])),
  };
}

export function problems(action) {
  try {
    action();
  } catch (error) {
    expect(error).to.be.instanceOf(DefinitionError);
    return error.problems;
  }
  expect.fail("expected a DefinitionError");
}

/** A template literal without its first line break and its common indentation. */
export function text(strings, ...values) {
  const whole = String.raw({ raw: strings }, ...values).replace(/^\n/, "");
  const indent = /^ */.exec(whole)[0];
  return whole.replace(new RegExp(`^${indent}`, "gm"), "").replace(/ *$/, "");
}
