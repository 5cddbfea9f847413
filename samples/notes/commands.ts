import { Argument, Command, Option, t, type CommandContext } from "argclass";
import { confirm } from "argclass/prompt";
import type { Client } from "./client";

abstract class ClientCommand {
  constructor(protected readonly client: Client) {}
}

@Command({ description: "Log in to a server", examples: ["notes login https://notes.example.com"] })
export class Login extends ClientCommand {
  @Argument({ type: t.url(), prompt: "Address of the server" })
  server!: URL;

  @Option({
    type: t.string(),
    required: true,
    secret: true,
    prompt: true,
    env: "NOTES_TOKEN",
    description: "Access token",
  })
  token!: string;

  async run({ stderr }: CommandContext): Promise<void> {
    stderr.write(`Logged in as ${await this.client.logIn(this.server, this.token)}\n`);
  }
}

@Command({ description: "Store a note" })
export class Put extends ClientCommand {
  @Argument({ type: t.string() }) name!: string;
  @Argument({ type: t.input() }) text = t.input().parse("-");

  async run(): Promise<void> {
    await this.client.request(`notes/${encodeURIComponent(this.name)}`, {
      method: "PUT",
      body: await this.text.text(),
    });
  }
}

@Command({ description: "Download every note" })
export class Backup extends ClientCommand {
  @Option("-o", "--output", { type: t.output() }) output = t.output().parse("-");

  async run({ signal, stderr }: CommandContext): Promise<void> {
    try {
      const { body } = await this.client.request("backup", { signal });
      stderr.write("Downloading\n");
      await this.output.write(body ?? "");
    } finally {
      // The server allows one backup at a time.
      await this.client.request("backup", { method: "DELETE" });
    }
  }
}

@Command({ description: "Delete a note" })
export class Delete extends ClientCommand {
  @Argument({ type: t.string() }) name!: string;

  async run(context: CommandContext): Promise<number> {
    if (!(await confirm(context, `Delete ${this.name}?`))) return 1;
    await this.client.request(`notes/${encodeURIComponent(this.name)}`, { method: "DELETE" });
    return 0;
  }
}
