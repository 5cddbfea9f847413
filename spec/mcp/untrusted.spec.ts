import { execFileSync } from "node:child_process";
import { existsSync, linkSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Argument, Command, exit, Group, Option, SubCommand, t, Unmatched } from "argclass";
import { configFile, dotenv, responseFiles, secretFiles, showConfig } from "argclass/config";
import { mcp } from "argclass/mcp";
import { folderWith } from "../support/files";
import { issuesOf, served, textOf } from "../support/mcp";
import { requireTools } from "../support/tools";

const TOKEN = "sk-live/4242 s3cr3t+'x'";
const KEY = "-----BEGIN KEY-----\nAAAAB3NzaC1yc2E\n-----END KEY-----";

class Login {
  @Option() user = "me";
  @Option({ type: t.string(), secret: true }) password;
}

@Command({ effect: "read" })
class Show {
  @Argument() words = [];
  @Option() label = "";
  @Option() address = `https://vault.example/${TOKEN}`;
  @Option({ hidden: true }) admin = false;
  @Option({ readOnly: true }) build = 1;
  @Option("--safe", { value: "safe" }) @Option("--raw", { value: "raw", hidden: true }) mode = "plain";
  @Option({ type: t.map(t.string()) }) defines = new Map();
  @Option({ type: t.json() }) data;
  @Group(Login) login;
  @Unmatched({ match: /^--x/ }) rest = [];
  run({ parent }) {
    return { ...this, region: parent(Vault).region, hasToken: parent(Vault).token === TOKEN };
  }
}

const LEAKS = {
  returns: (vault) => ({ [vault.token]: [`Bearer ${vault.token}`], pin: vault.pin, vault }),
  prints: (vault) => void (console.log(vault, vault.token), console.error(vault.key)),
  printsInParts: (vault) => void [...vault.token].map((letter) => process.stdout.write(letter)),
  throws: (vault) => Promise.reject(new Error(`refused ${vault.token}`)),
  exits: (vault) => exit(1, `refused ${vault.token}`),
  encodes: ({ token }) => [encodeURIComponent(token), btoa(token), JSON.stringify(token)],
  async *yields(vault) {
    yield vault.token;
  },
  dumpsEnvironment: (_, env) => env,
};

@Command({ effect: "read" })
class Leak {
  @Argument({ type: t.choice(Object.keys(LEAKS)) }) how;
  @Option() guess = "";
  @Option({ type: t.int() }) number = 0;
  validate() {
    return this.guess && `not ${this.guess}`;
  }
  run({ parent, env }) {
    return LEAKS[this.how](parent(Vault), env);
  }
}

@Command({ effect: "write" })
class Copy {
  @Option({ type: t.input() }) from = t.input().parse("-");
  @Option({ type: t.output() }) to;
  @Option({ type: t.fromFile(t.string()) }) body;
  @Option({ type: t.fromDirectory(t.string()) }) bodies;
  @Option({ type: t.list(t.path()) }) paths;
  async run() {
    await this.to?.write(this.from);
    return this.body;
  }
}

let purges = 0;
class Purge {
  @Option({ type: t.string(), secret: true }) masterKey;
  run = () => void purges++;
}

@Command({
  name: "vault",
  envPrefix: "VAULT",
  use: [
    configFile({ name: "vault", shared: { "package.json": "vault" } }),
    dotenv(),
    secretFiles({ directory: "mounted" }),
    responseFiles(),
    showConfig(),
    mcp(),
  ],
})
class Vault {
  @Option({ type: t.string(), secret: true }) token;
  @Option({ type: t.int(), secret: true }) pin;
  @Option({ type: t.fromFile(t.string()), secret: true }) key;
  @Option({ hidden: true }) region = "none";
  @SubCommand([Show, Leak, Copy, Purge]) command;
}

describe("a tool call, as untrusted input", () => {
  let cwd;
  beforeEach(() => {
    cwd = folderWith({
      "server.ini": `token = "${TOKEN}"\n`,
      "other.ini": "region = moon\n",
      "keys/id": KEY,
      "note.txt": "hello",
      words: "--admin",
      ".env": "VAULT_PIN=11122\n",
      "mounted/VAULT_PIN": "33344",
      "mounted/ANOTHER_PROGRAMS": "55566",
    });
  });
  const withVault = (use) =>
    served(Vault, use, {
      words: ["--region", "eu", "mcp", "--config", "server.ini", "--key", "keys/id"],
      env: { HOME: cwd, VAULT_PIN: "73519", VAULT_PURGE_MASTER_KEY: "another-s3cr3t" },
      cwd,
    });
  const call = (name, values) => withVault((client) => client.call(name, values));

  it("reaches only commands that declare an effect", () =>
    withVault(async (client) => {
      expect((await client.listTools()).tools.map(({ name }) => name)).to.deep.equal([
        "show",
        "leak",
        "copy",
      ]);
      for (const name of ["purge", "vault", "mcp", "help", "__proto__", "constructor"])
        expect(await client.call(name).catch(({ message }) => message)).to.include(`unknown tool '${name}'`);
      expect(issuesOf(await client.call("show", { command: "purge" }))).to.have.keys("command");
      expect(purges).to.equal(0);
    }));

  it("is shown no hidden field, secret or option of a plugin", async () => {
    const { tools } = await withVault((client) => client.listTools());
    expect(JSON.stringify(tools)).not.to.match(
      /admin|build|raw|password|token|pin|key|region|config|rest|s3cr3t/i,
    );
  });

  it("can set none of them, and cannot tell them from fields that do not exist", async () => {
    const keys = [
      "admin",
      "build",
      "rest",
      "token",
      "region",
      "config",
      "showConfig",
      "--config",
      "",
      "help",
    ];
    const values = { ...Object.fromEntries(keys.map((key) => [key, "other.ini"])), login: { password: "x" } };
    const { issues } = (await call("show", values)).structuredContent;
    expect(issues.map(({ field, message }) => [field, message])).to.deep.equal([
      ...keys.map((key) => [key, `unknown field '${key}'`]),
      ["login.password", "unknown field 'password'"],
    ]);
  });

  it("cannot give the value of a hidden option", async () => {
    expect(textOf(await call("show", { mode: "raw" }))).to.equal(
      "mode: invalid value 'raw' for 'mode': expected 'safe'",
    );
  });

  it("gets them from the server's options, environment and files", async () => {
    expect((await call("show", {})).structuredContent).to.include({ region: "eu", hasToken: true });
  });

  it("has values that stay values", async () => {
    const words = [
      "--admin",
      "--config",
      "other.ini",
      "@words",
      "purge",
      "--",
      "-h",
      "--show-config",
      "a,b",
      "",
    ];
    const { structuredContent } = await call("show", { words, label: "@words" });
    expect(structuredContent).to.deep.include({
      words,
      label: "@words",
      admin: false,
      region: "eu",
      rest: [],
    });
  });

  it("changes no prototype", () =>
    withVault(async (client) => {
      const poison = () =>
        JSON.parse('{ "__proto__": { "admin": true }, "constructor": { "prototype": { "admin": true } } }');
      const refused = await client.call("show", { toString: 1, login: poison() });
      expect(issuesOf(refused)).to.have.keys("toString", "login.__proto__", "login.constructor");
      const defines = JSON.parse('{ "__proto__": "a" }');
      const kept = await client.call("show", { defines, data: poison() });
      expect(textOf(kept))
        .to.include('"defines":{"__proto__":"a"}')
        .and.include(`"data":${JSON.stringify(poison())}`);
      const top = await client.call("show", JSON.parse('{ "__proto__": { "admin": true } }'));
      expect(textOf(top)).not.to.include('"admin":true');
      expect({}).not.to.have.property("admin");
    }));

  for (const how of Object.keys(LEAKS)) {
    it(`learns no secret from a command that ${how.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`, async () => {
      const reply = JSON.stringify(await call("leak", { how }));
      expect(reply).to.include("***");
      expect(reply).not.to.match(/s3cr3t|4242|73519|AAAAB3|c2stbGl2/);
    });
  }

  it("cannot tell a right part of a secret from a wrong one by its echo", () =>
    withVault(async (client) => {
      const echoes = async (guess) =>
        [
          textOf(await client.call("leak", { how: "throws", guess })),
          textOf(await client.call("leak", { how: "throws", number: `${guess}…` })),
        ].map((text) => text.replace(guess, "<guess>"));
      expect(await echoes("sk-live/42")).to.deep.equal(await echoes("no-such/00"));
    }));

  describe("with paths", () => {
    const refusals = (client, values) => client.call("copy", values).then(textOf);

    it("reads and writes ordinary files", async () => {
      expect(textOf(await call("copy", { from: "note.txt", to: "copy.txt", body: "note.txt" }))).to.equal(
        "hello",
      );
      expect(readFileSync(join(cwd, "copy.txt"), "utf8")).to.equal("hello");
    });

    it("gets what is written to - as text", async () => {
      expect(textOf(await call("copy", { from: "note.txt", to: "-" }))).to.equal("hello");
    });

    it("has no stdin to name, and finds it empty where it is the default", () =>
      withVault(async (client) => {
        expect(await refusals(client, { from: "-" })).to.include("a call has no stdin");
        expect(await client.call("copy", { to: "-" })).to.deep.include({ isError: false, content: [] });
      }));

    it("cannot name the server's streams, a pipe or its environment", function () {
      requireTools(this, "mkfifo", "/proc/self/environ");
      execFileSync("mkfifo", [join(cwd, "pipe")]);
      symlinkSync("/proc/self/environ", join(cwd, "link"));
      return withVault(async (client) => {
        for (const path of ["/dev/stdin", "/dev/stdout", "/dev/fd/1", "/proc/self/cmdline", "link", "pipe"]) {
          const text = await refusals(client, { from: path, to: path, body: path, paths: [path] });
          expect(text.match(/is not an ordinary file/g), path).to.have.length(4);
        }
      });
    });

    it("cannot read a file that holds a secret, under any name", () => {
      linkSync(join(cwd, "server.ini"), join(cwd, "alias"));
      return withVault(async (client) => {
        for (const path of [
          "server.ini",
          "alias",
          "keys/../server.ini",
          "~/keys/id",
          ".env",
          "mounted/VAULT_PIN",
          "mounted/ANOTHER_PROGRAMS",
        ]) {
          const text = await refusals(client, { from: path, body: path, paths: [path], bodies: "keys" });
          expect(text.match(/program's own settings files/g), path).to.have.length(4);
        }
      });
    });

    it("cannot read a .env file that has only other programs' variables", () => {
      writeFileSync(join(cwd, ".env.local"), "GH_TOKEN=ghp_123\n");
      return withVault(async (client) =>
        expect(await refusals(client, { body: ".env.local" })).to.include("program's own settings files"),
      );
    });

    it("cannot write a file that the next call would take settings from", () =>
      withVault(async (client) => {
        for (const to of [
          "server.ini",
          "keys/id",
          ".vaultrc",
          "~/.vaultrc.json",
          "vault.config.ini",
          "package.json",
          ".env.local",
          "mounted/VAULT_REGION",
        ])
          expect(await refusals(client, { from: "other.ini", to }), to).to.include(
            "program's own settings files",
          );
        expect(existsSync(join(cwd, ".vaultrc"))).to.equal(false);
      }));
  });
});
