// program.ts with no compiler and no decorator syntax.
import {
  Argument,
  Command,
  decorate,
  Group,
  lazy,
  Option,
  run,
  sourceOf,
  SubCommand,
  t,
  toArgv,
} from "argclass";
import { completion } from "argclass/completion";
import { configFile } from "argclass/config";

class Tls {}
decorate(Tls, { cert: Option({ type: t.path({ exists: "file" }) }) });

class Base {
  dryRun = false;
}
decorate(Base, { dryRun: Option("-n", "--dry-run") });

class Serve extends Base {
  port = 8080;
  host = "localhost";
  tags = [];
  effort = 6;

  run({ parent, stdout }) {
    stdout.write(`${this.host} ${sourceOf(this, "port").kind} ${toArgv(parent(Site)).join(" ")}\n`);
  }
}
decorate(Serve, {
  port: Option("-p", "--port", { type: t.int({ min: 1 }), env: "PORT" }),
  host: Option(),
  tags: Option("--tag"),
  effort: [Option("--fast", { value: 1 }), Option("--best", { value: 9 })],
  tls: Group(Tls, { prefix: "tls-" }),
  root: Argument({ type: t.string() }),
});

class Build extends Base {
  run({ stdout }) {
    stdout.write(`build ${this.dryRun}\n`);
  }
}

class Site {
  verbose = 0;
}
decorate(
  Site,
  {
    verbose: Option("-v", { count: true }),
    command: SubCommand([Serve, lazy({ name: "build" }, async () => Build)]),
  },
  Command({ name: "site", version: "1.0.0", use: [configFile(), completion()] }),
);

for (const line of [
  "serve --prot 1 --tls-cert none www",
  "serve --help",
  "build -n",
  "serve -vvn --tag a --best --config site.json www",
]) {
  console.log(`exit ${await run(Site, line.split(" "), { env: {}, stderr: process.stdout })}`);
}
