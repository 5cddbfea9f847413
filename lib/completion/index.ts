import type { Plugin } from "../index";
import { answer } from "./protocol";
import { grammar } from "./command";

/** The settings of `completion`. */
export interface CompletionSettings {
  /** The name of the command that prints the script. Defaults to `completion`. */
  name?: string;
  /** What help says of that command. */
  description?: string;
}

/** A plugin for the root command. It adds `completion bash|zsh|fish`, and answers the script that this prints. */
export function completion({
  name = "completion",
  description = "Print the completion script for bash, zsh or fish",
}: CompletionSettings = {}): Plugin {
  const command = { name, description };
  return {
    name: "completion",
    commands: [{ ...command, grammar: (argv, context) => grammar(argv, command, context) }],
    intercept(argv, context) {
      const [first, second] = argv;
      // Only a rough test, so that other lines load nothing more.
      const mayBeOurs =
        first === name || first?.startsWith("--argclass-") || (first === "help" && second === name);
      return mayBeOurs ? answer(argv, command, context) : undefined;
    },
  };
}
