import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Option } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { folderWith } from "../support/files";
import { problems } from "../support/parse";
import { App, inFolder } from "./support";

describe("finding files", () => {
  @App({
    use: [configFile({ name: "app", paths: ["one.ini", "missing.ini", "one.ini/below.ini", "~/two.json"] })],
  })
  class Found {
    @Option() from = "default";
  }
  const winner = (names, { line = "", cwd = "repo/src", env = () => ({}) } = {}) => {
    const contents = (name) => (/json|repo\/\.apprc$/.test(name) ? `{"from": "${name}"}` : `from=${name}`);
    const root = folderWith({
      "repo/.git": "",
      "repo/src/x": "",
      "loose/x": "",
      ...Object.fromEntries(names.map((name) => [name, contents(name)])),
    });
    const { value, text } = inFolder(Found, {}, line, {
      cwd: join(root, cwd),
      env: { HOME: join(root, "home"), ...env(root) },
    });
    return value?.from ?? text;
  };

  it("ranks the user's, the project's, the listed and the named", () => {
    const order = [
      "home/.apprc",
      "home/.config/app/config.ini",
      "repo/.apprc",
      "repo/app.config.json",
      "repo/src/one.ini",
      "home/two.json",
    ];
    order.forEach((name, index) => expect(winner(order.slice(0, index + 1))).to.equal(name));
    expect(winner([...order, "repo/src/n.ini"], { line: "--config n.ini" })).to.equal("repo/src/n.ini");
  });

  it("follows XDG_CONFIG_HOME, if it is absolute", () => {
    const files = ["home/.config/app/config.ini", "other/app/config.json"];
    expect(winner(files, { env: (root) => ({ XDG_CONFIG_HOME: join(root, "other") }) })).to.equal(files[1]);
    expect(winner(files, { env: () => ({ XDG_CONFIG_HOME: "../../other" }) })).to.equal(files[0]);
  });

  it("does not let APPDATA hide ~/.config, and still finds what was saved there", () => {
    const env = (root) => ({ APPDATA: join(root, "other") });
    const files = ["home/.config/app/config.ini", "other/app/config.json"];
    expect(winner(files, { env })).to.equal(files[0]);
    expect(winner([files[1]], { env })).to.equal(files[1]);
  });

  it("reads a user's file with no extension, unless it is a folder", () => {
    expect(winner(["home/.config/app/config"])).to.equal("home/.config/app/config");
    expect(winner(["home/.config/app/config/x"])).to.equal("default");
  });

  it("ranks XDG_CONFIG_DIRS below the user's files, the first folder winning", () => {
    const env = (root) => ({ XDG_CONFIG_DIRS: `../../c:${root}/a::${root}/b` });
    const order = ["b/app/config.ini", "a/app/config", "home/.apprc"];
    order.forEach((name, index) => expect(winner(order.slice(0, index + 1), { env })).to.equal(name));
    expect(winner(["c/app/config.ini"], { env })).to.equal("default");
  });

  it("warns of a system or extensionless file that does not parse, and saves elsewhere", () => {
    class Saved extends Found {
      @Option({ persist: true }) port = 80;
    }
    const start = (name) => {
      const root = folderWith({ [name]: "<settings/>" });
      const env = { XDG_CONFIG_HOME: join(root, "user"), XDG_CONFIG_DIRS: join(root, "system") };
      return { root, ...inFolder(Saved, {}, "--port 1", { env }) };
    };
    for (const name of ["user/app/config", "system/app/config.json"]) {
      const { root, value, warnings } = start(name);
      expect(warnings).to.contain("a config file is ignored: invalid").and.contain(name);
      saveConfig(value);
      expect(readFileSync(join(root, "user/app/config.ini"), "utf8")).to.equal("port = 1\n");
    }
    expect(start("user/app/config.ini").kind).to.equal("error");
  });

  it("looks upwards only inside a repository", () => {
    expect(winner([".apprc"])).to.equal("default");
    expect(winner([".apprc"], { cwd: "loose" })).to.equal("default");
  });

  it("can rename the option, or do without it", () => {
    @App({ use: [configFile({ option: ["-c"] })] })
    class Short extends Found {}
    @App({ use: [configFile({ option: [], paths: ["a.ini"] })] })
    class None extends Found {}
    expect(inFolder(Short, { "a.ini": "from=a" }, "-c a.ini").value.from).to.equal("a");
    expect(inFolder(None, { "a.ini": "from=a" }).value.from).to.equal("a");
    expect(inFolder(None, {}, "--config=a.ini").issues[0].code).to.equal("unknown-option");
  });

  it("refuses formats given by name", () => {
    expect(problems(() => configFile({ formats: ["yaml"] }))[0]).to.include("must list format values");
  });
});
