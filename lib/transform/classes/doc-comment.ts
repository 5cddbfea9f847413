/** What a doc comment says, as settings. */
import type { Node } from "oxc-parser";
import { moduleOf } from "../source/module";

export interface Doc {
  readonly description?: string | undefined;
  readonly deprecated?: string | true | undefined;
  readonly examples?: readonly Example[] | undefined;
}

type Example = string | { command: string; description: string };

/** The last doc comment before a node or an offset of its file, with only other comments in between. */
export function docBefore(node: Node, offset = node.start): Doc | undefined {
  const { comments, text } = moduleOf(node);
  const comment = comments.findLast(({ end }) => end <= offset);
  if (!comment || text.slice(comment.end, offset).trim()) return undefined;
  const isDoc = comment.type === "Block" && /^\*(?!\*)/.test(comment.value);
  return isDoc ? parseDoc(comment.value) : docBefore(node, comment.start);
}

// Inside a line, most words that start with `@` are no tags: `@scope/name`, `@file`.
const TAG = /(?:^[ \t]*|\s(?=@(?:deprecated|example)\s))(@[a-zA-Z]+)(?=\s|$)/m;

function parseDoc(comment: string): Doc {
  const text = comment
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t]*\*(?: |$|(?<=^\*))/gm, "")
    .replace(
      /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g,
      (_, target: string, label: string) => label || target,
    );
  const [lead = "", ...rest] = text.split(TAG);
  const bodiesOf = (tag: string) => rest.filter((_, index) => index % 2 && rest[index - 1] === tag);
  const [deprecated] = bodiesOf("@deprecated");
  const examples = bodiesOf("@example").flatMap(examplesIn);
  return {
    description: proseOf(lead) || undefined,
    deprecated: deprecated === undefined ? undefined : proseOf(deprecated) || true,
    examples: examples.length ? examples : undefined,
  };
}

/** Joins the lines of each paragraph, since help wraps them anew. Lists and indented lines keep their breaks. */
const proseOf = (text: string): string =>
  text
    .replace(/[ \t]+$/gm, "")
    .trim()
    .replace(/(?<=^\S.*)\n(?!\s|[-*+] |\d+[.)] )/gm, " ")
    .replaceAll("\\@", "@");

/** Each line is a command, and a `#` comment or a caption describes the next. Code of other languages is left out. */
function examplesIn(body: string): Example[] {
  const lines = body
    .replace(/```(\w*)\n(.*?)```/gs, (_, language: string, code: string) =>
      /^(|(ba|z)?sh|shell|console)$/.test(language) ? `\n${code}` : "",
    )
    .replace(/<caption>(.*?)<\/caption>/g, "# $1\n")
    .replace(/\s*\\\n\s*/g, " ")
    .split("\n")
    .map((line) => line.trim());
  // Beside a prompt, the other lines are output.
  const hasPrompts = lines.some((line) => line.startsWith("$ "));
  return lines.flatMap((line, index) => {
    if (!line || line.startsWith("#") || (hasPrompts && !line.startsWith("$ "))) return [];
    const command = line.replace(/^\$ /, "").replaceAll("\\@", "@");
    const description = /^#\s*(.+)/.exec(lines.slice(0, index).findLast(Boolean) ?? "")?.[1];
    return description ? { command, description } : command;
  });
}
