// The package, installed from the tarball, under the Windows build of Node in Wine.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { folderWith } from "../spec/support/files";
import { requireTools } from "../spec/support/tools";
import { installed, tarball } from "./support";
import cmdShim from "./windows/node_modules/cmd-shim";
import { newWindows, NODE } from "./windows/wine";

const APP = "P:\\node_modules\\@acme\\tools\\lib\\main.cjs";

describe("on Windows", () => {
  let windows, project, work, profile;

  before(async function () {
    requireTools(this, "wine", "wineserver");
    windows = newWindows();
    await windows.boot();
    project = installed({}, tarball());
    const tools = join(project, "node_modules/@acme/tools");
    cpSync(join(__dirname, "windows/app.cjs"), join(tools, "lib/main.cjs"));
    for (const name of ["hold.cjs", "saver.cjs"])
      cpSync(join(__dirname, "windows", name), join(project, name));
    writeFileSync(
      join(tools, "package.json"),
      JSON.stringify({ name: "@acme/tools", bin: { acme: "./lib/main.cjs" } }),
    );

    // One folder is both the drive W: and the share \\files\team. Wine serves it without any network.
    work = folderWith();
    const devices = join(windows.prefix, "dosdevices");
    mkdirSync(join(devices, "unc/files"), { recursive: true });
    for (const name of ["w:", "unc/files/team"]) symlinkSync(work, join(devices, name));
    symlinkSync(project, join(devices, "p:"));
    const users = join(windows.prefix, "drive_c/users");
    profile = join(
      users,
      readdirSync(users).find((name) => name !== "Public"),
    );
  });
  after(() => windows?.shutDown());
  afterEach(() => {
    const made = [".apprc", "AppData/Roaming/app"].map((path) => join(profile, path));
    for (const path of [...made, ...readdirSync(work).map((name) => join(work, name))])
      rmSync(path, { recursive: true, force: true });
  });

  function write(path, text, folder = work) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const read = (path, folder = work) => readFileSync(join(folder, path), "utf8");
  const app = (line, env = {}) =>
    windows.start([NODE, APP, ...line.split(" ").filter(Boolean)], { cwd: work, env }).ended;
  const prints = async (line, text, env?) =>
    expect(await app(line, env), line).to.deep.equal({ code: 0, text: `${text}\n` });
  const fails = async (line, code, message) => {
    const result = await app(line);
    expect(result.text).to.include(`error: ${message}\n`);
    expect(result.code).to.equal(code);
  };

  async function whileHeld(path, sharing, action) {
    const release = join(folderWith(), "release");
    const holder = windows.start([NODE, "P:\\hold.cjs", path, sharing, `Z:${release}`], { cwd: work });
    try {
      while (!holder.text()) await setTimeout(20);
      expect(holder.text()).to.match(/^h/);
      await action();
    } finally {
      writeFileSync(release, "");
      await holder.ended;
    }
  }

  for (const format of ["cjs", "esm"] as const) {
    it(`the consumer program prints the same, as ${format}`, async () => {
      const cwd = join(project, format);
      const outfile = join(cwd, format === "esm" ? "program.mjs" : "program.cjs");
      cpSync(join(__dirname, "consumer"), cwd, { recursive: true });
      buildSync({ entryPoints: [join(cwd, "program.ts")], outfile, format, target: "es2022" });
      const result = await windows.start([NODE, basename(outfile)], { cwd }).ended;
      expect(result).to.deep.equal({ code: 0, text: read("expected.txt", cwd) });
    });
  }

  it("variables are read in any case, also from io.env", async () => {
    await prints("", 1, { App_Port: "1" });
    write("home/.apprc", "port = 3");
    await prints("", 2, { IO_ENV: JSON.stringify({ app_port: "2" }) });
    await prints("--log ~\\a", "3 W:\\home\\a", { IO_ENV: JSON.stringify({ UserProfile: "W:\\home" }) });
  });

  it("the user's files are in USERPROFILE and APPDATA, and a new one goes to APPDATA", async () => {
    write(".apprc", "port = 1\r\n", profile);
    await prints("", 1);
    rmSync(join(profile, ".apprc"));
    await prints("--port 2 --save", 2);
    expect(read("AppData/Roaming/app/config.ini", profile)).to.match(/^port = 2\r?\n$/);
    await prints("", 2);
  });

  for (const [typed, root] of [
    ["W:\\", "W:\\"],
    ["w:/", "w:\\"],
    ["\\", "W:\\"],
    ["\\\\files\\team\\", "\\\\files\\team\\"],
  ]) {
    it(`a file below ${typed} is read, gives paths from its folder, and is saved`, async () => {
      write("etc/a.ini", "port = 1\r\nlog = ..\\logs\\new.txt\r\n");
      await prints(`--config ${typed}etc\\a.ini --port 2 --save`, `2 ${root}logs\\new.txt`);
      expect(read("etc/a.ini")).to.equal("port = 2\r\nlog = ..\\logs\\new.txt\r\n");
      expect(readdirSync(join(work, "etc"))).to.deep.equal(["a.ini"]);
    });
  }

  it("npm's .cmd shim passes words and the exit code on, and the program goes by the shim's name", async () => {
    const bin = join(project, "node_modules/.bin");
    await cmdShim(join(project, "node_modules/@acme/tools/lib/main.cjs"), join(bin, "acme"));
    symlinkSync(NODE, join(bin, "node.exe"));
    // The shim jumps to a missing label to avoid a question at Ctrl-C. Wine's cmd stops there, where Windows goes on.
    write("acme.cmd", read("acme.cmd", bin).replace(/^endLocal & goto .*%COMSPEC% & /m, ""), bin);
    const { code, text } = await windows.start(["cmd", "/c", "acme.cmd", "--port", "a b"], { cwd: bin })
      .ended;
    expect(text).to.include("error: invalid value 'a b' for '--port'").and.include("Usage: acme [options]");
    expect(code).to.equal(2);
  });

  describe("a save", () => {
    beforeEach(() => write("a.ini", "port = 1\n"));

    it("writes a relative path with slashes, unless the file has backslashes there", async () => {
      await prints("--config a.ini --log logs\\a.txt --save", "1 logs\\a.txt");
      expect(read("a.ini")).to.equal("port = 1\nlog = logs/a.txt\n");
      write("a.ini", "log = .\\old\\b.txt\n");
      await prints("--config a.ini --log logs/a.txt --save", "80 logs/a.txt");
      expect(read("a.ini")).to.equal("log = .\\logs\\a.txt\n");
    });

    it("goes ahead while another program has the file open", async () => {
      await whileHeld("a.ini", "shared", () => prints("--config a.ini --port 2 --save", 2));
      expect([read("a.ini"), ...readdirSync(work)]).to.deep.equal(["port = 2\n", "a.ini"]);
    });

    it("says so, and leaves the file whole, if that program shares it with nobody", async () => {
      const reason = "cannot read 'W:\\a.ini' (another program is using it)";
      await whileHeld("a.ini", "exclusive", async () => {
        await fails("--config a.ini", 2, "cannot read 'a.ini' (another program is using it)");
        await fails("--save-as a.ini --port 2", 2, `cannot save 'W:\\a.ini': ${reason}`);
      });
      expect([read("a.ini"), ...readdirSync(work)]).to.deep.equal(["port = 1\n", "a.ini"]);
    });

    it("takes turns with others, however they spell the file", async () => {
      const names = ["a.ini", "A.INI", "w:\\A.ini", "\\\\files\\team\\a.ini"];
      const meeting = `Z:${folderWith()}`;
      const savers = names.map((name, index) =>
        windows.start([NODE, "P:\\saver.cjs", name, `key${index}`, meeting, `${names.length}`], {
          cwd: work,
        }),
      );
      for (const result of await Promise.all(savers.map(({ ended }) => ended)))
        expect(result).to.deep.equal({ code: 0, text: "lost: none\n" });
      for (const index of names.keys()) expect(read("a.ini")).to.include(`key${index} = 15\n`);
      expect(readdirSync(work)).to.deep.equal(["a.ini"]);
    });
  });

  describe("t.output", () => {
    beforeEach(() => write("out.txt", "old"));
    const holds = (text) => expect([read("out.txt"), ...readdirSync(work)]).to.deep.equal([text, "out.txt"]);

    it("replaces a file only if the command succeeds", async () => {
      expect((await app("--output out.txt --fail")).code).to.equal(1);
      holds("old");
      await prints("--output \\\\files\\team\\out.txt", 80);
      holds("new");
    });

    it("overwrites a file that another program has open, unless that shares it with nobody", async () => {
      await whileHeld("out.txt", "exclusive", () =>
        fails("--output out.txt", 1, "cannot write 'out.txt' (resource busy or locked)"),
      );
      holds("old");
      await whileHeld("out.txt", "shared", () => prints("--output out.txt", 80));
      holds("new");
    });

    it("takes NUL as the device", async () => {
      await prints("--output NUL", 80);
      holds("old");
      await prints("--input nul --output out.txt --config nul", 80);
      holds("");
    });

    it("refuses a folder, and a file in place of one", async () => {
      await fails("--output none\\", 2, "invalid value for '--output': 'none\\' does not exist");
      await fails(
        "--output out.txt\\a",
        2,
        "invalid value 'out.txt\\a' for '--output': cannot write 'out.txt\\a' (not a directory)",
      );
      holds("old");
    });
  });
});
