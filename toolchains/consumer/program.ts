// The program that every toolchain builds. What it prints must equal expected.txt.
import {
  Argument,
  Command,
  Group,
  lazy,
  Option,
  run,
  sourceOf,
  SubCommand,
  t,
  toArgv,
  type RunContext,
} from "argclass";
import { completion } from "argclass/completion";
import { configFile } from "argclass/config";

class Tls {
  @Option({ type: t.path({ exists: "file" }) }) cert?: string;
}

class Base {
  @Option("-n", "--dry-run") dryRun = false;
}

@Command({ name: "serve" })
class Serve extends Base {
  @Option("-p", "--port", { type: t.int({ min: 1 }), env: "PORT" }) readonly port: number = 8080;
  @Option() private host = "localhost";
  @Option("--tag") tags: string[] = [];
  @Option("--fast", { value: 1 }) @Option("--best", { value: 9 }) effort = 6;
  @Group(Tls, { prefix: "tls-" }) tls!: Tls;
  @Argument({ type: t.string() }) root!: string;

  run({ parent, stdout }: RunContext): void {
    const site = parent(Site);
    stdout.write(`${this.host} ${sourceOf(this as Serve, "port").kind} ${toArgv(site).join(" ")}\n`);
  }
}

class Build extends Base {
  run({ stdout }: RunContext): void {
    stdout.write(`build ${this.dryRun}\n`);
  }
}

@Command({ name: "site", version: "1.0.0", use: [configFile(), completion()] })
class Site {
  @Option("-v", { count: true }) verbose = 0;
  @SubCommand([Serve, lazy({ name: "build" }, async () => Build)]) command!: Serve | Build;
}

async function main(): Promise<void> {
  for (const line of [
    "serve --prot 1 --tls-cert none www",
    "serve --help",
    "build -n",
    "serve -vvn --tag a --best --config site.json www",
  ]) {
    console.log(`exit ${await run(Site, line.split(" "), { env: {}, stderr: process.stdout })}`);
  }
}
void main();
