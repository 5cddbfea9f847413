import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Group, lazy, Option, run, SubCommand, t } from "argclass";
import { completion } from "argclass/completion";
import { configCommands, configFile } from "argclass/config";
import { folderWith } from "../support/files";
import { quiet, words } from "../support/parse";
import { FORMATS } from "./support";

const shared = { "package.json": "app", "pyproject.toml": "tool.app" };

/** `@Command` with the config commands. */
export const WithCommands = (files = {}, ...more) =>
  Command({
    name: "app",
    envPrefix: "APP",
    use: [
      configFile({ name: "app", formats: FORMATS, shared, ...files }),
      configCommands(),
      completion(),
      ...more,
    ],
  });

class Tls {
  @Option({ type: t.path(), description: "The certificate" }) cert?: string;
}

class Proxy {
  @Option() host = "";
  @Option() weight = 1;
}

class Serve {
  @Option({ type: t.int(), validate: async (count) => (count % 2 ? "must be even" : undefined) }) workers = 2;
}

class Push {
  @Option({ complete: () => ["origin", "upstream"] }) remote = "origin";
}

@WithCommands()
export class Tool {
  @Option({ type: t.uint16(), description: "Where to listen" }) port = 8080;
  @Option({ type: t.string(), required: true }) region!: string;
  @Option({ type: t.string({ minLength: 8 }), secret: true }) token?: string;
  @Option({ type: t.choice(["debug", "info"]) }) log = "info";
  @Option() dryRun = false;
  @Option({ type: t.duration() }) timeout = 1000;
  @Option({ type: t.list(t.string()) }) tags = [];
  @Option({ type: t.map(t.int()) }) limit = new Map();
  @Option({ type: t.fromFile(t.string()) }) motd?: string;
  @Option({ cliOnly: true }) force = false;
  @Option({ readOnly: true }) build = "1";
  @Group(Tls, { prefix: "tls-" }) tls = new Tls();
  @Group(Proxy, { prefix: "proxy-", repeat: true, optional: true }) proxy?: Proxy[];
  @SubCommand([Serve, lazy({ name: "push" }, async () => Push)]) command;
}

export const USER = "home/.config/app/config.ini";

/** A folder with a `home` and a project in `work`. In the texts returned, the folder is left out of paths. */
export function machine(files = {}, command: new () => object = Tool) {
  const root = folderWith({ "home/.keep": "", "work/.git/HEAD": "", ...files });
  const io = (env = {}, cwd = "work") =>
    quiet({ cwd: join(root, cwd), env: { HOME: join(root, "home"), ...env } });
  return {
    root,
    io,
    read: (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined),
    async app(line, env = {}, cwd = "work") {
      const streams = io(env, cwd);
      const before = process.exitCode;
      const code = await run(command, words(line), streams);
      process.exitCode = before;
      const local = ({ text }) => text.replaceAll(`${root}/`, "");
      return { code, out: local(streams.stdout), err: local(streams.stderr) };
    },
  };
}
