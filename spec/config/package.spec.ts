// What only the built package can show: late loading, missing peers, bundling, and the sample as a process.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { folderWith, ROOT } from "../support/files";
import { compileProgram, projectWith } from "../support/programs";

const PROGRAM = `
  class Push { remote = ""; }
  class App { name = ""; }
  decorate(Push, { remote: Option() });
  const command = SubCommand([lazy({ name: "push" }, async () => Push)], { optional: true });
  decorate(App, { name: Option(), command }, Command({ use: [configFile({ formats: [ini, json, yaml, toml] })] }));
  parseAsync(App).then((app) => console.log(app.command?.remote ?? app.name), (error) => console.log(error.message));`;
const IMPORTS = {
  argclass: "Command, decorate, lazy, Option, parseAsync, SubCommand",
  "argclass/config": "configFile, ini, json",
  "argclass/yaml": "yaml",
  "argclass/toml": "toml",
};
const programWith = (line) => Object.entries(IMPORTS).map(line).join("\n") + PROGRAM;
const FILES = {
  "app.mjs": programWith(([from, names]) => `import { ${names} } from "${from}";`),
  "app.cjs": programWith(([from, names]) => `const { ${names} } = require("${from}");`),
  "a.ini": "name = ini\n[push]\nremote = origin",
  "a.json": '{"name": "json"}',
  "a.yaml": "name: yaml",
  "a.toml": 'name = "toml"',
};

function output(cwd, ...words) {
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  return (stdout + stderr).trim();
}

describe("the built config entry points", () => {
  for (const script of ["app.mjs", "app.cjs"]) {
    it(`read each format, and a lazy command's section, from ${script}`, () => {
      const cwd = projectWith(FILES);
      for (const name of ["ini", "json", "yaml", "toml"])
        expect(output(cwd, script, `--config=a.${name}`)).to.equal(name);
      expect(output(cwd, script, "--config=a.ini", "push")).to.equal("origin");
    });

    it(`need no library until ${script} reads its format, and then say what to install`, () => {
      const cwd = folderWith(FILES);
      for (const name of ["dist", "package.json"])
        cpSync(join(ROOT, name), join(cwd, "node_modules/argclass", name), { recursive: true });
      symlinkSync(join(ROOT, "node_modules/reflect-metadata"), join(cwd, "node_modules/reflect-metadata"));
      expect(output(cwd, script, "--config=a.ini")).to.equal("ini");
      expect(output(cwd, script, "--config=a.yaml")).to.include(
        "YAML files need the package 'yaml'; install it with: npm install yaml",
      );
      expect(output(cwd, script, "--config=a.toml")).to.include("npm install toml-eslint-parser");
    });
  }

  it("survive a bundler, with no node_modules beside the result", () => {
    const [project, cwd] = [projectWith(FILES), folderWith(FILES)];
    const bundle = (format, outfile) =>
      buildSync({
        absWorkingDir: project,
        entryPoints: ["app.mjs"],
        bundle: true,
        platform: "node",
        format,
        outfile: join(cwd, outfile),
        tsconfigRaw: {},
      });
    expect([...bundle("cjs", "out.cjs").warnings, ...bundle("esm", "out.mjs").warnings]).to.deep.equal([]);
    for (const name of ["json", "yaml", "toml"])
      expect(output(cwd, "out.cjs", `--config=a.${name}`)).to.equal(name);
    for (const name of ["json", "yaml", "toml"])
      expect(output(cwd, "out.mjs", `--config=a.${name}`)).to.equal(name);
  });
});

describe("the sample service", () => {
  it("serves with settings from every layer, and changes one while it runs", async () => {
    const cwd = folderWith({ ".servicerc.yaml": "header: { X-From: file }\nquiet: true", args: "--port 0" });
    const env = { SERVICE_ADMIN_TOKEN: "open-sesame" };
    const program = compileProgram("service.js", { file: "samples/service/main.ts" });
    const child = spawn(process.execPath, [program, "@args", "--cache-value-size=4"], { cwd, env });
    try {
      const [banner] = await once(child.stdout, "data");
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(banner);
      const put = async (path, body, token = "open-sesame") =>
        (await fetch(address + path, { method: "PUT", body, headers: { authorization: `Bearer ${token}` } }))
          .status;
      expect(await put("/values/a", "large")).to.equal(413);
      expect(await put("/settings/cache.value-size", "1K", "wrong")).to.equal(403);
      expect(await put("/settings/host", "example.com")).to.equal(400);
      expect(await put("/settings/cache.value-size", "1K")).to.equal(200);
      expect(await put("/values/a", "large")).to.equal(204);
      const response = await fetch(`${address}/values/a`);
      expect([await response.text(), response.headers.get("x-from")]).to.deep.equal(["large", "file"]);
    } finally {
      child.kill();
    }
    expect(await once(child, "exit")).to.deep.equal([0, null]);
  });

  it("is configured as a container is, from a Kubernetes volume and a _FILE variable", async () => {
    const cwd = folderWith({
      "volume/..2025_03_01_10_15_00.123/SERVICE_PORT": "0",
      "volume/..2025_03_01_10_15_00.123/service-cache-ttl": "5m\n",
      "docker/admin_token": "open-sesame\n",
      ".servicerc.yaml": "header:\n  X-Pod: ${HOSTNAME}\nlog-file: ${SERVICE_ADMIN_TOKEN}.log\n",
    });
    symlinkSync("..2025_03_01_10_15_00.123", join(cwd, "volume/..data"));
    for (const name of ["SERVICE_PORT", "service-cache-ttl"])
      symlinkSync(`..data/${name}`, join(cwd, "volume", name));
    const env = {
      HOSTNAME: "pod-7",
      CREDENTIALS_DIRECTORY: join(cwd, "volume"),
      SERVICE_ADMIN_TOKEN_FILE: join(cwd, "docker/admin_token"),
    };
    const program = compileProgram("service.js", { file: "samples/service/main.ts" });
    const { stdout } = spawnSync(process.execPath, [program, "--show-config"], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect(stdout.replaceAll(`${cwd}/`, "").replace(/ +/g, " ").split("\n")).to.include.members([
      "port 0 volume/SERVICE_PORT:1",
      "admin-token *** docker/admin_token:1",
      "cache.ttl 5m volume/service-cache-ttl:1",
      "log-file *** .servicerc.yaml:3",
    ]);

    const child = spawn(process.execPath, [program], { cwd, env });
    try {
      const [banner] = await once(child.stdout, "data");
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(banner);
      const response = await fetch(`${address}/settings`, {
        headers: { authorization: "Bearer open-sesame" },
      });
      expect([response.status, response.headers.get("x-pod")]).to.deep.equal([200, "pod-7"]);
      expect(await response.text())
        .to.contain("5m")
        .and.not.contain("open-sesame");
    } finally {
      child.kill();
    }
    await once(child, "exit");
  });
});
