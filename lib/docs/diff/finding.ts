import { quote } from "../../common/escape";
import { english } from "../../common/messages";
import type { Parameter } from "../../seam/index";

/** A change, before it has its place. */
export interface Finding {
  readonly breaking: boolean;
  readonly message: string;
  /** What it is about, if subcommands inherit that: then only the first command reports it. */
  readonly about?: unknown;
}

/** What a comparison returns: its findings, with a gap for each check that found nothing. */
export type Findings = (Finding | false | undefined)[];

export const breaking = (message: string, about?: unknown): Finding => ({ breaking: true, message, about });
export const harmless = (message: string, about?: unknown): Finding => ({ breaking: false, message, about });

export const nameOf = ({ label }: Parameter): string => quote(label);
export const eitherName = (parameters: readonly Parameter[]): string =>
  english.choices(parameters.map(nameOf));

const NOUNS = { option: "the option", argument: "the argument", unmatched: "the collector" };
export const titleOf = (parameter: Parameter): string => `${NOUNS[parameter.kind]} ${nameOf(parameter)}`;

/** A finding for a setting that was switched on, or off. */
export const switched = (
  before: unknown,
  after: unknown,
  on: Finding | undefined,
  off: Finding | undefined,
): Finding | undefined => (Boolean(before) === Boolean(after) ? undefined : after ? on : off);

export const sameJson = (before: unknown, after: unknown): boolean =>
  JSON.stringify(before) === JSON.stringify(after);
