import { fs, paths } from "../../common/builtins";

interface Manifest {
  name?: string;
  bin?: string | Record<string, string>;
}

/**
 * The command that starts a script. npm on POSIX runs a link that has the command's name. pnpm and Windows
 * shims run the file itself, so only its package's `bin` tells.
 */
export function binName(script: string): string {
  const fileName = /([^\\/]+?)(\.[cm]?[jt]s|\.exe)?$/.exec(script)?.[1] ?? "cli";
  for (let below = script, folder; (folder = paths().dirname(below)) !== below; below = folder) {
    const { name, bin } = manifestIn(folder);
    // A package.json with neither, as in a `dist` folder, only sets the module type.
    if (!name && !bin) continue;
    const packageName = String(name).replace(/^@.*\//, "");
    const commands = Object.entries(typeof bin === "string" ? { [packageName]: bin } : (bin ?? {}))
      .filter(([, file]) => typeof file === "string" && paths().join(folder, file) === script)
      .map(([command]) => command);
    return [fileName, packageName].find((command) => commands.includes(command)) ?? commands[0] ?? fileName;
  }
  return fileName;
}

function manifestIn(folder: string): Manifest {
  try {
    return { ...(JSON.parse(fs().readFileSync(paths().join(folder, "package.json"), "utf8")) as Manifest) };
  } catch {
    return {};
  }
}
