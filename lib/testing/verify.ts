import type { Class } from "../common/class";
import { failDefinition, messageOf } from "../common/errors";
import { printable, quote } from "../common/escape";
import { loadBelow, rootOf } from "../docs/tree";
import { DefinitionError } from "../index";
import { declarationFaults } from "./declarations";
import { faultsOf } from "./examples";
import type { TestIo } from "./invoke";

/**
 * Builds every command of a program, lazy ones included, and parses every example, without running any. Throws a
 * `DefinitionError` with all that is wrong.
 */
export async function verify(command: Class, io: TestIo = {}): Promise<void> {
  const problems: string[] = [];
  const root = rootOf(command, {});
  const nodes = await loadBelow(root, (error, parent, { summary }) => {
    const path = quote([...parent.path, summary.name].join(" "));
    if (error instanceof DefinitionError) problems.push(...error.problems);
    else problems.push(`The command ${path} could not be loaded: ${printable(messageOf(error))}`);
  });
  // An example may lead into a faulty command, and would only report it again.
  const models = new Set(problems.length ? [] : nodes.map(({ model }) => model));
  problems.push(...declarationFaults(nodes));
  for (const { shape, settings } of models) {
    for (const example of settings.examples ?? []) {
      const line = typeof example === "string" ? example : example.command;
      const faults = await faultsOf(line, command, root.model.settings.name || undefined, io);
      problems.push(...faults.map((fault) => `${shape.type.name}: in the example ${quote(line)}: ${fault}`));
    }
  }
  if (problems.length) failDefinition([...new Set(problems)]);
}
