// A module that declares its own settings. The service only lists the registry.
import { appendFileSync } from "node:fs";
import { createRegistry, Option, t, type Output } from "argclass";

export const registry = createRegistry();

class LogSettings {
  @Option("-q", "--quiet", { persist: true, description: "Log no requests" })
  quiet = false;
  @Option("--log-file", { type: t.path(), persist: true, description: "Log here, not to stderr" })
  logFile?: string;
}

const settings = registry.add(LogSettings);

export function log(line: string, stderr: Output): void {
  if (settings.quiet) return;
  if (settings.logFile) appendFileSync(settings.logFile, `${line}\n`);
  else stderr.write(`${line}\n`);
}
