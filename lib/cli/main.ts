import { run } from "../index";
import { Argclass } from "./commands";

// A loaded module may have left a server or a timer running.
void run(Argclass).then((exitCode) => process.exit(exitCode));
