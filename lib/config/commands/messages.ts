import type { Messages } from "../../common/messages";
import { wordingOf, type Wording } from "../messages";

/** Names, paths and values arrive quoted and escaped, as in the core's catalogue. */
const english = {
  // Help
  getCommand: "Print a setting's value\nThe exit code is 1 if it has none. A secret is printed as ***.",
  setCommand:
    "Change a setting in a config file\nThe file is the project's if there is one, else the user's. Nothing else in it changes.",
  unsetCommand:
    "Remove a setting from a config file\nThe file is the project's if there is one, else the user's.",
  listCommand: "Show each setting and where it came from",
  pathCommand: "Print the path of the file that 'set' changes",
  initCommand: "Create a config file that shows the defaults as comments\nIt never overwrites a file.",
  keyArgument: "The setting, as 'list' names it",
  valueArgument: "The value, or each item of a list or map. Put '--' before one that starts with '-'",
  userOption: "Use only the user's file",
  projectOption: "Use only the project's file",
  fileOption: "Use this file",
  formatOption: "The format of the new file",

  // Results
  keySet: (key: string, path: string) => `Set ${key} in ${path}`,
  keyUnset: (key: string, path: string) => `Removed ${key} from ${path}`,
  keyWasUnset: (key: string, path: string) => `${key} is not set in ${path}`,
  fileCreated: (path: string) => `Created ${path}`,
  templateHeading: (program: string) => `Settings for ${program}. Uncomment a line to change its default.`,

  // Warnings
  keyOverridden: (key: string) => `the new value of ${key} has no effect here, since it is overridden`,
  keyStillSet: (key: string) => `${key} is still set elsewhere`,
  secretInProject: (key: string) =>
    `${key} is a secret; keep the project's file out of version control, or use '--user'`,

  // Mistakes
  keyIsSection: (key: string, example: string) => `${key} is a section; name a key in it, such as ${example}`,
  keyNamesFiles: (key: string) => `${key} is no setting, but names other config files; edit it in the file`,
  needsIndex: (key: string, example: string) => `${key} is a list of sections; choose one, as in ${example}`,
  indexTooLarge: (key: string, next: string) => `there is no ${key}; the next one is ${next}`,
  refusedValue: (key: string) => `${key} has no valid value`,
  maskAsValue: "it is the mask that stands for a secret",
  noUserFile: "the user has no config file, and there is no place for one",
  noProjectFile: "the project has no config file, and there is no place for one",
  fileExists: (path: string) => `${path} exists already, and is left as it is`,
};

export type CommandMessages = typeof english;

/** The sentences of the core, of config files, and these. */
export type CommandWording = Wording & CommandMessages;

export const commandWordingOf = (messages: Messages): CommandWording => ({
  ...english,
  ...wordingOf(messages),
});
