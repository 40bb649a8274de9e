import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { parseMessage, printMessage, type RawHeaders, type RawMessage } from "./message.js";

/** Gives the bytes to answer with, after which the connection closes, or takes over the socket. */
export type Script = (request: RawMessage, socket: Socket) => Uint8Array | void | Promise<void>;

/** A server that knows nothing of the library: it records requests and says what it is told to. */
export interface ScriptedServer {
  readonly url: string;
  /** Every whole request so far. */
  readonly requests: RawMessage[];
  /** Replaces the script, and forgets the requests so far. */
  answer(script: Script | Uint8Array): void;
  close(): Promise<void>;
}

/** The bytes of a response that closes its connection. */
export function reply(
  status: number,
  headers: RawHeaders = {},
  body?: string | Uint8Array,
): Buffer {
  return printMessage(`HTTP/1.1 ${status} Scripted`, { connection: "close", ...headers }, body);
}

export async function scriptedServer(
  script: Script | Uint8Array = reply(204),
): Promise<ScriptedServer> {
  const requests: RawMessage[] = [];
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    let bytes = Buffer.alloc(0);
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
    // Clients under test abort on purpose.
    socket.on("error", () => {});
    socket.on("data", (data) => {
      bytes = Buffer.concat([bytes, data]);
      const request = parseMessage(bytes);
      if (!request?.isComplete) return;
      bytes = Buffer.alloc(0);
      requests.push(request);
      const answer = typeof script === "function" ? script(request, socket) : script;
      if (answer instanceof Uint8Array) socket.end(answer);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    answer(next) {
      script = next;
      requests.length = 0;
    },
    async close() {
      const closed = once(server.close(), "close");
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
