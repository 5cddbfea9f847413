export { describeCommand } from "./description/describe";
export { diffCommands } from "./diff/diff";
export { manPage } from "./manual/man-page";
export { markdown } from "./manual/markdown";
export { jsonSchema } from "./schema/schema";

export type {
  ClassDescription,
  CommandDescription,
  CommandReference,
  Description,
  FieldDescription,
  FilesDescription,
  GroupDescription,
  ParameterDescription,
  PatternDescription,
  PluginDescription,
  TypeDescription,
  ValueDescription,
} from "./description/format";
export type { Change } from "./diff/diff";
export type { ManualSettings } from "./manual/content";
export type { ManPageSettings } from "./manual/man-page";
export type { JsonSchema } from "./schema/values";
export type { GeneratorSettings } from "./tree";
