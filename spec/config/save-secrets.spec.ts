import fs from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Group, Option, parseInto, SubCommand, t } from "argclass";
import { saveConfig } from "argclass/config";
import { folderWith } from "../support/files";
import { problems, quiet, words } from "../support/parse";
import { App } from "./support";

const persist = true;

class Login {
  @Option({ persist, secret: true, required: true }) key = "";
  @Option({ persist }) verify = true;
}

class Serve {
  @Option({ persist }) root = "";
}

@App()
class Prefs {
  @Option({ persist }) jobs = 4;
  @Option({ persist }) dryRun = false;
  @Option({ persist, secret: true, type: t.string(), conflicts: "user" }) token;
  @Option({ persist, type: t.string() }) user;
  @Option() verbose = false;
  @Group(Login, { prefix: "login-", optional: true }) login;
  @SubCommand(Serve) serve;
}

function parsed(line, env = {}, contents = "") {
  const cwd = folderWith({ "a.ini": contents });
  const prefs = parseInto(Prefs, ["--config=a.ini", ...words(line)], quiet({ cwd, env }));
  const save = (only = undefined, name = "a.ini", instance = prefs) => {
    saveConfig(instance, name, { only });
    return fs.readFileSync(join(cwd, name), "utf8");
  };
  return { prefs, save, path: join(cwd, "a.ini") };
}

describe("a secret from the environment", () => {
  it("is saved to no file until it is named", () => {
    const { save } = parsed("--jobs 2", { APP_TOKEN: "abc" });
    expect([save(), save(undefined, "copy.ini")]).to.deep.equal(["jobs = 2\n", "jobs = 2\n"]);
    expect(save(["token"])).to.equal("jobs = 2\ntoken = abc\n");
  });

  it("brings no group into the file, and drives no key out of it", () => {
    const { save } = parsed("--jobs 2", { APP_TOKEN: "abc", APP_LOGIN_KEY: "k" }, "user = u\n");
    expect(save()).to.equal("user = u\njobs = 2\n");
    expect(save(["login.key"])).to.equal("user = u\njobs = 2\n\n[login]\nkey = k\n");
  });

  it("is saved once the program has replaced it", () => {
    const { prefs, save } = parsed("", { APP_TOKEN: "abc" });
    prefs.token = "renewed";
    expect(save()).to.equal("token = renewed\n");
  });
});

describe("saveConfig's only", () => {
  it("leaves the other changes for a later save", () => {
    const { prefs, save } = parsed("--jobs 2 --dry-run serve --root r");
    expect(save(["dryRun"])).to.equal("dry-run = true\n");
    expect(save(["root"], "a.ini", prefs.serve)).to.equal("dry-run = true\n\n[serve]\nroot = r\n");
    expect(save()).to.equal("dry-run = true\njobs = 2\n\n[serve]\nroot = r\n");
  });

  it("refuses a name that it could not save", () => {
    expect(problems(() => parsed("").save(["job"]))[0]).to.include("'job', which is no field");
    expect(problems(() => parsed("").save(["verbose"]))[0]).to.include("not 'persist'");
  });
});

describe("the mode of a file", () => {
  const modeAfter = (line, mode) => {
    const { save, path } = parsed(line);
    fs.chmodSync(path, mode);
    save();
    return fs.statSync(path).mode & 0o777;
  };

  it("is tightened when a secret is written where everyone could read it", () => {
    expect([
      modeAfter("--token t", 0o644),
      modeAfter("--token t", 0o640),
      modeAfter("--jobs 1", 0o644),
    ]).to.deep.equal([0o600, 0o640, 0o644]);
  });

  it("is 0700 for a new folder", () => {
    const { save, path } = parsed("--jobs 1");
    save(undefined, "new/app/a.ini");
    expect(["new", "new/app"].map((name) => fs.statSync(join(path, "..", name)).mode & 0o777)).to.deep.equal([
      0o700, 0o700,
    ]);
  });
});
