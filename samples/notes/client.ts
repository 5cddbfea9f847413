import { existsSync, readFileSync, writeFileSync } from "node:fs";

/** The server refused a request, or could not be reached. */
export class ServerError extends Error {}

/** Talks to a notes server, and remembers the login between runs. */
export class Client {
  constructor(private readonly sessionFile: string) {}

  get isLoggedIn(): boolean {
    return existsSync(this.sessionFile);
  }

  async logIn(server: URL, token: string): Promise<string> {
    const user = await (await send({ server: server.href, token }, "user")).text();
    writeFileSync(this.sessionFile, JSON.stringify({ server, token }), { mode: 0o600 });
    return user;
  }

  request(path: string, init?: RequestInit): Promise<Response> {
    return send(JSON.parse(readFileSync(this.sessionFile, "utf8")) as Session, path, init);
  }
}

interface Session {
  server: string;
  token: string;
}

async function send({ server, token }: Session, path: string, init?: RequestInit): Promise<Response> {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(new URL(path, server), { ...init, headers }).catch((error: unknown) => {
    throw init?.signal?.aborted ? error : new ServerError(`cannot reach ${server}`);
  });
  if (!response.ok) throw new ServerError(`the server says ${response.status} ${response.statusText}`);
  return response;
}
