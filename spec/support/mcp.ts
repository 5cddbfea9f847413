import { PassThrough } from "node:stream";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { run } from "argclass";

export const REVISIONS = ["2025-11-25", "2026-07-28"];

function newClient(revision) {
  const mode = revision === REVISIONS[0] ? "legacy" : { pin: revision };
  const client = new Client({ name: "spec", version: "1.0.0" }, { versionNegotiation: { mode } });
  const call = (name, values = {}, options = undefined) =>
    client.callTool({ name, arguments: values }, options);
  return Object.assign(client, { call, log: "", errors: [] });
}

/** The official client, connected to a program that it has started. `log` is the server's stderr. */
export async function connect(program, { words = ["mcp"], revision = REVISIONS[0], ...place } = {}) {
  const client = newClient(revision);
  const args = [program, ...words];
  const transport = new StdioClientTransport({ command: process.execPath, args, stderr: "pipe", ...place });
  transport.stderr.on("data", (chunk) => (client.log += chunk));
  client.onerror = (error) => client.errors.push(error);
  await client.connect(transport);
  return client;
}

/** Serves a class in this process for as long as `use` takes. */
export async function served(command, use, { words = ["mcp"], ...io } = {}) {
  const client = newClient(REVISIONS[0]);
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  const stderr = { write: (text) => (client.log += text) };
  const running = run(command, words, { env: {}, ...io, stdin, stdout, stderr });
  const ended = running.then((code) =>
    Promise.reject(new Error(`the server ended with ${code}: ${client.log}`)),
  );
  try {
    // That transport only frames messages on two streams, so it serves for either end.
    await Promise.race([client.connect(new StdioServerTransport(stdout, stdin)), ended]);
    return await use(client);
  } finally {
    stdin.end();
    await running;
  }
}

export const textOf = ({ content }) => content.map(({ text }) => text).join("\n");

/** The code of each issue of a refused call, by field. */
export const issuesOf = ({ structuredContent }) =>
  Object.fromEntries(structuredContent.issues.map(({ field, code }) => [field, code]));
