import { expect } from "chai";
import { Option, SubCommand, t } from "argclass";
import { dotenv, secretFiles } from "argclass/config";
import { machine, USER, WithCommands } from "./commands-support";

class Serve {
  @Option() workers = 1;
}

@WithCommands({ interpolate: true, extends: true, unknownKeys: "error" }, dotenv(), secretFiles())
class Deployed {
  @Option() port = 80;
  @Option() url = "${none}";
  @Option({ type: t.string(), secret: true, required: true }) token;
  @Option({ type: t.path() }) cache;
  @SubCommand([Serve]) command;
}

describe("the config commands among other layers", () => {
  it("see .env, also for a subcommand, and warn when it hides a value", async () => {
    const { app } = machine({ "work/.env": "OTHER=1\nAPP_SERVE_WORKERS=3\n" }, Deployed);
    expect((await app("config get serve.workers")).out).to.equal("3\n");
    expect((await app("config set serve.workers 2")).err).to.match(/no effect.*\n {2}in work\/\.env:2\n/);
  });

  it("change the file that .env names", async () => {
    const { app, read } = machine({ "work/.env": "APP_CONFIG=a.ini\n" }, Deployed);
    expect((await app("config set port 1")).err).to.equal("");
    expect(read("work/a.ini")).to.equal("port = 1\n");
  });

  it("store a reference, and mask a value that is built from a secret", async () => {
    const { app, read } = machine({ "work/token": "hunter2\n" }, Deployed);
    const env = { APP_TOKEN_FILE: "token" };
    await app("config set url db://u:${APP_TOKEN}@h", env);
    expect(read(USER)).to.equal("url = db://u:${APP_TOKEN}@h\n");
    expect(await app("config get url", env)).to.deep.equal({ code: 0, out: "***\n", err: "" });
    expect((await app("config list", env)).out)
      .to.match(/^url +\*{3} /m)
      .and.not.include("hunter2");
    expect((await app("config set url ${MISSING}")).err).to.match(/^warning: .*MISSING/);
  });

  it("check a reference by what it stands for, and move no path that starts with one", async () => {
    const { app, read } = machine({}, Deployed);
    await app("config set port ${PORT:-81}");
    await app("config set cache ${DATA}/app", { DATA: "/data" });
    expect(read(USER)).to.equal("port = ${PORT:-81}\ncache = ${DATA}/app\n");
    expect((await app("config set port ${PORT}", { PORT: "x" })).err).to.include("invalid value 'x'");
    const { code, err } = await app("config set port ${APP_TOKEN}", { APP_TOKEN: "hunter2" });
    expect([code, err.includes("hunter2")]).to.eql([2, false]);
  });

  it("leave a base file alone, and work beside an unknown key that stops the program", async () => {
    const { app, read } = machine(
      { "work/.apprc": "extends = b.ini\nprot = 1\n", "work/b.ini": "port = 1\n" },
      Deployed,
    );
    expect(await app("config get port")).to.include({ code: 0, out: "1\n" });
    await app("config set port 2");
    expect((await app("config unset prot")).err).to.equal("");
    expect(["work/.apprc", "work/b.ini"].map(read)).to.deep.equal([
      "extends = b.ini\nport = 2\n",
      "port = 1\n",
    ]);
  });

  it("say that extends is no setting, and only remove it", async () => {
    const before = "extends = b.ini\nport = 2\n";
    const { app, read } = machine({ "work/.apprc": before, "work/b.ini": "" }, Deployed);
    const err = "error: 'extends' is no setting, but names other config files; edit it in the file\n";
    expect(await app("config get extends")).to.eql({ code: 2, out: "", err });
    expect(await app("config set extends c.ini")).to.eql({ code: 2, out: "", err });
    expect(read("work/.apprc")).to.equal(before);
    expect((await app("config unset extends")).out).to.equal("Removed 'extends' from work/.apprc\n");
    expect((await app("config unset extends")).out).to.equal("'extends' is not set in work/.apprc\n");
    expect(read("work/.apprc")).to.equal("port = 2\n");
  });

  it("call extends unknown where nothing reads it", async () => {
    expect((await machine({}, Deployed).app("config get serve.extends")).err).to.include("unknown key");
    expect((await machine().app("config get extends")).err).to.include("unknown key 'extends'");
  });

  it("escape a default that would be read as a reference", async () => {
    const { app, read } = machine({}, Deployed);
    await app("config init");
    expect(read(USER)).to.include("# url = $${none}\n");
  });
});
