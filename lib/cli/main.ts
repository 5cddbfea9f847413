import { ExitRequest, run } from "../index";
import { under } from "../sandbox/redirect";
import { Argclass } from "./commands";
import { troubleOver } from "./generator";

// A loaded module may fail outside any call of ours. Node would then exit with 1, which is the answer of `check`.
process.on("uncaughtException", (error) => {
  // This is how the module's `process.exit` unwinds. The command that loaded it reports that.
  if (error instanceof ExitRequest) return;
  const { exitCode, text } = troubleOver(error);
  // To the real stderr, and not to the one that records what the module prints.
  under({}, () => process.stderr.write(`${text}\n`, () => process.exit(exitCode)));
});

// The module may have left a server or a timer running.
void run(Argclass).then((exitCode) => process.exit(exitCode));
