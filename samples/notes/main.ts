import { homedir } from "node:os";
import { join } from "node:path";
import { run } from "argclass";
import { Client } from "./client";
import { Notes } from "./notes";

const client = new Client(join(homedir(), ".notes-session.json"));

void run(Notes, undefined, { create: (type) => new type(client) });
