import { connect, type Socket } from "node:net";
import { parseMessage, printMessage, type RawHeaders, type RawMessage } from "./message.js";

export interface RawResponse extends RawMessage {
  readonly status: number;
  /** The body parsed, or `undefined` if it is not JSON. */
  readonly json: unknown;
}

/** A request on a socket of its own, which the test may go on writing to, pause or cut. */
export interface RawCall {
  readonly socket: Socket;
  /** What has arrived so far, once the head is whole. */
  received(): RawResponse | undefined;
  /** All of the response, or as much as came before the connection closed. */
  readonly response: Promise<RawResponse>;
}

function parseResponse(bytes: Buffer): RawResponse | undefined {
  const message = parseMessage(bytes);
  if (message === undefined) return undefined;
  const status = Number(message.line.split(" ")[1]);
  try {
    return { ...message, status, json: JSON.parse(message.text) };
  } catch {
    return { ...message, status, json: undefined };
  }
}

/** Writes a request such as `"GET /books/%E9"` byte for byte, and leaves its socket open. */
export function openRaw(
  url: string,
  request: string,
  headers: RawHeaders = {},
  body?: string | Uint8Array,
): RawCall {
  const { host, hostname, port } = new URL(url);
  const socket = connect({ host: hostname, port: Number(port), noDelay: true });
  const chunks: Buffer[] = [];
  const received = (): RawResponse | undefined => parseResponse(Buffer.concat(chunks));
  socket.on("data", (data) => chunks.push(data));
  // A reset after the answer is the server's right, and one before it rejects below.
  socket.on("error", () => {});
  const response = new Promise<RawResponse>((resolve, reject) =>
    socket.on("close", () => {
      const whole = received();
      if (whole) resolve(whole);
      else reject(new Error(`${request} got no response`));
    }),
  );
  response.catch(() => {});
  const all = { host, connection: "close", ...headers };
  socket.write(printMessage(`${request} HTTP/1.1`, all, body));
  return { socket, received, response };
}

/** Sends a request such as `"GET /books/%E9"` byte for byte, and reads the whole response. */
export function rawRequest(...request: Parameters<typeof openRaw>): Promise<RawResponse> {
  return openRaw(...request).response;
}
