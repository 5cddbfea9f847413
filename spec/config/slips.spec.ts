import { join } from "node:path";
import { expect } from "chai";
import { Group, Option, SubCommand, t } from "argclass";
import { saveConfig, variables } from "argclass/config";
import { folderWith } from "../support/files";
import { App, load, saved, stored, withFile } from "./support";

class Database {
  @Option() port = 5432;
}

class Serve {
  @Option() port = 80;
}

@App()
class Service {
  @Option({ persist: true, type: t.path() }) data;
  @Option({ persist: true }) tags: string[] = [];
  @Option({ type: t.fromFile(t.string()) }) motd;
  @Option() cache = true;
  @Option({ secret: true }) password = "";
  @Group(Database, { prefix: "db-" }) db = new Database();
  @SubCommand(Serve) serve;
}

describe("a path in a config file that starts with ~", () => {
  it("starts at home", () => {
    const HOME = folderWith({ motd: "hello" });
    expect(load(Service, "ini", "data = ~/data\nmotd = ~/motd", "", { env: { HOME } })).to.include({
      data: join(HOME, "data"),
      motd: "hello",
    });
    expect(load(Service, "json", '{"data": "~"}', "", { env: { HOME } }).data).to.equal(HOME);
    expect(load(Service, "ini", "data = ~old").data).to.match(/^\/.+\/~old$/);
  });

  it("is refused where there is no home", () => {
    expect(withFile(Service, "ini", "data = ~/data").summary).to.deep.equal([
      "1 invalid-value: invalid value '~/data' for 'data': HOME is not set, so '~' has no meaning",
    ]);
  });

  it("is not written for a folder that has that name", () => {
    const file = stored(Service, "ini", "", "--data=./~/x");
    saveConfig(file.open());
    expect(file.text()).to.equal(`data = ${file.cwd}/~/x\n`);
  });
});

describe("an INI list in brackets", () => {
  for (const text of ['["a","b"]', "[a, b]", "['a']", "[]"]) {
    it(`is refused as ${text}`, () =>
      expect(withFile(Service, "ini", `tags = ${text}`).summary.join()).to.match(
        /^1 invalid-value.* no brackets/,
      ));
  }

  it("is not suspected of items that have brackets", () => {
    expect(load(Service, "ini", "tags = [::1], [::2]\ntags = [a-z]").tags).to.deep.equal([
      "[::1]",
      "[::2]",
      "[a-z]",
    ]);
  });

  it("is saved in quotes, which keep the brackets", () => {
    const text = saved(Service, "ini", "", { tags: ["[a", "b]"] });
    expect([text, load(Service, "ini", text).tags]).to.deep.equal(['tags = "[a,b]"\n', ["[a", "b]"]]);
  });
});

describe("a bad value in a file", () => {
  it("is reported under its key, as that is written", () => {
    for (const [extension, contents, key] of [
      ["ini", "CACHE = x", "CACHE"],
      ["ini", "[DB]\nPort = x", "DB.Port"],
      ["ini", "db_port = x", "db_port"],
      ["json", '{"Db.port": "x"}', "Db.port"],
      ["yaml", "dbPort: x", "dbPort"],
      ["toml", "db.PORT = 'x'", "db.PORT"],
    ])
      expect(withFile(Service, extension, contents).summary.join()).to.include(`value 'x' for '${key}': `);
  });

  it("is so when validate refuses it too", () => {
    @App()
    class Checked {
      @Option({ validate: () => "never" }) logLevel = "";
    }
    expect(withFile(Checked, "ini", "log_level = x").summary.join()).to.include("for 'log_level': never");
  });
});

describe("an unknown key", () => {
  const warningOf = (text) => withFile(Service, "ini", text).warnings;

  it("is not offered its opposite", () =>
    expect(warningOf("no-cache")).to.include("'no-cache'; set 'cache' to false instead"));

  it("is told each section that has it", () =>
    expect(warningOf("port = 1")).to.include("it belongs in the section 'db' or 'serve'"));

  it("does not show a secret whose sign was forgotten", () => {
    expect(warningOf("password hunter2=3"))
      .to.include("unknown key 'password ***'")
      .and.not.include("hunter2");
  });
});

describe("a secret variable", () => {
  it("keeps its value when it is set to its own text", () => {
    const service = load(Service, "ini", "password = hunter2");
    const password = variables(service).get("password");
    password.set(password.text);
    expect(service.password).to.equal("hunter2");
  });
});
