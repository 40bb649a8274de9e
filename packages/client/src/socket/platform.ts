import { schemesIn } from "@endpoints-ts/core/interpreter";
import { Channel, type HeaderMap, headerIn, type Side } from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import type { Transport, TransportRequest } from "../transport.js";
import { bodyOfSocket, type Handshake, PROTOCOL_HEADER, protocolsOf } from "./connect.js";

/** A browser has no event for room to send, so a sender that is this far ahead polls. */
const HIGH_WATER = 65_536;

/** A described header or a credential must not be dropped in silence. */
function refuseHeaders(
  { operation, headers }: TransportRequest,
  described: readonly string[],
): void {
  const needed = [
    ...described,
    ...operation.auth
      .flatMap(schemesIn)
      .map((way) => (way.kind === "apiKey" ? way.in === "header" && way.key : "authorization")),
  ];
  const name = needed.find(
    (each) =>
      each && each.toLowerCase() !== PROTOCOL_HEADER && headers[each.toLowerCase()] !== undefined,
  );
  if (!name) return;
  const advice = "use a cookie or a query parameter";
  throw new CallError("request", [
    `a browser's WebSocket cannot send the header ${name}; ${advice}`,
  ]);
}

function channelOver(ws: WebSocket, side: Side): Channel {
  const encoder = new TextEncoder();
  const channel = new Channel(
    {
      async send(data) {
        ws.send(data as string | Uint8Array<ArrayBuffer>);
        while (ws.readyState === ws.OPEN && ws.bufferedAmount > Math.min(HIGH_WATER, side.buffer)) {
          await new Promise((resolve) => setTimeout(resolve, 4));
        }
        // Nothing else would let a sending loop yield to the event that tells of the close.
        if (ws.readyState !== ws.OPEN) await channel.socket.closed;
      },
      unsent: () => ws.bufferedAmount,
      // A page may not use the protocol's own codes, so 1007 goes as 4007.
      close: (code, reason) => ws.close(code > 1000 && code < 3000 ? code + 3000 : code, reason),
    },
    side,
  );
  ws.onmessage = ({ data }) => {
    const isBinary = typeof data !== "string";
    channel.receive({ bytes: isBinary ? new Uint8Array(data) : encoder.encode(data), isBinary });
  };
  ws.onclose = ({ code, reason }) => channel.onClosed(code, reason);
  return channel;
}

/** Connects with the platform's `WebSocket`, which hides the answer to a failed handshake. */
export async function connectOnPlatform(
  request: TransportRequest,
  side: Side,
  http: Transport,
  describedHeaders: readonly string[],
): Promise<Handshake> {
  const { url, signal } = request;
  refuseHeaders(request, describedHeaders);
  if (signal?.aborted) throw signal.reason;
  const ws = new WebSocket(
    new URL(url, globalThis.location?.href).href.replace(/^http/, "ws"),
    protocolsOf(request.headers),
  );
  ws.binaryType = "arraybuffer";
  const abandon = (): void => ws.close();
  signal?.addEventListener("abort", abandon);
  const channel = await new Promise<Channel | undefined>((resolve) => {
    ws.onopen = () => resolve(channelOver(ws, side));
    ws.onerror = () => resolve(undefined);
  });
  signal?.removeEventListener("abort", abandon);
  if (channel) {
    const body = bodyOfSocket(channel);
    const headers: HeaderMap = ws.protocol ? { [PROTOCOL_HEADER]: ws.protocol } : {};
    return {
      status: 101,
      header: (name) => headerIn(headers, name),
      headers: () => headers,
      body,
      channel,
    };
  }
  // The same request without an upgrade gets the same refusal, and that one can be read.
  const response = await http.send(request);
  if (response.status !== 426) return response;
  response.body.cancel();
  const causes = "the server's sockets.origins, a proxy or the page's CSP may not allow it";
  throw new CallError("network", [`the WebSocket handshake failed; ${causes}`]);
}
