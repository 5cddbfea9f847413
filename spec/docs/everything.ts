// Uses every property of format version 1. version-1.json is its description, and must never be edited.
import { Argument, Command, Group, lazy, Option, SubCommand, t, Unmatched } from "argclass";

class Token {
  @Option({ type: t.string({ minLength: 8, maxLength: 64 }), secret: true, required: true }) token!: string;
}

class Password {
  @Option({ type: t.string({ pattern: /^[a-z]+$/i }), requires: "password" }) user?: string;
  @Option({ secret: true, env: "PASSWORD" }) password = "open sesame";
}

class Proxy {
  @Option({ type: t.url(), required: true }) url!: URL;
  @Option({ type: t.duration({ unit: "s" }) }) timeout = 90;
}

class Editors {
  @Option(":vim") vim = false;
  @Option(":ed") ed = false;
}

class Tracing {
  @Option({ hidden: true, deprecated: "use -v" }) trace = false;
}

@Command({ aliases: ["x"], deprecated: true })
class Exec {
  @Argument({ type: t.path({ exists: "file" }), valueName: "script" }) file!: string;
  @Argument({ passthrough: true }) rest: string[] = [];
}

@Command({ name: "" })
class Open {
  @Argument({ type: t.list(t.bytes(), { max: 3 }) }) sizes: number[] = [];
  @Argument({ afterDashes: true }) paths: string[] = [];
}

@Command({ slashOptions: true, hidden: true })
class Then {
  @Unmatched({ match: /^-D/ }) defines: string[] = [];
  @Unmatched({ match: (word) => word.length > 3 }) others: string[] = [];
  @SubCommand(() => [Then, Exec], { repeat: true }) steps!: (Then | Exec)[];
}

@Command({
  name: "everything",
  description: "Use every property",
  version: "1.2.3",
  epilog: "That is all.",
  examples: ["everything 1MB", { command: "everything -vv", description: "Say more" }],
  abbreviations: true,
  envPrefix: "ALL",
  use: [
    {
      name: "configFile",
      files: { paths: ["~/.apprc.*"], formats: [{ name: "INI", extensions: [".ini"] }] },
      load: () => [],
    },
    { name: "tracing", options: [Tracing], commands: [{ name: "dump", description: "Dump the trace" }] },
  ],
})
export class Everything {
  @Option("-v", { count: true, local: true, description: "Say more" }) verbose = 0;
  @Option({ type: t.int({ min: 0, max: 511, base: 8, clamp: true }), once: true }) mode = 0o644;
  @Option({ type: t.uint64(), validate: () => undefined }) id = 1n;
  @Option({ type: t.number({ nonFinite: true }), valueFrom: "any", conflicts: "id" }) limit = Infinity;
  @Option({ type: t.choice({ Auto: "auto", On: "on" }, { ignoreCase: true }), implicit: "on" }) color =
    "auto";
  @Option({ type: t.list(t.string(), { separator: ",", variadic: true }) }) tags = ["a", "b c"];
  @Option({ type: t.tuple([t.int(), t.date()], { min: 1 }), valueName: ["n", "day"] }) since?: [
    number,
    Date?,
  ];
  @Option("-D", { type: t.map(t.json()), cliOnly: true }) data = new Map([["depth", { most: 2 }]]);
  @Option({ readOnly: true }) host = "localhost";

  @Option("--fast", { type: t.int(), value: 1 })
  @Option("--best", { value: 9 })
  level = 6;

  @Group([Token, Password], { optional: true, heading: "Login" }) login?: Token | Password;
  @Group(Proxy, { optional: true, repeat: true, prefix: "proxy-" }) proxies: Proxy[] = [];
  @Group(Editors, { joinable: true, rule: "atMostOne" }) editors!: Editors;

  @SubCommand([Open, lazy({ name: "then", description: "Chain steps", hidden: true }, async () => Then)], {
    default: Open,
  })
  command!: Open | Then;

  validate() {
    return undefined;
  }
}
