// A client for a notes server: a login, a guard, an injected client, a long download, and a deletion that asks.
import { Around, Command, exit, SubCommand, type CommandContext } from "argclass";
import { prompts } from "argclass/prompt";
import { ServerError, type Client } from "./client";
import { Backup, Delete, Login, Put } from "./commands";

@Command({
  name: "notes",
  description: "Keep notes on a server",
  version: "1.0.0",
  versionNames: ["-v", "--version"],
  helpWhenEmpty: true,
  use: [prompts()],
})
export class Notes {
  @SubCommand([Login, Put, Backup, Delete]) command!: Login | Put | Backup | Delete;

  constructor(private readonly client: Client) {}

  @Around()
  requireLogin(next: () => Promise<unknown>, { command }: CommandContext): unknown {
    return this.client.isLoggedIn || command instanceof Login
      ? next()
      : exit(4, "error: run 'notes login' first");
  }

  @Around()
  async explainFailures(next: () => Promise<unknown>): Promise<unknown> {
    try {
      return await next();
    } catch (error) {
      if (error instanceof ServerError) return exit(1, `error: ${error.message}`);
      throw error;
    }
  }
}
