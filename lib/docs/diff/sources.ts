/** Changes to where a command's plugins find values, and to which of those places wins. */
import { quote } from "../../common/escape";
import type { FilesDescription, PluginDescription } from "../description/format";
import { breaking, harmless, sameJson, switched, type Findings } from "./finding";

export function compareSources(
  before: readonly PluginDescription[],
  after: readonly PluginDescription[],
): Findings {
  const [was, now] = [before, after].map((plugins) =>
    plugins.filter(({ hooks }) => hooks?.includes("load")),
  ) as [PluginDescription[], PluginDescription[]];
  const namesOf = (plugins: PluginDescription[]) => plugins.map(({ name }) => name);
  const unpaired = [...now];
  return [
    isReordered(namesOf(was), namesOf(now)) &&
      breaking("the plugins that supply values now rank in another order"),
    ...was.flatMap(({ name, files }) => {
      const index = unpaired.findIndex((plugin) => plugin.name === name);
      const [successor] = index < 0 ? [] : unpaired.splice(index, 1);
      return files && successor?.files ? compareFiles(files, successor.files) : [];
    }),
  ];
}

function compareFiles(before: FilesDescription, after: FilesDescription): Findings {
  const [was = [], now = []] = [before.paths, after.paths];
  const [first, firstNow] = [before, after].map(({ formats }) => formats?.[0]?.name);
  const extensions = new Set(
    [before, after].flatMap(({ formats = [] }) => formats.flatMap((format) => format.extensions)),
  );
  const formatChanges = [...extensions].map((extension) => {
    const [from, to] = [before, after].map(
      ({ formats }) => formats?.find((format) => format.extensions.includes(extension))?.name,
    );
    if (!from) return harmless(`${quote(extension)} files are now read`);
    return from !== to && breaking(`${quote(extension)} files are no longer read as ${from}`);
  });
  return [
    ...was.map((path) => !now.includes(path) && breaking(`${quote(path)} is no longer read`)),
    ...now.map((path) => !was.includes(path) && harmless(`${quote(path)} is now read`)),
    isReordered(was, now) && breaking("the config files now rank in another order"),
    ...formatChanges,
    first !== firstNow && breaking(`files with no extension are no longer read as ${first}`),
    ...compareReading(before, after),
  ];
}

function compareReading(before: FilesDescription, after: FilesDescription): Findings {
  const [suffix, suffixNow] = [before.variableSuffix, after.variableSuffix];
  return [
    switched(
      before.unknownKeys === "error",
      after.unknownKeys === "error",
      breaking("unknown keys are now refused"),
      harmless("unknown keys are no longer refused"),
    ),
    // Either way, a value that holds `${` changes its meaning.
    switched(
      before.interpolate,
      after.interpolate,
      breaking("variables in files are now expanded"),
      breaking("variables in files are no longer expanded"),
    ),
    switched(
      before.extends,
      after.extends,
      harmless("the key 'extends' is now read"),
      breaking("the key 'extends' is no longer read"),
    ),
    !!suffix && suffix !== suffixNow && breaking(`variables that end in ${quote(suffix)} are no longer read`),
    !!suffixNow && suffix !== suffixNow && harmless(`variables that end in ${quote(suffixNow)} are now read`),
  ];
}

/** Whether the items that are in both lists stand in another order. */
function isReordered(before: readonly string[], after: readonly string[]): boolean {
  const common = (own: readonly string[], other: readonly string[]) =>
    [...new Set(own)].filter((item) => other.includes(item));
  return !sameJson(common(before, after), common(after, before));
}
