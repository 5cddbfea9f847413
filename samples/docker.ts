// The command line of docker run: whatever follows the image belongs to the container. Prints what it parsed.
import { Argument, Command, Group, Option, parseOrExit, SubCommand, t } from "argclass";

const RESTART_POLICY = /^(no|always|unless-stopped|on-failure(:\d+)?)$/;

export class Health {
  @Option({ type: t.string(), description: "The command that checks it" }) cmd?: string;
  @Option({ type: t.duration(), description: "The time between checks" }) interval = 30_000;
  @Option({ type: t.int({ min: 0 }), description: "Failures in a row that make it unhealthy" }) retries = 3;
}

export class Resources {
  @Option("-m", "--memory", { type: t.bytes(), description: "The most memory" }) memory?: number;
  @Option({ type: t.number({ min: 0 }), description: "How many processors" }) cpus?: number;
}

@Command({ description: "Start a container from an image", examples: ["docker run -it --rm ubuntu ls -l /"] })
export class Run {
  @Option("-d", "--detach", { description: "Run in the background" }) detach = false;
  @Option("-i", "--interactive", { description: "Keep standard input open" }) interactive = false;
  @Option("-t", "--tty", { description: "Give it a terminal" }) tty = false;
  @Option("--rm", { description: "Remove it when it exits" }) remove = false;
  @Option({ type: t.string(), description: "What to call it" }) name?: string;
  @Option("-h", "--hostname", { type: t.string(), description: "Its host name" }) hostname?: string;
  @Option("-u", "--user", { type: t.string(), description: "Who to run as" }) user?: string;
  @Option("-w", "--workdir", { type: t.string(), description: "Where to start" }) workdir?: string;
  @Option("-e", "--env", { valueName: "name=value", description: "Set a variable" }) env: string[] = [];
  @Option("-p", "--publish", { valueName: "ports", description: "Publish a port" }) publish: string[] = [];
  @Option("-v", "--volume", { valueName: "mount", description: "Mount a volume" }) volumes: string[] = [];
  @Option("--network", "--net", { type: t.string(), description: "The network to join" }) network?: string;
  @Option({ type: t.string(), valueFrom: "any", description: "Replace the image's own" }) entrypoint?: string;

  @Option({ type: t.choice(["always", "missing", "never"]), description: "When to fetch the image" })
  pull: "always" | "missing" | "never" = "missing";

  @Option({
    valueName: "policy",
    description: "When to start it again",
    validate: (policy) =>
      RESTART_POLICY.test(policy) ? undefined : "expected no, always, unless-stopped or on-failure[:n]",
  })
  restart = "no";

  @Group(Resources, { heading: "Resources" }) resources!: Resources;
  @Group(Health, { prefix: "health-", heading: "Health check" }) health!: Health;

  @Argument({ type: t.string(), description: "The image to run" }) image!: string;
  @Argument({ passthrough: true, description: "The command to run in it" }) command: string[] = [];

  validate(): string | undefined {
    return this.remove && this.restart !== "no"
      ? "a container that restarts cannot also have --rm"
      : undefined;
  }
}

@Command({ description: "Manage containers" })
export class Container {
  @SubCommand([Run]) command!: Run;
}

@Command({ name: "docker", description: "Run programs in containers" })
export class Docker {
  @Option("-H", "--host", {
    type: t.string(),
    env: "DOCKER_HOST",
    local: true,
    description: "The daemon to use",
  })
  host?: string;

  @Option("-D", "--debug", { local: true, description: "Say what is being done" })
  debug = false;

  @SubCommand([Run, Container])
  command!: Run | Container;
}

if (require.main === module) console.dir(parseOrExit(Docker), { depth: null });
