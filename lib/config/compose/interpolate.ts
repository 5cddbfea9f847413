/** `${NAME}` in a config file's values. Formats read them expanded, so a save finds nothing to change in them. */
import type { LayerValue, PluginContext } from "../../plugin";
import type { Field } from "../../seam/index";
import { childrenOf, type Entry, type Node, type Scalar } from "../document";
import type { Editor } from "../edit/editor";
import { expand, issueIn, newBudget } from "../env/references";
import { holdsAny, secretsOf, variablesOf } from "../env/secrecy";
import type { TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat, type Syntax } from "../format";
import { wordingOf } from "../messages";
import { expansions, withReferences } from "./keep-references";

export function interpolatingFormats(
  formats: readonly ConfigFormat[],
  context: PluginContext,
): ConfigFormat[] {
  const lookUp = variablesOf(context);
  return formats.map((format) => {
    const syntax = syntaxOf(format);
    const read: Syntax["read"] = (text, keys) => {
      const [root, budget] = [syntax.read(text, keys), newBudget()];
      for (const node of scalarsIn([root]).filter((scalar) => scalar.text.includes("${"))) {
        const expansion = expand(node.text, lookUp, budget);
        // In place, since an editor knows a node by its identity.
        expansions.set(Object.assign(node, { text: expansion.value }), expansion);
      }
      return root;
    };
    return {
      ...format,
      syntax: { ...syntax, read, editor: () => keepingReferences(syntax.editor()) } satisfies Syntax,
    };
  });
}

/** Each once, though aliases share them. */
function scalarsIn(nodes: readonly Node[]): Scalar[] {
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node)) all.add(child);
  return [...all].filter((node) => node.kind === "scalar");
}

/** The issue of the first reference in some nodes that could not be expanded. */
export function referenceIssue(
  nodes: readonly Node[],
  name: string,
  file: TextFile,
  context: PluginContext,
): LayerValue["issue"] {
  const failed = scalarsIn(nodes).find((node) => expansions.get(node)?.failure);
  if (!failed) return undefined;
  const origin = file.originAt(failed.start);
  return issueIn(expansions.get(failed)?.failure, name, origin, wordingOf(context.messages));
}

export type Annotate = (
  value: LayerValue,
  field: Field,
  entries: readonly Entry[],
  file: TextFile,
) => LayerValue;

/** Tells the parser which values could not be expanded, and which hold a secret. */
export function annotator(context: PluginContext): Annotate {
  const secrets = secretsOf(context);
  return (value, field, entries, file) => {
    const nodes = entries.map((entry) => entry.value);
    const scalars = scalarsIn(nodes);
    if (field.secret) for (const { text } of scalars) secrets.push(text);
    const built = scalars.flatMap((node) => expansions.get(node) ?? []);
    if (!built.length) return value;
    return {
      ...value,
      issue: referenceIssue(nodes, value.name ?? field.key, file, context),
      // Asked when all files are read, since a secret may stand after what is built from it.
      get secret() {
        return field.secret || built.some((part) => part.secret || holdsAny(part.value, secrets));
      },
    };
  };
}

/** An editor that keeps the references in a value which it replaces, and escapes any new `${`. */
const keepingReferences = (editor: Editor): Editor => ({
  ...editor,
  replace: (source, node, data) => editor.replace(source, node, withReferences(data, node)),
  add(source, container, additions) {
    const escaped = additions.map((addition) => ({ ...addition, value: withReferences(addition.value) }));
    return editor.add(source, container, escaped);
  },
});
