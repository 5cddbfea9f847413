import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, RequestListener } from "node:http";
import { UsageError, type Output } from "argclass";
import { variables, type Variables } from "argclass/config";
import { Cache } from "./cache";
import { log } from "./log";
import type { Service } from "./service";

type Reply = [status: number, body: string | Buffer];

const NOT_FOUND: Reply = [404, "Not found\n"];
const TOO_LARGE: Reply = [413, "Too large\n"];
const LONGEST_SETTING = 4096;

export function handlerFor(service: Service, stderr: Output): RequestListener {
  const cache = new Cache(service.cache);
  const settings = variables(service);
  // The port is bound by now, and a request must not choose which file is written to.
  for (const name of ["port", "log-file"]) settings.get(name)?.lock();
  for (const setting of settings) setting.onChange(() => log(`${setting.name} = ${setting.text}`, stderr));

  async function reply(request: IncomingMessage): Promise<Reply> {
    const [, area, name = ""] = /^\/(values|settings)(?:\/(.+))?$/.exec(request.url ?? "") ?? [];
    if (!area) return NOT_FOUND;
    if (request.method !== "GET" && request.method !== "PUT") return [405, "Use GET or PUT\n"];
    if (area === "settings")
      return isAdmin(request, service.adminToken)
        ? administer(request, settings, name)
        : [403, "Forbidden\n"];
    const value = request.method === "GET" ? cache.get(name) : await bodyOf(request, service.cache.valueSize);
    if (request.method === "GET") return value ? [200, value] : NOT_FOUND;
    if (value) cache.set(name, value);
    return value ? [204, ""] : TOO_LARGE;
  }

  return (request, response) => {
    reply(request)
      .then(([status, body]) => {
        response.writeHead(status, Object.fromEntries(service.headers)).end(body);
        log(`${request.method} ${request.url} ${status}`, stderr);
      })
      .catch((error: unknown) => {
        stderr.write(`service: ${String(error)}\n`);
        if (!response.writableEnded) response.destroy();
      });
  };
}

async function administer(request: IncomingMessage, settings: Variables, name: string): Promise<Reply> {
  const chosen = name ? [settings.get(name) ?? []].flat() : settings;
  if (!chosen[0] || (request.method === "PUT" && !name)) return NOT_FOUND;
  if (request.method === "PUT") {
    const body = await bodyOf(request, LONGEST_SETTING);
    if (!body) return TOO_LARGE;
    try {
      chosen[0].set(body.toString());
    } catch (error) {
      if (error instanceof UsageError) return [400, error.text];
      throw error;
    }
  }
  return [200, chosen.map((setting) => `${setting.name} = ${setting.text ?? ""}\n`).join("")];
}

function isAdmin({ headers }: IncomingMessage, token: string | undefined): boolean {
  const digest = (text = "") => createHash("sha256").update(text).digest();
  return token !== undefined && timingSafeEqual(digest(headers.authorization), digest(`Bearer ${token}`));
}

/** The body, unless it is longer than `limit`. */
async function bodyOf(request: AsyncIterable<Buffer>, limit: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= limit) chunks.push(chunk);
  return size <= limit ? Buffer.concat(chunks) : undefined;
}
