import { expect } from "chai";
import { Command, ExitRequest, parseAsync } from "argclass";
import { completion } from "argclass/completion";
import { quiet } from "../support/parse";

/** The class as a program named `app` that has completion. */
export function completing(type, settings = {}) {
  @Command({ name: "app", ...settings, use: [...(settings.use ?? []), completion()] })
  class Program extends type {}
  return Program;
}

/** The records of the answer to a script's request. */
export async function request(program, shell, words, io?) {
  const argv = ["--argclass-complete=1", "--help", shell, ...words];
  const stop = await parseAsync(program, argv, quiet(io)).catch((error) => error);
  if (!(stop instanceof ExitRequest)) throw stop;
  const [blank, header, ...records] = stop.text.split("\n").slice(0, -1);
  expect([stop.exitCode, blank, header]).to.deep.equal([0, "", "argclass-complete 1"]);
  return records.map((record) => record.split("\t"));
}

/** What is offered at the end of a line, in order. `…` marks a word that goes on, and `<files>` stands for paths. */
export async function offered(program, line, io?) {
  const records = await request(program, "zsh", Array.isArray(line) ? line : line.split(" "), io);
  return records.map(([kind, word]) =>
    kind === "whole" ? word : kind === "partial" ? `${word}…` : `${word}<${kind}>`,
  );
}

/** A spec for each line, with what it must offer in any order. */
export function offers(program, rows) {
  for (const [line, expected] of Object.entries(rows)) {
    it(`'${line}' offers ${expected || "nothing"}`, async () => {
      expect(await offered(program, line)).to.have.members(expected.split(" ").filter(Boolean));
    });
  }
}
