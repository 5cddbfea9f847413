// The program that the shells complete.
import { Argument, Command, lazy, Option, run, SubCommand, t } from "argclass";
import { completion } from "argclass/completion";

const AWKWARD = [
  "db:up",
  "two words",
  "it's",
  'say "hi"',
  "sub$(touch pwned)",
  "tick`touch pwned`",
  "var$HOME",
  "back\\slash",
  "glob*[a]?{b,c}",
  "bang!!",
  "semi;&|<>#",
  "key=value",
  "user@host",
  "日本語",
  "~tilde",
];

@Command({ description: `it's [a], "b": $HOME` })
class Deploy {
  @Argument({ type: t.choice(AWKWARD) }) target!: string;
}

@Command({ description: "$(touch pwned) `touch pwned` a\\b %F{red}" })
class Destroy {}

class Copy {
  @Argument({ type: t.list(t.path()) }) paths: string[] = [];
}

class Report {
  @Option() weekly = false;
}

const later = (values) => new Promise((resolve) => setImmediate(resolve, values));

function noisy() {
  console.log("reply\tnoise\nwhole\tnoise\tnoise");
  console.error("noise");
  return ["quiet"];
}

@Command({ name: "app", use: [completion()] })
class App {
  @Option({ type: t.choice(["debug", "release"]), description: "How to build" }) mode = "debug";
  @Option({ type: t.choice(AWKWARD) }) pick?: string;
  @Option({ type: t.choice(["a b", "a&b"]) }) half?: string;
  @Option({ type: t.choice(["json", "yaml"], { ignoreCase: true }) }) format?: string;
  @Option({ type: t.list(t.choice(["red", "green"]), { separator: "," }) }) colors: string[] = [];
  @Option({ type: t.choice(["slow", "fast"]), valueFrom: "attached" }) speed?: string;
  @Option("-o", "--out", { type: t.path() }) out?: string;
  @Option({ type: t.path({ exists: "directory" }) }) into?: string;
  @Option("if=", { type: t.path() }) input?: string;
  @Option("-Xmx", { type: t.choice(["512m"]), valueFrom: "attached" }) memory?: string;
  @Option("+x") trace = false;
  @Option(":vim") vim = false;
  @Option({ complete: () => later(["main", { value: "topic/a", description: "A topic" }]) }) branch = "";
  @Option({ complete: () => Promise.reject(new Error("no network")) }) broken = "";
  @Option({ complete: noisy }) noisy = "";
  @Option({ conflicts: "table" }) tabs = false;
  @Option() table = false;

  @SubCommand([Deploy, Destroy, Copy, lazy({ name: "report" }, () => later(Report))])
  command!: object;
}

void run(App);
