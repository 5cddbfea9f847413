import fs from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Group, Option, parseInto, t } from "argclass";
import { configFile, responseFiles, saveConfig, variables } from "argclass/config";
import { holds } from "../support/arbitraries";
import { folderWith } from "../support/files";
import { expectSame, make, problems, quiet, words } from "../support/parse";
import { App, EXTENSIONS, FORMATS, saved, stored } from "./support";

const persist = true;

class Tls {
  @Option({ persist, secret: true }) key = "";
  @Option({ persist }) verify = true;
}

class Login {
  @Option() password = "";
}

class Upstream {
  @Option({ persist }) name = "";
  @Option({ secret: true }) key = "";
  @Group(Login) login = new Login();
}

@App({ use: [configFile({ paths: ["user.ini", "project.ini"], formats: FORMATS }), responseFiles()] })
class Prefs {
  @Option({ persist }) jobs = 4;
  @Option({ persist }) cache = true;
  @Option({ persist }) tags: string[] = [];
  @Option({ persist, secret: true, type: t.string() }) token;
  @Option({ persist }) mirror = "none";
  @Option({ persist, conflicts: ["mirror", "tls"] }) offline = false;
  @Group(Tls, { prefix: "tls-", optional: true }) tls;
  @Group(Upstream, { prefix: "up-", repeat: true, optional: true }) ups: Upstream[] = [];
}

function layered(files, line = "", env = {}, target = Prefs) {
  const cwd = folderWith(files);
  const prefs = parseInto(target, words(line), quiet({ cwd, env }));
  return {
    prefs,
    cwd,
    edit: (name, contents) => fs.writeFileSync(join(cwd, name), contents),
    save(name) {
      saveConfig(prefs, name);
      return fs.readFileSync(join(cwd, name), "utf8");
    },
  };
}

describe("saving to one of several files", () => {
  const USER = "token = mine\ntags = a\n[tls]\nkey = k\n[ups]\nname = u\n";

  it("copies nothing from a weaker file", () => {
    const files = { "user.ini": USER, "team.ini": "" };
    expect(layered(files, "--config team.ini --jobs 9").save("team.ini")).to.equal("jobs = 9\n");
    expect(layered(files, "--config team.ini --jobs 9", {}, new Prefs()).save("team.ini")).to.equal(
      "jobs = 9\n",
    );
    expect(layered(files, "--tls-verify").save("project.ini")).to.equal("[tls]\nverify = true\n");
  });

  it("copies nothing into a file that the next parse will be the first to read", () => {
    @App({ use: [configFile({ name: "app", paths: ["first.ini", "last.ini"] })] })
    class Named extends Prefs {}
    for (const name of ["app.config.ini", "first.ini"]) {
      const HOME = folderWith({ ".apprc": USER });
      expect(layered({}, "--jobs 9", { HOME }, Named).save(name)).to.equal("jobs = 9\n");
    }
  });

  it("writes a list that was emptied in place, and a default that a file has overridden since", () => {
    const { prefs, edit, save } = layered({ "user.ini": "tags = a\n" }, "--jobs 4");
    prefs.tags.pop();
    edit("user.ini", "tags = a\njobs = 1\n");
    expect(save("project.ini")).to.equal('jobs = 4\ntags = ""\n');
  });

  it("takes over nothing from a stronger file", () => {
    const { save } = layered(
      { "user.ini": "jobs = 2\nmirror = a\n", "project.ini": "jobs = 3\noffline\n" },
      "--no-cache",
    );
    expect(save("user.ini")).to.equal("jobs = 2\nmirror = a\ncache = false\n");
  });

  it("knows the file by any link to it", () => {
    const { cwd, save } = layered({ "user.ini": USER, "project.ini": "" }, "--jobs 9");
    fs.symlinkSync("project.ini", join(cwd, "link.ini"));
    expect(save("link.ini")).to.equal("jobs = 9\n");
  });

  it("writes what came from the environment or a response file", () => {
    expect(layered({ args: "--jobs 9" }, "@args", { APP_CACHE: "no" }).save("project.ini")).to.equal(
      "jobs = 9\ncache = false\n",
    );
  });

  it("writes what the program changed, in place too", () => {
    const { prefs, save } = layered({ "user.ini": USER });
    prefs.tags.push("b");
    prefs.ups.push(make(Upstream, { name: "v" }));
    expect(save("project.ini")).to.equal("tags = a,b\n\n[ups]\nname = u\n\n[ups]\nname = v\n");
  });

  it("writes a default that overrides another file", () => {
    expect(layered({ "user.ini": "cache = no\n" }, "--cache").save("project.ini")).to.equal("cache = true\n");
    const { prefs, save } = layered({ "user.ini": "cache = no\njobs = 2\n" });
    prefs.cache = true;
    variables(prefs).get("jobs").set("4");
    expect(save("project.ini")).to.equal("jobs = 4\ncache = true\n");
  });

  it("removes what a typed option displaced, so that the file has no conflict", () => {
    const { save } = layered({ "project.ini": "mirror = a\n[tls]\nkey = k\n" }, "--offline");
    expect(
      parseInto(Prefs, [], quiet({ cwd: folderWith({ "project.ini": save("project.ini") }) })),
    ).to.include({
      offline: true,
      mirror: "none",
    });
  });

  it("writes everything to a file that the program does not read", () => {
    expect(layered({ "user.ini": "jobs = 2\n" }, "--no-cache").save("copy.ini")).to.equal(
      "jobs = 2\ncache = false\n",
    );
  });

  it("says what is missing when there is no home", () => {
    @App({ use: [configFile({ name: "app" })] })
    class Homeless {}
    expect(problems(() => saveConfig(layered({}, "", {}, Homeless).prefs))[0]).to.include("set HOME");
  });
});

describe("any series of changes and saves", () => {
  const CHANGES = [
    (prefs, n) => (prefs.jobs = n + 2),
    (prefs, n) =>
      variables(prefs)
        .get("cache")
        .set(n ? "yes" : "no"),
    (prefs) => prefs.tags.pop(),
    (prefs, n) => prefs.tags.push(`tag ${n}`),
    (prefs, n) => (prefs.tls.verify = n > 0),
    (prefs) => prefs.ups.reverse(),
    (prefs, n) => prefs.ups.splice(n, 1),
    (prefs, n, name) => prefs.ups.splice(n, 0, make(Upstream, { name })),
    (prefs, n, name) => Object.assign(prefs.ups[n] ?? {}, { name }),
  ];
  const step = fc.record({ change: fc.constantFrom(...CHANGES), n: fc.nat(2) });

  it("is what the next parse gives, and copies no secret", () => {
    const files = {
      "user.ini": "jobs = 2\ncache = no\ntags = a, b\ntoken = private\n[tls]\nkey = private\nverify = no\n",
      "project.ini": ["a", "b", "c"].map((name) => `[ups]\nname = ${name}\nkey = key-${name}\n`).join(""),
    };
    holds(
      fc.property(fc.array(fc.array(step, { maxLength: 3 }), { minLength: 1, maxLength: 4 }), (batches) => {
        const { prefs, cwd, save } = layered(files);
        for (const [round, steps] of batches.entries()) {
          steps.forEach(({ change, n }, index) => change(prefs, n, `new-${round}-${index}`));
          expect(save("project.ini")).not.to.include("private");
          expectSame(parseInto(Prefs, [], quiet({ cwd })), prefs);
        }
      }),
      200,
    );
  });
});

describe("saving to a file that was edited after the parse", () => {
  it("keeps the edits", () => {
    const { prefs, edit, save } = layered({ "project.ini": "jobs = 2\n" });
    edit("project.ini", "jobs = 5\ntoken = new\n[tls]\nkey = k\n[ups]\nname = u\n");
    prefs.cache = false;
    expect(save("project.ini")).to.equal(
      "jobs = 5\ntoken = new\ncache = false\n[tls]\nkey = k\n[ups]\nname = u\n",
    );
  });

  it("keeps a new key of an element that did not change", () => {
    const ups = (key, name) => `[ups]\nname = a\nkey = ${key}\n[ups]\nname = ${name}\n`;
    const { prefs, edit, save } = layered({ "project.ini": ups("old", "b") });
    edit("project.ini", ups("new", "b"));
    prefs.ups[1].name = "c";
    expect(save("project.ini")).to.equal(ups("new", "c"));
  });

  it("writes the typed values again if the file was deleted", () => {
    const { cwd, save } = layered({}, "--jobs 9");
    save("project.ini");
    fs.rmSync(join(cwd, "project.ini"));
    expect(save("project.ini")).to.equal("jobs = 9\n");
  });

  it("goes by the last save", () => {
    const { prefs, edit, save } = layered({ "project.ini": "jobs = 2\n" }, "--mirror a");
    prefs.jobs = 3;
    expect(save("project.ini")).to.equal("jobs = 3\nmirror = a\n");
    edit("project.ini", "jobs = 3\nmirror = b\n");
    prefs.jobs = 2;
    expect(save("project.ini")).to.equal("jobs = 2\nmirror = b\n");
  });
});

describe("saving a repeated group with keys that are not persisted", () => {
  const ups = ["a", "b"].map((name) => ({ name, key: `key-${name}`, login: { password: `pw-${name}` } }));
  const each = (write) => ups.map(({ name, key, login }) => write(name, key, login.password)).join("");
  const FILES = {
    ini: each((name, key, word) => `[ups]\nname = ${name}\nkey = ${key}\nlogin.password = ${word}\n`),
    toml: each(
      (name, key, word) => `[[ups]]\nname = "${name}"\nkey = "${key}"\nlogin.password = "${word}"\n`,
    ),
    yaml: `ups:\n${each((name, key, word) => `  - name: ${name}\n    key: ${key}\n    login:\n      password: ${word}\n`)}`,
    json: JSON.stringify({ ups }, null, 2),
  };
  const [A, B] = ["a key-a pw-a", "b key-b pw-b"];
  const fresh = () => make(Upstream, { name: "c", key: "not persisted" });

  for (const extension of EXTENSIONS) {
    const after = (change, line = "") =>
      stored(Prefs, extension, saved(Prefs, extension, FILES[extension], change, line))
        .open()
        .ups.map(({ name, key, login }) => `${name} ${key} ${login.password}`.trim());

    it(`gives no element the keys of another, in ${extension}`, () => {
      expect(after({}, "--up-name c")).to.deep.equal(["c"]);
      expect(after(({ ups }) => ups.unshift(fresh()))).to.deep.equal(["c", A, B]);
      expect(after((prefs) => (prefs.ups = [fresh(), ...prefs.ups.map((up) => ({ ...up }))]))).to.deep.equal([
        "c",
        A,
        B,
      ]);
      expect(after(({ ups }) => ups.reverse())).to.deep.equal([B, A]);
      expect(after(({ ups }) => ups.splice(0, 1, fresh()))).to.deep.equal(["c", B]);
    });

    it(`leaves an element its own keys, in ${extension}`, () => {
      expect(after({}, "--up-name a --up-name b --up-name c")).to.deep.equal([A, B, "c"]);
      expect(after(({ ups }) => Object.assign(ups[0], { name: "z", key: "other" }))).to.deep.equal([
        "z key-a pw-a",
        B,
      ]);
      expect(after(({ ups }) => (ups[0] = make(Upstream, { ...ups[0], name: "z" })))).to.deep.equal([
        "z key-a pw-a",
        B,
      ]);
    });
  }
});

describe("a key that is not persisted", () => {
  class Token {
    @Option({ persist, required: true }) token = "";
  }
  class Password {
    @Option({ persist, required: true }) user = "";
    @Option() password = "";
  }
  @App()
  class Client {
    @Option({ persist, conflicts: "socket" }) host = "";
    @Option({ conflicts: "port" }) socket = "";
    @Option() port = 0;
    @Group([Token, Password], { optional: true }) login;
  }
  const LOGIN = "[login]\nuser = u\npassword = p\n";

  it("goes with its class or its group", () => {
    expect(saved(Client, "ini", LOGIN, {}, "--token t")).to.equal("[login]\ntoken = t\n");
    expect(saved(Client, "ini", LOGIN, { login: undefined })).to.equal("[login]\n");
  });

  it("goes if a value that is saved displaced it, and only then", () => {
    expect(saved(Client, "ini", "socket = s\n", {}, "--host h")).to.equal("host = h\n");
    expect(saved(Client, "ini", "socket = s\n", {}, "--port 1")).to.equal("socket = s\n");
  });

  it("is not lost to a plain copy of an either-or, whose class cannot be told", () => {
    const copy = (client) => (client.login = { ...client.login, user: "v" });
    expect(() => saved(Client, "ini", LOGIN, copy)).to.throw("the value of 'login' cannot be written");
  });
});
