// Types, help and what is required all come from the source. explicit.ts is the same program without the transform.
import { Argument, Command, Option, SubCommand, t } from "argclass/auto";
import { Strategy, type Region } from "./targets.js";

/**
 * Put a build into service
 *
 * @example deploy release shop --build 41 -r eu -r us
 */
class Release {
  /** Service to release */
  @Argument() service!: string;
  /** Number of the build */
  @Option({ type: t.int({ min: 1 }) }) build!: number;
  /** Where to release it */
  @Option("-r", "--region") regions: Region[] = ["eu"];
  /** How to replace the old build */
  @Option() strategy = Strategy.Rolling;
  /** The fewest and the most instances */
  @Option() scale?: [min: number, max?: number];
  /** Variables for the service */
  @Option("-e", "--env") env = new Map<string, string>();
  /**
   * Skip the health check
   * @deprecated it is always run
   */
  @Option() force = false;

  run() {
    const { service, build, regions, strategy, scale = [1], env } = this;
    console.log(
      `${service} #${build} to ${regions.join("+")}, ${strategy}, x${scale.join("-")}`,
      ...env.keys(),
    );
  }
}

/** Show past releases */
class History {
  /** Only this service */
  @Argument() service?: string;
  /** Only from this day on */
  @Option() since?: Date;

  run() {
    console.log(`${this.service ?? "all"} since ${this.since?.getUTCFullYear() ?? "ever"}`);
  }
}

/** Release services */
@Command({ name: "deploy" })
export class Deploy {
  /** How much to say */
  @Option("-l", "--log") log: "debug" | "info" = "info";
  /** Address of the cluster */
  @Option({ env: "DEPLOY_URL" }) cluster?: URL;
  @SubCommand([Release, History]) command!: Release | History;
}
