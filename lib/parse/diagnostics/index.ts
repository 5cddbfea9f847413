/** Words what is wrong with the input. A good line never comes here, so the stages load this late. */
export { describeRefusal, reportMisuse, reportRefusal } from "./invalid-values";
export {
  isExcused,
  nameOf,
  reportMissing,
  reportMissingChoice,
  reportMissingCommand,
  withEnvHint,
} from "./missing";
export { withPaths } from "./paths";
export { warnOfSlips } from "./slips";
export { abandon, reportStrayWord, reportUnknownCommand } from "./stray-words";
export { explainEarlyOptions, reportMissingValue, reportUnknownOption } from "./unexpected-words";
