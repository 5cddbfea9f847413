import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import { readText } from "../../common/files/read";
import type { Origin } from "../../common/issue";
import type { EnvVariable, Layer, Plugin, PluginContext } from "../../plugin";
import { errorOf, isDenial, isPresent, locate } from "../files/locations";
import { issueOf, topOf } from "../files/text-file";
import { wordingOf } from "../messages";
import { targetsOf } from "./targets";

/** The settings of `secretFiles`. */
export interface SecretFilesSettings {
  /** A folder with one file for each variable, such as `/run/secrets`. It is passed over if it does not exist. */
  directory?: string | undefined;
}

const SUFFIX = "_FILE";

/** A plugin that reads `APP_TOKEN` from the file that `APP_TOKEN_FILE` names, or from `directory`. */
export function secretFiles({ directory }: SecretFilesSettings = {}): Plugin {
  const parses = new WeakMap<PluginContext, Reader>();
  const readerFor = (context: PluginContext): Reader => {
    if (!parses.has(context))
      parses.set(context, newReader(directory ? locate(directory, context) : undefined, context));
    return parses.get(context) as Reader;
  };
  return {
    name: "secretFiles",
    files: {
      paths: directory ? [`${directory.replace(/[\\/]$/, "")}/<VARIABLE>`] : [],
      variableSuffix: SUFFIX,
    },
    supplyVariable(name, context) {
      const { named, mounted } = readerFor(context);
      const variable = named(name) ?? mounted(name);
      // Only a field can say that what such a file holds is no secret.
      const isOpen = context.settings().some((setting) => setting.variable === name && !setting.secret);
      return variable && { ...variable, secret: !isOpen };
    },
    load(context) {
      const { named, mounted, folder } = readerFor(context);
      const layerOf = (read: Reader["named"]): Layer => ({
        values: targetsOf(context).flatMap(({ path, variable: name }) => {
          const variable = read(name);
          return variable ? { ...variable, path, name } : [];
        }),
      });
      return [{ ...layerOf(mounted), directory: folder }, layerOf(named)];
    },
  };
}

interface Reader {
  readonly folder: string | undefined;
  /** From the file that the variable's `_FILE` twin names. */
  readonly named: (name: string) => EnvVariable | undefined;
  /** From the folder. */
  readonly mounted: (name: string) => EnvVariable | undefined;
}

function newReader(folder: string | undefined, context: PluginContext): Reader {
  const isUsable = folder !== undefined && checkFolder(folder, context);
  return {
    folder,
    named: once((name) => readNamed(name, context)),
    mounted: once((name) => (isUsable ? readMounted(name, folder, context) : undefined)),
  };
}

/** A pipe can be read only once. While a name is being looked up it has no value here, so a lookup cannot circle. */
function once(read: Reader["named"]): Reader["named"] {
  const known = new Map<string, EnvVariable | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, undefined).set(name, read(name));
    return known.get(name);
  };
}

/** Whether files can be looked for in it. It is never listed, since a folder of secrets may forbid that. */
function checkFolder(folder: string, context: PluginContext): boolean {
  const messages = wordingOf(context.messages);
  const code = errorOf(() => fs().statSync(`${folder}/.`));
  if (isDenial(code)) context.warn(messages.deniedFile(quote(folder)));
  else if (code === "ENOTDIR")
    context.report({
      code: "file",
      message: messages.notADirectory(quote(folder)),
      origin: { kind: "default" },
    });
  return !code;
}

function readMounted(name: string, folder: string, context: PluginContext): EnvVariable | undefined {
  // Docker's secrets are often named in lower case, and Kubernetes's with hyphens.
  const spellings = /^\w[\w.-]*$/.test(name)
    ? [name, name.toLowerCase(), name.toLowerCase().replaceAll("_", "-")]
    : [];
  const path = spellings.map((file) => paths().join(folder, file)).find(isPresent);
  return path ? readSecret(name, path, topOf(path), context) : undefined;
}

function readNamed(name: string, context: PluginContext): EnvVariable | undefined {
  const twin = name + SUFFIX;
  const own = context.settings().map(({ variable }) => variable);
  // Beside `--log`, a `--log-file` keeps its variable.
  const pointer = own.includes(name) && !own.includes(twin) ? context.variable(twin) : undefined;
  if (!pointer?.value || pointer.issue) return pointer?.issue && pointer;

  const { origin } = pointer;
  const rival = context.variable(name);
  if (rival?.value && sourceOf(rival.origin) === sourceOf(origin)) {
    const message = context.messages.conflict([quote(name), quote(twin)]);
    context.report({ code: "conflict", message, origin, related: [rival.origin] });
  }
  const cwd = origin.kind === "file" ? paths().dirname(origin.path) : context.cwd;
  return readSecret(twin, locate(pointer.value, { env: context.env, cwd }) ?? pointer.value, origin, context);
}

/** The environment, or one file. Between two sources the stronger wins, as it does for any other value. */
const sourceOf = (origin: Origin): string => (origin.kind === "file" ? origin.path : origin.kind);

/** `name` and `origin` are what led to the file. An empty one sets nothing, as an empty variable does not. */
function readSecret(
  name: string,
  path: string,
  origin: Origin,
  context: PluginContext,
): EnvVariable | undefined {
  const messages = wordingOf(context.messages);
  try {
    const value = readText(path, path).replace(/\r?\n$/, "");
    if (value) return { value, origin: topOf(path) };
    context.warn(messages.emptyFile(quote(path)), origin);
    return undefined;
  } catch (error) {
    const issue = issueOf(error, messages, undefined, origin);
    return {
      value: "",
      origin,
      issue: { ...issue, message: messages.invalidSetting(quote(name), issue.message) },
    };
  }
}
