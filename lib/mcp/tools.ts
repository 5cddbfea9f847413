/** Which commands are tools, and what a client is told of each. */
import { createHash } from "node:crypto";
import type { Tool as Listing } from "@modelcontextprotocol/server";
import { failDefinition } from "../common/errors";
import { plain } from "../docs/plain";
import { isTool, toolNameOf } from "../docs/tools";
import { descriptionOf, loadBelow } from "../docs/tree";
import { lineOf, provisionsOf, type CommandNode, type Host, type Provisions } from "../seam/index";
import { maskOf } from "./call/secrets";
import { pathGuardOf, type PathGuard } from "./input/paths";
import { inputSchemaOf } from "./input/schema";
import { inputsOf, type Inputs } from "./input/tree";
import type { Wording } from "./messages";

export interface Tool {
  readonly node: CommandNode;
  readonly inputs: Inputs;
  readonly listing: Listing;
}

/** All that is worked out once, when the server starts. */
export interface Catalogue {
  readonly host: Host;
  readonly messages: Wording;
  readonly tools: ReadonlyMap<string, Tool>;
  /** The secrets of every command, since a tool may read another command's variable or file. */
  readonly secrets: readonly string[];
  readonly guard: PathGuard;
}

const HINTS = {
  read: { readOnlyHint: true, destructiveHint: false },
  write: { readOnlyHint: false, destructiveHint: false },
  destructive: { readOnlyHint: false, destructiveHint: true },
};

const LONGEST_NAME = 64;

export async function catalogueOf(host: Host, messages: Wording): Promise<Catalogue> {
  const nodes = await loadBelow(host.root);
  const provided = new Map<CommandNode, Provisions>();
  for (const node of nodes) {
    checkEffect(node);
    if (isTool(node) || node.model.fields.some(({ secret }) => secret))
      provided.set(node, await provisionsOf(host, node));
  }
  const all = [...provided.values()];
  const secrets = all.flatMap((provisions) => provisions.secrets);
  const mask = maskOf(secrets);
  const tools = new Map<string, Tool>();
  for (const [node, { given }] of provided) {
    const { effect } = node.model.settings;
    if (!effect || !isTool(node)) continue;
    const [name, inputs] = [nameOf(node, tools), inputsOf(node)];
    const listing = {
      name,
      title: node.path.join(" "),
      description: describe(node, messages),
      inputSchema: inputSchemaOf(inputs, { given, mask, messages }),
      annotations: HINTS[effect],
    };
    tools.set(name, { node, inputs, listing });
  }
  const places = nodes.flatMap(({ model }) => model.plugins.flatMap(({ files }) => files ?? []));
  return { host, messages, tools, secrets, guard: pathGuardOf(all, places, messages) };
}

function checkEffect({ model: { settings, shape } }: CommandNode): void {
  if (settings.effect !== undefined && !Object.hasOwn(HINTS, settings.effect))
    failDefinition([`${shape.type.name}: 'effect' must be "read", "write" or "destructive".`]);
}

/** A name that is too long, or is taken, ends in a digest of the whole. */
function nameOf(node: CommandNode, taken: ReadonlyMap<string, unknown>): string {
  const name = toolNameOf(node);
  if (name.length <= LONGEST_NAME && !taken.has(name)) return name;
  const digest = createHash("sha256").update(node.path.join(" ")).digest("hex").slice(0, 8);
  return `${name.slice(0, LONGEST_NAME - digest.length - 1)}_${digest}`;
}

function describe(node: CommandNode, messages: Wording): string | undefined {
  const deprecated = lineOf(node).find(({ entry }) => entry?.summary.deprecated)?.entry?.summary.deprecated;
  const description = descriptionOf(node) ?? (node.name || !node.parent ? "" : descriptionOf(node.parent));
  const note = deprecated && messages.deprecatedNote(deprecated === true ? undefined : deprecated);
  return [plain(description), note].filter(Boolean).join("\n") || undefined;
}
