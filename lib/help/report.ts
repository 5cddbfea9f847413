/** Issues and warnings as text, each with the place that it came from. */
import { printable, shorten, visible } from "../common/escape";
import type { Issue, Origin } from "../common/issue";
import type { CommandNode } from "../model/tree";
import { echo, type EchoedLine } from "./echo";
import { paint, type Page } from "./page";
import { usageLines } from "./usage-lines";

/** The input that issues point into. */
export interface Evidence extends EchoedLine {
  /** A line of a file, unless it is unknown or may hold a secret. */
  readonly lineAt: (path: string, line: number) => string | undefined;
  /** Masks the secrets in a sentence. */
  readonly message: (text: string, origin?: Origin) => string;
}

const MOST_SHOWN = 20;

export function renderIssues(
  issues: readonly Issue[],
  node: CommandNode,
  evidence: Evidence,
  page: Page,
): string {
  const { messages } = page;
  const shown = issues
    .slice(0, MOST_SHOWN)
    .flatMap(({ message, origin, related = [] }) => [
      `${paint(page, "error", messages.error)} ${message}`,
      ...placeLines([origin, ...related], evidence, page),
    ]);
  const helpName = node.helpNames
    .toSorted((a, b) => b.length - a.length)
    .find((name) => node.names.exact.get(name)?.target === "help");
  const lines = [...shown, ...omitted(issues, page), ...usageLines(node, page)];
  if (helpName) lines.push(messages.tryHelp(printable([...node.path, helpName].join(" "))));
  return `${lines.join("\n")}\n`;
}

export function renderWarnings(
  warnings: readonly { message: string; origin: Origin | undefined; advice?: string | undefined }[],
  evidence: Evidence,
  page: Page,
): string {
  const shown = warnings.slice(0, MOST_SHOWN).flatMap(({ message, origin, advice }) => [
    `${paint(page, "warning", page.messages.warning)} ${message}`,
    // The message names the word, and the line is the one just typed.
    ...(origin && origin.kind !== "argv" ? placeLines([origin], evidence, page) : []),
    ...(advice ? [`  ${evidence.message(advice, origin)}`] : []),
  ]);
  return `${[...shown, ...omitted(warnings, page)].join("\n")}\n`;
}

const omitted = (all: readonly unknown[], page: Page): string[] =>
  all.length > MOST_SHOWN ? [page.messages.moreIssues(all.length - MOST_SHOWN)] : [];

function placeLines(origins: readonly Origin[], evidence: Evidence, page: Page): string[] {
  const { messages } = page;
  const marked = origins.flatMap((origin) =>
    origin.kind === "argv" && origin.index < evidence.length ? origin.index : [],
  );
  const others = origins
    .filter(({ kind }) => kind !== "argv")
    .slice(0, 3)
    .flatMap((origin) => {
      if (origin.kind === "env") return `  ${messages.fromEnv(printable(origin.name))}`;
      if (origin.kind === "source") return `  ${messages.fromSource(printable(origin.name))}`;
      if (origin.kind !== "file") return [];
      const place = `  ${messages.fromFile(printable(origin.path), origin.line)}`;
      const line = evidence.lineAt(origin.path, origin.line)?.trim().replaceAll("\t", " ");
      return line
        ? [place, `  ${origin.line} | ${visible(shorten(line, Math.max(page.width - 12, 20)))}`]
        : place;
    });
  return [...(marked.length ? echo(evidence, marked, page) : []), ...others];
}
