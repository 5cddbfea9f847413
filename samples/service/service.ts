// A cache over HTTP, whose settings come from flags, response files, the environment, mounted secrets and
// config files.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Command, exit, Group, Option, t, type ExitRequest, type RunContext } from "argclass";
import {
  configFile,
  dotenv,
  ini,
  json,
  responseFiles,
  saveConfig,
  secretFiles,
  showConfig,
} from "argclass/config";
import { toml } from "argclass/toml";
import { yaml } from "argclass/yaml";
import { CacheSettings } from "./cache";
import { registry } from "./log";
import { handlerFor } from "./routes";

@Command({
  name: "service",
  version: "1.0.0",
  description: "Cache values over HTTP, on this machine only",
  envPrefix: "SERVICE",
  examples: ["service --port 9000 --cache-ttl 5m", "service --show-config"],
  epilog: "GET and PUT /values/<key>. With --admin-token, also GET /settings and PUT /settings/<name>.",
  use: [
    responseFiles(),
    registry,
    configFile({ name: "service", formats: [ini, json, yaml, toml], interpolate: true }),
    dotenv(),
    // Where systemd, or else Docker, puts a service's secrets.
    secretFiles({ directory: process.env.CREDENTIALS_DIRECTORY ?? "/run/secrets" }),
    showConfig(),
  ],
})
export class Service {
  @Option({ readOnly: true }) host = "127.0.0.1";

  @Option("-p", "--port", { type: t.uint16(), persist: true, description: "0 picks a free one" })
  port = 8080;

  @Option("-H", "--header", {
    type: t.map(t.string({ pattern: /^[ -~]*$/ })),
    persist: true,
    description: "Add a header to each response",
    validate: (headers) =>
      [...headers.keys()].every((name) => /^[\w-]+$/.test(name)) ? undefined : "not a header name",
  })
  headers = new Map<string, string>();

  @Option({ type: t.string({ minLength: 8 }), secret: true, description: "Opens /settings to its bearer" })
  adminToken?: string;

  @Group(CacheSettings, { prefix: "cache-", heading: "Cache" }) cache = new CacheSettings();

  @Option({ cliOnly: true, negatable: false, description: "Write the settings to the config file, and exit" })
  save = false;

  async run({ stdout, stderr }: RunContext): Promise<ExitRequest | undefined> {
    if (this.save) return exit(0, saveConfig(this) ? "Saved." : "Nothing to save.");
    const server = createServer(handlerFor(this, stderr)).listen(this.port, this.host);
    try {
      await once(server, "listening");
    } catch (error) {
      return exit(1, `service: ${(error as Error).message}`);
    }
    stdout.write(`Listening on http://${this.host}:${(server.address() as AddressInfo).port}\n`);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    server.close().closeAllConnections();
    return undefined;
  }
}
