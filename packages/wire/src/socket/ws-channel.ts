import { tooLarge } from "@endpoints-ts/core/internal";
import { ignore } from "../message/closable-stream.js";
import { fitsTimer } from "../timer.js";
import { Channel, type Side } from "./channel.js";

/** What is used of an open socket of the `ws` package, which this package does not import. */
export interface WsSocket {
  readonly bufferedAmount: number;
  readonly isPaused: boolean;
  send(data: string | Uint8Array | Blob, onWritten: () => void): void;
  close(code?: number, reason?: string): void;
  terminate(): void;
  ping(): void;
  pong(data: Uint8Array, mask: undefined, onWritten: () => void): void;
  pause(): void;
  resume(): void;
  on(event: "message", listener: (bytes: Uint8Array, isBinary: boolean) => void): unknown;
  on(event: "ping", listener: (data: Uint8Array) => void): unknown;
  on(event: "close", listener: (code: number, reason: Uint8Array) => void): unknown;
  on(event: "error", listener: () => void): unknown;
}

/** The settings that both ends have. */
export const socketDefaults = { buffer: 16_777_216, pingInterval: 30_000 } as const;

/** Throws for a setting that is no positive number. `Infinity` turns one off. */
export function checkSocketNumbers(numbers: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (!(value > 0)) throw new RangeError(`sockets.${name} must be above 0, or Infinity`);
  }
}

/** Writes that the system takes at once never yield, so a sending loop would starve all else. */
const SENDS_PER_TURN = 64;

/** Pings at each interval, and calls back when nothing at all came during a whole one. */
function heartbeat(
  ws: WsSocket,
  connection: { readonly bytesRead: number },
  interval: number,
  onSilence: () => void,
): void {
  if (!fitsTimer(interval)) return;
  let seen = -1;
  const timer = setInterval(() => {
    if (connection.bytesRead === seen && !ws.isPaused) return onSilence();
    // While the socket is paused for backpressure, pongs cannot arrive.
    seen = ws.isPaused ? -1 : connection.bytesRead;
    ws.ping();
  }, interval).unref();
  ws.on("close", () => clearInterval(timer));
}

/**
 * A peer that pings and never reads would pile up the pongs of `ws` without bound. The protocol
 * allows answering only the latest ping, so at most one pong waits here.
 */
function answerPings(ws: WsSocket): void {
  let latest: Uint8Array | undefined;
  const answer = (data: Uint8Array): void =>
    ws.pong(data, undefined, () => {
      if (latest && latest !== data) answer(latest);
      else latest = undefined;
    });
  ws.on("ping", (data) => {
    if (!latest) answer(data);
    latest = data;
  });
}

/** A channel over a socket of the `ws` package, on either end. Make it with `autoPong` off. */
export function wsChannel(
  ws: WsSocket,
  connection: { readonly bytesRead: number },
  pingInterval: number,
  side: Side,
): Channel {
  const close = ws.close.bind(ws);
  let sends = 0;
  const channel = new Channel(
    {
      send: (data) =>
        new Promise((resolve) =>
          ws.send(data, () => (++sends % SENDS_PER_TURN ? resolve() : setImmediate(resolve))),
        ),
      unsent: () => ws.bufferedAmount,
      close,
      setPaused(isPaused) {
        if (isPaused !== ws.isPaused) ws[isPaused ? "pause" : "resume"]();
      },
    },
    side,
  );
  const reasons: Record<number, string> = {
    1007: "message: is not valid UTF-8",
    1009: `message: ${tooLarge(side.messages.limit, "limits.item or maxBytes")}`,
  };
  // ws calls this itself: with a code alone to refuse a frame, for which the peer deserves a
  // reason, and otherwise to echo the peer's close, well before the connection has ended.
  ws.close = (code, reason) => {
    if (code !== undefined && reason === undefined) {
      return channel.fail("invalid", code, reasons[code] ?? "a frame breaks the protocol");
    }
    close(code, reason);
    channel.onClosed(code ?? 1005, `${reason ?? ""}`);
  };
  ws.on("message", (bytes, isBinary) => channel.receive({ bytes, isBinary }));
  ws.on("close", (code, reason) => channel.onClosed(code, new TextDecoder().decode(reason)));
  // Each error is followed by a close.
  ws.on("error", ignore);
  answerPings(ws);
  heartbeat(ws, connection, pingInterval, () => {
    channel.onClosed(1006, `no answer to a ping in ${pingInterval} ms (sockets.pingInterval)`);
    ws.terminate();
  });
  return channel;
}
