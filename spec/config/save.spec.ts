import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Command, createRegistry, Group, Option, parseInto, SubCommand, t, UsageError } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { folderWith } from "../support/files";
import { make, problems, quiet, text } from "../support/parse";
import { projectWith } from "../support/programs";
import { App, EXTENSIONS, FORMATS, saved, stored } from "./support";

const persist = true;

class Tls {
  @Option({ persist }) cert = "";
}

class Proxy {
  @Option({ persist }) host = "localhost";
  @Option() label = "";
}

class Serve {
  @Option({ persist }) port = 80;
}

@App()
class Prefs {
  @Option({ persist }) name = "none";
  @Option({ persist, type: t.int({ min: 1 }) }) jobs = 4;
  @Option({ persist, type: t.duration() }) wait = 0;
  @Option({ persist, type: t.path() }) out;
  @Option({ persist, type: t.json() }) extra;
  @Option({ persist, type: t.fromFile(t.string()) }) motd;
  @Option({ persist }) tags = ["x"];
  @Option({ persist, secret: true, validate: (key) => `${key} is weak` }) key = "";
  @Option() verbose = false;
  @Group(Tls, { prefix: "tls-" }) tls = new Tls();
  @Group(Proxy, { repeat: true, optional: true }) proxies;
  @SubCommand(Serve) serve;
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).to.be.instanceOf(UsageError);
    return error.text;
  }
  expect.fail("expected a UsageError");
}

describe("saveConfig", () => {
  const LINE = "--name=a --verbose --tags=p --tags=q --tls-cert=c --host=h --host=i serve --port=81";
  const FRESH = {
    ini: "name = a\ntags = p,q\n\n[tls]\ncert = c\n\n[proxies]\nhost = h\n\n[proxies]\nhost = i\n\n[serve]\nport = 81\n",
    toml: 'name = "a"\ntags = ["p", "q"]\n\n[tls]\ncert = "c"\n\n[[proxies]]\nhost = "h"\n\n[[proxies]]\nhost = "i"\n\n[serve]\nport = 81\n',
    yaml: "name: a\ntags: [p, q]\ntls:\n  cert: c\nproxies:\n  - host: h\n  - host: i\nserve:\n  port: 81\n",
    json: `${JSON.stringify({ name: "a", tags: 0, tls: { cert: "c" }, proxies: [{ host: "h" }, { host: "i" }], serve: { port: 81 } }, null, 2)}\n`.replace(
      "0",
      '["p", "q"]',
    ),
  };

  for (const extension of EXTENSIONS) {
    it(`writes the persisted fields that differ to a new ${extension} file`, () => {
      expect(saved(Prefs, extension, "", {}, LINE)).to.equal(FRESH[extension]);
    });

    it(`brings awkward text back from ${extension} as it was`, () => {
      for (const name of ["\\\\nas\\share", "", 'x"\njobs = 9\n[tls]\ncert: "y', ' it\'s "both" ; # ']) {
        const file = stored(Prefs, extension, "");
        saveConfig(make(Prefs, { name }), file.path, { formats: FORMATS });
        expect(file.open()).to.include({ name, jobs: 4 });
      }
    });
  }

  it("writes a default only to override the file", () => {
    expect(saved(Prefs, "ini", "JOBS=2 ; slow\n", { jobs: 4 })).to.equal("JOBS=4 ; slow\n");
  });

  it("does not touch a file that already gives the values", () => {
    const file = stored(Prefs, "ini", "wait = 60s\njobs = 0x2");
    const { ino } = fs.statSync(file.path);
    expect(saveConfig(file.open())).to.equal(false);
    expect(fs.statSync(file.path).ino).to.equal(ino);
    expect(saveConfig(new Prefs(), join(file.cwd, "new.ini"))).to.equal(false);
    expect(fs.readdirSync(file.cwd)).to.deep.equal(["app.ini"]);
  });

  it("follows the file's style", () => {
    expect(saved(Prefs, "ini", 'wait="1s"\njobs="2"\n', { name: "a", jobs: 3 })).to.equal(
      'wait="1s"\njobs="3"\nname="a"\n',
    );
    expect(saved(Prefs, "json", '{\n\t"jobs": 2, // few\n}', { name: "a" })).to.equal(
      '{\n\t"jobs": 2, // few\n\t"name": "a",\n}',
    );
    expect(saved(Prefs, "json", '{"jobs": 2}', { name: "a" })).to.equal('{"jobs": 2, "name": "a"}');
    expect(saved(Prefs, "yaml", "tls:\n  # cert: x\n", {}, "--tls-cert=c")).to.equal(
      "tls:\n  cert: c\n  # cert: x\n",
    );
    expect(saved(Prefs, "toml", "# Head\n\n# On tls\n[tls]\n", { jobs: 2 })).to.equal(
      "# Head\n\njobs = 2\n\n# On tls\n[tls]\n",
    );
  });

  it("removes the key of a field that is now undefined", () => {
    expect(saved(Prefs, "json", '{\n  "jobs": 2,\n  "out": "a"\n}', { out: undefined })).to.equal(
      '{\n  "jobs": 2\n}',
    );
  });

  it("keeps the comments inside a list", () => {
    const before = "tags:\n  - a # first\n  - b\n  - c # last\n";
    expect(saved(Prefs, "yaml", before, { tags: ["a", "c"] })).to.equal(
      "tags:\n  - a # first\n  - c # last\n",
    );
    expect(saved(Prefs, "yaml", before, (prefs) => prefs.tags.push("d"))).to.equal(`${before}  - d\n`);
  });

  it("removes an element with all of its own keys", () => {
    const before = "[proxies]\nhost=a\nlabel=A\n[proxies]\nhost=b\nlabel=B\n";
    expect(saved(Prefs, "ini", before, (prefs) => prefs.proxies.shift())).to.equal(
      "[proxies]\nhost=b\nlabel=B\n",
    );
  });

  it("writes defaults where a group would otherwise be lost, and drops a rival class", () => {
    @App()
    class Either {
      @Group([Tls, Proxy]) via;
    }
    expect(saved(Either, "ini", "[via]\ncert = c\n", { via: new Proxy() })).to.equal(
      "[via]\nhost = localhost\n",
    );
  });

  it("leaves the sections of other commands alone, and takes a subcommand's instance", () => {
    expect(saved(Prefs, "ini", "[serve]\nport=1\n", { jobs: 2 })).to.equal("jobs=2\n\n[serve]\nport=1\n");
    const file = stored(Prefs, "ini", "", "serve --port=81");
    saveConfig(file.open().serve);
    expect(file.text()).to.equal("[serve]\nport = 81\n");
  });

  it("keeps a path pointing at the same place", () => {
    const cwd = folderWith({ "etc/a.ini": "", "motd.txt": "hi" });
    saveConfig(parseInto(Prefs, ["--config=etc/a.ini", "--out=etc/o", "--motd=motd.txt"], quiet({ cwd })));
    expect(fs.readFileSync(join(cwd, "etc/a.ini"), "utf8")).to.equal(`out = o\nmotd = ${cwd}/motd.txt\n`);
  });

  it("saves a registry's fields to the user's own file, privately if one is a secret", () => {
    class Account {
      @Option({ persist, secret: true }) token = "";
    }
    const registry = createRegistry();
    registry.add(Account);
    @Command({ use: [registry, configFile({ name: "app" })] })
    class Login {}
    const HOME = folderWith();
    saveConfig(parseInto(new Login(), ["--token=t"], quiet({ cwd: HOME, env: { HOME } })));
    const path = join(HOME, ".config/app/config.ini");
    expect([fs.readFileSync(path, "utf8"), fs.statSync(path).mode & 0o777]).to.deep.equal([
      "token = t\n",
      0o600,
    ]);
  });

  it("changes one line behind a symlink, and keeps the link and the mode", () => {
    const file = stored(Prefs, "ini", "; mine\njobs = 2\nname = a\n");
    const link = join(file.cwd, "link.ini");
    fs.symlinkSync("app.ini", link);
    fs.chmodSync(file.path, 0o640);
    saveConfig(Object.assign(file.open(), { jobs: 3 }), link);
    expect(file.text()).to.equal("; mine\njobs = 3\nname = a\n");
    expect([fs.readlinkSync(link), fs.statSync(file.path).mode & 0o777]).to.deep.equal(["app.ini", 0o640]);
  });

  it("keeps the encoding and the line ends", () => {
    const after = (bytes, name) => {
      const file = stored(Prefs, "ini", bytes);
      saveConfig(make(Prefs, { name }), file.path, { formats: FORMATS });
      return fs.readFileSync(file.path);
    };
    const encodings = [
      (contents) => Buffer.from(`\ufeff${contents}`),
      (contents) => Buffer.from(`\ufeff${contents}`, "utf16le").swap16(),
      (contents) => Buffer.from(contents, "latin1"),
    ];
    for (const encode of encodings)
      expect(after(encode("; café\r\n"), "né")).to.deep.equal(encode("; café\r\nname = né\r\n"));
    expect(after(encodings[2]("; café\r"), "日").toString("latin1")).to.equal('; café\rname = e"\\u65e5"\r');
  });

  it("overrides a merged YAML key, and replaces an alias", () => {
    const before = text`
      base: &base { jobs: 2, wait: &w 1s }
      <<: *base
      name: *w
    `;
    expect(saved(Prefs, "yaml", before, { jobs: 3, name: "a" })).to.equal(before.replace("*w", "a\njobs: 3"));
  });

  it("needs a command's instance and a path", () => {
    expect(problems(() => saveConfig(stored(Prefs, "ini", "").open().tls, "a.ini"))[0]).to.include(
      "not a class or a group",
    );
    expect(problems(() => saveConfig(new Prefs()))[0]).to.include("pass a path");
  });
});

describe("a save that fails", () => {
  const refusal = (extension, contents, values) => {
    const file = stored(Prefs, extension, contents);
    const report = failureOf(() => saveConfig(make(Prefs, values), file.path, { formats: FORMATS }));
    expect([file.text(), fs.readdirSync(file.cwd)]).to.deep.equal([contents, [`app.${extension}`]]);
    return report.replaceAll(`${file.cwd}/`, "");
  };

  it("never overwrites a file that did not parse", () => {
    expect(refusal("json", '{\n"jobs" 2}', { jobs: 3 })).to.equal(
      "error: cannot save 'app.json': invalid JSON: expected ':'\n  in app.json:2\n",
    );
  });

  it("writes no value that the next parse would refuse", () => {
    expect(refusal("ini", "", { jobs: 0 })).to.include("invalid value '0' for 'jobs': expected at least 1");
    expect(refusal("ini", "", { key: "hunter2" })).to.include("invalid value for 'key': *** is weak");
    expect(refusal("toml", "", { extra: [null] })).to.include("the value of 'extra' cannot be written");
    expect(refusal("ini", "", { motd: "typed by the program" })).to.include(
      "the value of 'motd' cannot be written",
    );
  });

  it("does not edit a YAML anchor that other keys use", () => {
    expect(refusal("yaml", "jobs: &n 2\nother: *n\n", { jobs: 3 })).to.include("'jobs' is written in a form");
  });

  it("refuses a folder", () => {
    const path = join(folderWith({ "a.ini/x": "" }), "a.ini");
    expect(failureOf(() => saveConfig(make(Prefs, { jobs: 2 }), path))).to.include("is not a file");
  });

  it("leaves the old file, and no other, when the disk is full", () => {
    const { fsyncSync } = fs;
    fs.fsyncSync = () => {
      throw Object.assign(new Error("no space"), { code: "ENOSPC" });
    };
    try {
      expect(refusal("ini", "jobs=2", { jobs: 3 })).to.equal(
        "error: cannot save 'app.ini': the disk is full\n",
      );
    } finally {
      fs.fsyncSync = fsyncSync;
    }
  });

  it("leaves the old file or the new one, at whichever file operation the process is killed", () => {
    const source = `
      const fs = require("node:fs");
      const { decorate, Option } = require("argclass");
      const { saveConfig } = require("argclass/config");
      const Prefs = decorate(class { name = "none" }, { name: Option({ persist: true }) });
      let left = Number(process.argv[3]);
      for (const name of Object.keys(fs).filter((name) => /^(open|write|fch|fsync|close|rename).*Sync$/.test(name))) {
        const real = fs[name];
        fs[name] = (...values) => {
          if (!left--) process.kill(process.pid, "SIGKILL");
          const result = real(...values);
          if (!left--) process.kill(process.pid, "SIGKILL");
          return result;
        };
      }
      saveConfig(Object.assign(new Prefs(), { name: "new" }), process.argv[2]);`;
    const program = join(projectWith({ "save.js": source }), "save.js");
    const left = new Set();
    for (let step = 0; ; step++) {
      const file = stored(Prefs, "ini", "name = old\n");
      const { signal, stderr } = spawnSync(process.execPath, [program, file.path, String(step)], {
        encoding: "utf8",
      });
      expect(stderr).to.equal("");
      if (!signal) break;
      left.add(file.text());
    }
    expect([...left]).to.deep.equal(["name = old\n", "name = new\n"]);
  });
});

describe("saving a list in INI", () => {
  for (const [tags, written] of [
    [["a", "b"], "a,b"],
    [["a b", "c"], '"a b,c"'],
    [["a, b"], `'"a, b"'`],
    [["a", " b"], 'e"a, b"'],
    [["'a'"], `e"'a'"`],
  ]) {
    it(`writes ${JSON.stringify(tags)} as ${written}`, () => {
      const text = saved(Prefs, "ini", "", { tags });
      expect(text).to.equal(`tags = ${written}\n`);
      expect(stored(Prefs, "ini", text).open().tags).to.deep.equal(tags);
    });
  }
});
