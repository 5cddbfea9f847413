import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "chai";
import { verify } from "argclass/testing";
import { Notes } from "../../samples/notes/notes";
import { folderWith } from "../support/files";
import { compileProgram } from "../support/programs";
import { closeScreens, onScreen } from "../support/screen";
import { requireTools } from "../support/tools";

describe("samples/notes", () => {
  let program, server, address, notes, isLocked, isEndless;
  before(async () => {
    program = compileProgram("notes", { file: "samples/notes/main.ts" });
    server = createServer(async (request, response) => {
      const [, kind, name] = request.url.split("/");
      if (request.headers.authorization !== "Bearer sesame") response.statusCode = 401;
      else if (kind === "user") response.write("ada");
      else if (kind === "notes" && request.method === "PUT") notes.set(name, await text(request));
      else if (kind === "notes") response.statusCode = notes.delete(name) ? 200 : 404;
      else if ((isLocked = request.method === "GET")) response.write([...notes.values()].join(""));
      if (!(isLocked && isEndless)) response.end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    address = `http://127.0.0.1:${server.address().port}/`;
  });
  after(() => server.close().closeAllConnections());
  afterEach(closeScreens);
  beforeEach(() => ([notes, isLocked, isEndless] = [new Map([["todo", "milk\n"]]), false, false]));

  const loggedIn = (files = {}) =>
    folderWith({ ".notes-session.json": JSON.stringify({ server: address, token: "sesame" }), ...files });

  /** Its stdin is a pipe that stays open and silent. */
  function start(HOME, ...words) {
    const child = spawn(process.execPath, [program, ...words], { cwd: HOME, env: { HOME } });
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (printed[name] += text));
    const ended = once(child, "close").then(([code, signal]) => ({ status: signal ?? code, ...printed }));
    return Object.assign(ended, { child });
  }

  it("is declared soundly", () => verify(Notes));

  it("guards every command but login", async () => {
    const home = folderWith();
    expect(await start(home, "backup")).to.include({ status: 4, stderr: "error: run 'notes login' first\n" });
    expect(await start(home, "login", address, "--token=wrong")).to.include({
      status: 1,
      stderr: "error: the server says 401 Unauthorized\n",
    });
  });

  it("asks for the token without showing it", async function () {
    requireTools(this, "tmux");
    const HOME = folderWith();
    const terminal = onScreen(`'${process.execPath}' ${program} login ${address}`, { HOME });
    await terminal.answer("Access token", "sesame", "Enter");
    expect((await terminal.end()).screen)
      .to.contain("Logged in as ada")
      .and.not.contain("sesame");
    expect(await start(HOME, "backup")).to.include({ status: 0, stdout: "milk\n" });
  });

  it("stores a note from stdin", async () => {
    const running = start(loggedIn(), "put", "idea");
    running.child.stdin.end("fly\n");
    expect([(await running).status, notes.get("idea")]).to.deep.equal([0, "fly\n"]);
  });

  it("releases the lock and keeps the old backup when interrupted", async () => {
    isEndless = true;
    const home = loggedIn({ "backup.txt": "old" });
    const running = start(home, "backup", "-o", "backup.txt");
    await once(running.child.stderr, "data");
    running.child.kill("SIGINT");
    expect(await running).to.include({ status: "SIGINT", stderr: "Downloading\n" });
    expect([isLocked, readFileSync(join(home, "backup.txt"), "utf8")]).to.deep.equal([false, "old"]);
    expect(readdirSync(home).sort()).to.deep.equal([".notes-session.json", "backup.txt"]);
  });

  it("deletes nothing unattended without --yes", async () => {
    const home = loggedIn();
    expect([(await start(home, "delete", "todo")).status, notes.size]).to.deep.equal([2, 1]);
    expect([(await start(home, "delete", "todo", "--yes")).status, notes.size]).to.deep.equal([0, 0]);
  });

  it("asks a person before it deletes", async function () {
    requireTools(this, "tmux");
    for (const [key, status, left] of [
      ["Enter", 1, 1],
      ["y", 0, 0],
    ]) {
      const terminal = onScreen(`'${process.execPath}' ${program} delete todo`, { HOME: loggedIn() });
      await terminal.answer("Delete todo?", key);
      expect([(await terminal.end()).status, notes.size]).to.deep.equal([status, left]);
    }
  });
});
