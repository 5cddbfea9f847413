#!/usr/bin/env node
// The program that is tried on Windows. It prints its settings, and saves them or writes a file if asked to.
const { Command, decorate, Option, run, t } = require("argclass");
const { configFile, saveConfig } = require("argclass/config");

class App {
  port = 80;
  log;
  save = false;
  saveAs;
  input;
  output;
  fail = false;

  async run({ stdout }) {
    if (this.save || this.saveAs) saveConfig(this, this.saveAs);
    await this.output?.write((await this.input?.text()) ?? "new");
    if (this.fail) return 1;
    stdout.write(`${this.port}${this.log ? ` ${this.log}` : ""}\n`);
  }
}
decorate(
  App,
  {
    port: Option({ type: t.int(), persist: true }),
    log: Option({ type: t.path(), persist: true }),
    save: Option({ cliOnly: true }),
    saveAs: Option({ type: t.path(), cliOnly: true }),
    input: Option({ type: t.input() }),
    output: Option({ type: t.output() }),
    fail: Option(),
  },
  Command({ envPrefix: "APP", use: [configFile({ name: "app" })] }),
);

const { IO_ENV } = process.env;
void run(App, undefined, IO_ENV ? { env: JSON.parse(IO_ENV) } : {});
