import type { Socket as Connection } from "node:net";
import type { Socket } from "@endpoints-ts/core";
import { type Channel, ignore, type Messages, startTimer, wsChannel } from "@endpoints-ts/wire";
import type { WebSocket } from "ws";
import { refusalAskedBy } from "../../pipeline/status-error.js";
import { Refusal } from "../../refusal.js";
import type { SocketSettings } from "./options.js";

/** The function that a socket's handler returns. */
export type Session = (socket: Socket<unknown, unknown>) => unknown;

/** What a session is run with. */
export interface Stage {
  readonly ws: WebSocket;
  readonly connection: Connection;
  readonly messages: Messages;
  readonly settings: SocketSettings;
  readonly log: (error: unknown) => void;
  readonly onEnd: () => void;
}

/** The socket ended badly. That is the peer's doing or is logged already, so it may go uncaught. */
class SocketError extends Error {
  override readonly name: string = "SocketError";
}

const INTERNAL = "Internal Server Error";

/** Runs a handler's function on an open socket, and closes the socket when the function ends. */
export function runSession(session: Session, stage: Stage): Channel {
  const { ws, settings, log } = stage;
  const { idleTimeout, buffer } = settings;
  const closeIdle = (): void =>
    channel.close(1001, `idle for ${idleTimeout} ms (sockets.idleTimeout)`);
  const idle = startTimer(closeIdle, idleTimeout);
  let hasEnded = false;
  const channel = wsChannel(ws, stage.connection, settings.pingInterval, {
    messages: {
      ...stage.messages,
      read(frame) {
        idle?.refresh();
        try {
          return stage.messages.read(frame);
        } catch (error) {
          log(error);
          return { code: 1011, why: INTERNAL };
        }
      },
    },
    buffer,
    // A browser says 1001 when its page is left, which is how most sockets end.
    cleanCodes: [1000, 1001, 1005],
    errorOf(fault, message, cause) {
      if (fault !== "unsendable") return new SocketError(message);
      const error = new SocketError(`A socket's message does not fit: ${message}`, { cause });
      log(error);
      channel.close(1011, INTERNAL, () => error);
      return error;
    },
    onEnd() {
      hasEnded = true;
      clearTimeout(idle);
      stage.onEnd();
    },
  });
  const send = (message: unknown): Promise<void> => {
    if (!hasEnded) idle?.refresh();
    const sent = channel.socket.send(message);
    // An invalid message is logged above. A send that nobody awaits must not stop the process.
    sent.catch(ignore);
    return sent;
  };

  (async () => session({ ...channel.socket, send }))().then(
    () => channel.close(1000, ""),
    (error) => {
      if (error instanceof Refusal) return channel.close(1008, error.message);
      const asked = refusalAskedBy(error);
      if (asked && asked.status < 500) return channel.close(1008, asked.message);
      const isAbandoned = hasEnded && error instanceof Error && error.name === "AbortError";
      if (!(error instanceof SocketError) && !isAbandoned) log(error);
      channel.close(1011, INTERNAL);
    },
  );
  return channel;
}
