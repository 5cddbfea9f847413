// The smallest use: one class, one call.
import { Argument, Option, parseOrExit, t } from "argclass";

export class Settings {
  @Argument({ description: "Who to greet" }) name = "world";
  @Option("-n", "--times", { type: t.int({ min: 1, max: 10 }), description: "How often" }) times = 1;
  @Option({ description: "Use capitals" }) shout = false;
}

if (require.main === module) {
  const { name, times, shout } = parseOrExit(Settings);
  const greeting = `Hello, ${name}!\n`.repeat(times);
  process.stdout.write(shout ? greeting.toUpperCase() : greeting);
}
