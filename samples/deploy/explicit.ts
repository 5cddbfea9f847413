// deploy.ts with every setting written out, so that any compiler can build it.
import { Argument, Command, Option, SubCommand, t } from "argclass";
import { REGIONS, Strategy, type Region } from "./targets.js";

@Command({
  description: "Put a build into service",
  examples: ["deploy release shop --build 41 -r eu -r us"],
})
class Release {
  @Argument({ type: t.string(), description: "Service to release" }) service!: string;
  @Option({ type: t.int({ min: 1 }), required: true, description: "Number of the build" }) build!: number;
  @Option("-r", "--region", { type: t.list(t.choice(REGIONS)), description: "Where to release it" })
  regions: Region[] = ["eu"];
  @Option({ type: t.choice(Strategy), description: "How to replace the old build" })
  strategy = Strategy.Rolling;
  @Option({
    type: t.tuple([t.number(), t.number()], { min: 1 }),
    description: "The fewest and the most instances",
  })
  scale?: [min: number, max?: number];
  @Option("-e", "--env", { type: t.map(t.string()), description: "Variables for the service" })
  env = new Map<string, string>();
  @Option({ description: "Skip the health check", deprecated: "it is always run" }) force = false;

  run() {
    const { service, build, regions, strategy, scale = [1], env } = this;
    console.log(
      `${service} #${build} to ${regions.join("+")}, ${strategy}, x${scale.join("-")}`,
      ...env.keys(),
    );
  }
}

@Command({ description: "Show past releases" })
class History {
  @Argument({ type: t.string(), optional: true, description: "Only this service" }) service?: string;
  @Option({ type: t.date(), description: "Only from this day on" }) since?: Date;

  run() {
    console.log(`${this.service ?? "all"} since ${this.since?.getUTCFullYear() ?? "ever"}`);
  }
}

@Command({ name: "deploy", description: "Release services" })
export class Deploy {
  @Option("-l", "--log", { type: t.choice(["debug", "info"]), description: "How much to say" })
  log: "debug" | "info" = "info";
  @Option({ type: t.url(), env: "DEPLOY_URL", description: "Address of the cluster" }) cluster?: URL;
  @SubCommand([Release, History]) command!: Release | History;
}
