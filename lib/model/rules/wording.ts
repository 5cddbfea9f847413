/** The sentences for what building a model finds. Each follows the class and field, and ends in its fix. */
import { upperSnakeCase } from "../../common/casing";

export const WORDING = {
  unknownType: (key: string) =>
    `its type is not known at run time; give it a 'type' such as t.string() or t.number(), or an initializer of a plain type. To read an environment variable, write { env: "${upperSnakeCase(key)}", type: t.string() }`,
  notAType: () => "'type' is not a value type; call a function of 't', as in t.int()",
  sharedField: () => "only @Option may share a field; keep one decorator",
  constructorThrew: (message: string) => `it threw "${message}"; it must work with no arguments`,
  wrappedClass: (inner: string) =>
    `it returns an instance of ${inner}, whose declarations it hides; pass ${inner} itself, or wrap it in a subclass or a Proxy`,
  notAClass: () =>
    "an entry is not a class; if modules import each other in a circle, defer it: () => [A, B]",
  uncalledPlugin: () => "call each plugin's function, as in completion()",

  emptyGroup: () => "the list is empty; name at least one class",
  groupInItself: (type: string) => `${type} would contain itself; remove the circle`,
  commandInGroup: () => "a group cannot have subcommands; move the field to the command",

  settingsWithoutList: () => "settings need a list: @SubCommand([A], {...})",
  severalLists: () => "a list of commands must be the class's only @SubCommand; merge them",
  unlistedDefault: (type: string) => `the default, ${type}, is not in the list; add it`,
  namelessCommand: () => "only the default command may have no name; give it one with @Command",
  badCommandName: (name: string) => `'${name}' cannot name a command; use one word with no leading '-'`,
  sameCommandName: (name: string) => `two commands are named '${name}'; rename one with @Command`,
} satisfies Record<string, (detail: string) => string>;
