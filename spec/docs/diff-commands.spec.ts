import { expect } from "chai";
import { SubCommand, t } from "argclass";
import { parse } from "../support/parse";
import { argument, breaks, changesOf, command, commands, flag, keeps, program } from "./programs";

const needed = (settings = {}) => argument(undefined, { type: t.string(), ...settings });
const app = (names, settings = {}, fields = {}) => {
  const list = names.map((name) => (typeof name === "string" ? command(name) : name));
  return program({ ...fields, command: commands(list, { ...settings, default: list[settings.default] }) });
};
const optional = { optional: true };

describe("diffCommands: subcommands", () => {
  breaks("a removed command", app(["a", "b"]), app(["a"]), "b", "app: the command 'b' was removed");
  breaks(
    "a removed alias",
    app([command("remove", {}, { aliases: ["rm"] })]),
    app(["remove"]),
    "rm",
    "app: 'rm' was the command 'remove', and is no longer accepted",
  );
  breaks(
    "an alias that becomes a command",
    app([command("remove", {}, { aliases: ["rm"] })]),
    app(["remove", "rm"]),
    "rm",
    "app: 'rm' was the command 'remove', and is now the command 'rm'",
  );
  breaks(
    "a change deep down",
    app([command("a", { command: commands([command("b", { all: flag() })]) })]),
    app([command("a", { command: commands([command("b")]) })]),
    "a b --all",
    "app a b: the option '--all' was removed",
  );
  keeps("an added command", app(["a"]), app(["a", "b"]), ["a"], "app: the command 'b' was added");
  keeps(
    "an added alias",
    app(["a"]),
    app([command("a", {}, { aliases: ["b"] })]),
    ["a"],
    "app: the command 'a' is now also named 'b'",
  );

  const file = { file: argument("-") };
  breaks(
    "a command where an argument stood",
    app(["a"], optional, file),
    app(["a", "list"], optional, file),
    "list",
    "app: 'list' was a value of '<file>', and is now the command 'list'",
  );
  breaks("the first command, which brings 'help'", program(file), app(["list"], optional, file), "help", [
    "app: 'list' was a value of '<file>', and is now the command 'list'",
    "app: 'help' was a value of '<file>', and is now a request for help",
  ]);
  keeps(
    "a command where only a number stood",
    program({ n: argument(1) }),
    app(["list"], optional, { n: argument(1) }),
    ["", "5"],
    "app: the command 'list' was added",
  );
  keeps(
    "a command after a required argument",
    program({ file: needed() }),
    app(["list"], optional, { file: needed() }),
    ["list", "help"],
    "app: the command 'list' was added",
  );
  breaks(
    "a command where the default's argument stood",
    app([command("open", file)], { default: 0 }),
    app([command("open", file), "list"], { default: 0 }),
    "list",
    "app: 'list' was a value of '<file>', and is now the command 'list'",
  );
  breaks(
    "an argument that takes the default's word",
    app([command("open", file)], { default: 0 }),
    app([command("open", file)], { default: 0 }, { place: argument("") }),
    "x",
    "app: an undeclared word was a value of '<file>', and is now a value of '<place>'",
  );

  const log = command("log", { paths: argument([], { afterDashes: true }) });
  breaks(
    "an argument that takes the default's words after '--'",
    app([log], { default: 0 }),
    app([log], { default: 0 }, file),
    "-- a",
    "app: the argument '<file>' now takes the words after '--'",
  );
  const pick = { mode: argument("a", { type: t.choice(["a", "b"]) }) };
  breaks(
    "an argument that takes, and refuses, the default's choice",
    app([command("open", pick)], { default: 0 }),
    app([command("open", pick)], { default: 0 }, { n: argument(1) }),
    "b",
    "app: an undeclared word was a value of '<mode>', and is now a value of '<n>'",
  );

  breaks("a required command", app(["a"], optional), app(["a"]), "", "app: a command is now required");
  breaks(
    "another default",
    app(["a", "b"], { default: 0 }),
    app(["a", "b"], { default: 1 }),
    "",
    "app: the command 'b' is now the default",
  );
  breaks(
    "a default where none was needed",
    app(["a"], optional),
    app(["a"], { default: 0 }),
    "",
    "app: the command 'a' is now the default",
  );
  breaks(
    "a dropped default",
    app(["a"], { default: 0 }),
    app(["a"], optional),
    "",
    "app: the command 'a' is no longer the default",
  );
  keeps(
    "a default where one was required",
    app(["a"]),
    app(["a"], { default: 0 }),
    ["a"],
    "app: the command 'a' is now the default",
  );
  breaks(
    "a change in a nameless command",
    app([command("", { all: flag() })], { default: 0 }),
    app([command("")], { default: 0 }),
    "--all",
    "app: the option '--all' was removed",
  );

  const chain = { repeat: true };
  breaks(
    "the end of a chain",
    app(["a", "b"], chain),
    app(["a", "b"]),
    "a b",
    "app: commands can no longer be chained",
  );
  breaks(
    "a link where another's argument stood",
    app([command("load", file)], chain),
    app([command("load", file), "flip"], chain),
    "load flip",
    "app load: 'flip' was a value of '<file>', and is now the command 'flip'",
  );

  it("follows a renamed field, a renamed command and an option that moved up", async () => {
    const before = app([command("remove", { force: flag("-f") })]);
    const after = app([command("delete", {}, { aliases: ["remove"] })], {}, { forced: flag("-f") });
    expect(parse(before, "remove -f").command.force).to.equal(true);
    expect(parse(after, "remove -f").forced).to.equal(true);
    expect(await changesOf(before, after)).to.deep.equal([
      { breaking: false, path: ["app"], message: "the command 'remove' is now also named 'delete'" },
      { breaking: false, path: ["app"], message: "the option '-f' was added" },
    ]);
  });

  const nested = (fields) => {
    const type = program({ ...fields, command: SubCommand(() => [type], optional) });
    return type;
  };
  breaks(
    "a change in a command that contains itself",
    nested({ all: flag() }),
    nested({}),
    "app app --all",
    "app: the option '--all' was removed",
  );
  breaks("a command that no longer contains itself", nested({}), app(["app"], optional), "app app", [
    "app app: the command 'app' was removed",
    "app app: 'help' was a request for help, and is no longer accepted",
  ]);
});
