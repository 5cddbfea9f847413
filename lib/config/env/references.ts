/** `${NAME}` and `${NAME:-default}` in a value. A variable's own text is never expanded, and nothing is executed. */
import { quote } from "../../common/escape";
import { LIMITS, type Issue, type IssueCode, type Origin } from "../../common/issue";
import type { EnvVariable } from "../../plugin";
import { faultOf, refuseFile, type Reason, type Wording } from "../messages";

export interface Expansion {
  /** The text as it was written, if there is a `failure`. */
  readonly value: string;
  /** Whether a variable in it is a secret. */
  readonly secret: boolean;
  /** Those that gave some text, without the ones inside their defaults. */
  readonly references?: readonly Reference[];
  /** The issue of a variable that it uses, or else what is wrong with the text itself. */
  readonly failure?: Issue | Fault;
}

export interface Reference {
  /** `${NAME}`, with its default if it has one. */
  readonly written: string;
  readonly value: string;
  /** Where `value` starts in the expanded text. */
  readonly at: number;
  readonly secret: boolean;
}

interface Fault {
  readonly code: IssueCode;
  readonly reason: Reason;
}

/** How many more characters the variables in one file may add up to, since each can repeat those before it. */
export interface Budget {
  characters: number;
}

export const newBudget = (): Budget => ({ characters: LIMITS.fileBytes });

/** `escapes` are the characters that make a `${` after them plain text. */
export function expand(
  text: string,
  lookUp: (name: string) => EnvVariable | undefined,
  budget: Budget,
  escapes = "$",
): Expansion {
  const token = /([$\\]?)\$\{(?:(\w+)(\}|:-))?|[{}]/g;
  let [at, secrets] = [0, 0];
  let inherited: Issue | undefined;
  const references: Reference[] = [];

  function nextToken(): RegExpExecArray | null {
    token.lastIndex = at;
    return token.exec(text);
  }

  /** Reads to the end of the text or, at a `depth`, of a default. One that is not needed is only checked. */
  function read(depth: number, isNeeded: boolean): string {
    if (depth > LIMITS.nesting)
      refuseFile((messages) => messages.tooDeep(LIMITS.nesting), undefined, "limit");
    let [result, braces] = ["", 0];
    for (let found; (found = nextToken());) {
      const [whole, before = "", name, end] = found;
      const isEscaped = !!before && escapes.includes(before);
      result += text.slice(at, found.index);
      at = found.index + (isEscaped ? 3 : whole.length);
      if (whole === "}" && depth && !braces) return result;
      if (isEscaped || whole.length === 1) {
        // A default may hold braces of its own, as JSON does.
        braces += whole === "}" ? -1 : 1;
        result += isEscaped ? "${" : whole;
      } else if (name) {
        result += before;
        const secretsBefore = secrets;
        const value = substitute(name, end === ":-" ? depth + 1 : 0, isNeeded);
        const written = text.slice(found.index + before.length, at);
        if (value && !depth)
          references.push({ written, value, at: result.length, secret: secrets > secretsBefore });
        result += value;
      } else refuseValue((messages) => messages.badReference);
    }
    return depth ? refuseValue((messages) => messages.badReference) : result + text.slice(at);
  }

  function substitute(name: string, defaultDepth: number, isNeeded: boolean): string {
    const variable: Partial<EnvVariable> | undefined = isNeeded ? lookUp(name) : { value: "" };
    inherited ??= variable?.issue;
    if (variable?.secret) secrets++;
    const fallback = defaultDepth ? read(defaultDepth, isNeeded && !variable?.value) : undefined;
    if (!variable?.value)
      return fallback ?? variable?.value ?? refuseValue((messages) => messages.unsetVariable(quote(name)));
    if ((budget.characters -= variable.value.length) < 0)
      refuseFile((messages) => messages.variablesTooLarge(LIMITS.fileBytes / 2 ** 20), undefined, "limit");
    return variable.value;
  }

  try {
    const value = read(0, true);
    const secret = secrets > 0;
    return inherited ? { value: text, secret, failure: inherited } : { value, secret, references };
  } catch (error) {
    return { value: text, secret: secrets > 0, failure: inherited ?? faultOf(error) };
  }
}

function refuseValue(reason: Reason): never {
  refuseFile(reason, undefined, "invalid-value");
}

/** The issue of an expansion that failed, in the value of `name`. */
export function issueIn(
  failure: Expansion["failure"],
  name: string,
  origin: Origin,
  messages: Wording,
): Issue | undefined {
  if (!failure || "origin" in failure) return failure;
  return {
    code: failure.code,
    message: messages.invalidSetting(quote(name), failure.reason(messages)),
    origin,
  };
}
