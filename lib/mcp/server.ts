/** The server, from its start until the client closes stdin. */
import { Readable, Writable } from "node:stream";
import type { CallToolResult } from "@modelcontextprotocol/server";
import { printable, quote } from "../common/escape";
import { exit, type ExitRequest, type Io, type UsageError } from "../index";
import { under } from "../sandbox/redirect";
import { checkOptions, type Host } from "../seam/index";
import { callTool } from "./call/call";
import { isolateCalls } from "./call/isolation";
import { loadLibrary, type Library } from "./library";
import type { Wording } from "./messages";
import { catalogueOf, type Catalogue } from "./tools";

/** How long the calls that a closing client has cancelled may take to clean up. */
const GRACE_MS = 2000;

export async function serve(host: Host, messages: Wording): Promise<ExitRequest | UsageError> {
  const fail = (message: string) => exit(1, `${messages.error} ${message}`);
  const library = loadLibrary();
  if (!library) return fail(messages.needsPackage("@modelcontextprotocol/server"));
  const streams = streamsOf(host.io);
  // Before any command is loaded: a lazy module or a plugin that printed to stdout would break the protocol.
  const release = isolateCalls(host.io.stderr ?? process.stderr, messages);
  try {
    const stop = await checkOptions(host);
    if (stop) return stop;
    const catalogue = await catalogueOf(host, messages);
    if (!catalogue.tools.size) return fail(messages.noTools);
    await answerUntilClosed(library, streams, catalogue);
    return exit(0);
  } finally {
    release();
  }
}

function streamsOf({ stdin = process.stdin, stdout = process.stdout }: Io): [Readable, Writable] {
  const write = stdout.write.bind(stdout);
  const replies = new Writable({
    decodeStrings: false,
    write(text: string, _, done) {
      under({}, () => write(text));
      done();
    },
  });
  // Each reply that waits its turn listens on the stream.
  replies.setMaxListeners(0);
  return [stdin instanceof Readable ? stdin : Readable.from(stdin, { objectMode: false }), replies];
}

async function answerUntilClosed(
  { McpServer, ProtocolError, ProtocolErrorCode, serveStdio, StdioServerTransport }: Library,
  streams: [Readable, Writable],
  catalogue: Catalogue,
): Promise<void> {
  const { host, tools, messages } = catalogue;
  const { name, version = "0.0.0", model } = host.root;
  const running = new Set<Promise<CallToolResult>>();
  const makeServer = () => {
    const product = new McpServer({ name, version }, { instructions: model.settings.description });
    // The library's own tools would check a call against its schema first, and so hide the other issues.
    const { server } = product;
    server.registerCapabilities({ tools: {} });
    server.setRequestHandler("tools/list", () => ({
      tools: [...tools.values()].map(({ listing }) => listing),
    }));
    server.setRequestHandler("tools/call", ({ params }, { mcpReq: { signal } }) => {
      const tool = tools.get(params.name);
      if (!tool)
        throw new ProtocolError(ProtocolErrorCode.InvalidParams, messages.unknownTool(quote(params.name)));
      const call = callTool(catalogue, tool, params.arguments ?? {}, signal);
      running.add(call);
      return call.finally(() => running.delete(call));
    });
    return product;
  };
  const transport = new StdioServerTransport(...streams);
  const onerror = ({ message }: Error) =>
    (host.io.stderr ?? process.stderr).write(`${messages.warning} ${printable(message)}\n`);
  const connection = serveStdio(makeServer, { transport, onerror });
  await new Promise<void>((closed) => {
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      closed();
    };
    streams[0].once("end", closed);
    host.io.signal?.addEventListener("abort", () => closed(), { once: true });
  });
  await connection.close();
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([Promise.all(running), new Promise((over) => (timer = setTimeout(over, GRACE_MS)))]);
  clearTimeout(timer);
}
