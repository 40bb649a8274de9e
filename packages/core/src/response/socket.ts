import { socketCode } from "../body/code/socket.js";
import { describeEntity, type Entity } from "../body/entity.js";
import { withCode } from "../model/code.js";
import type { Extended, ResponseDocs } from "../model/docs.js";
import type { ReceivedValue, SentValue, Slots, Views } from "../model/slots.js";
import { describeResponse, response, type StatusResponse } from "./response.js";

/** How a WebSocket ended. */
export interface SocketClose {
  readonly code: number;
  readonly reason: string;
}

/** One end of a WebSocket. `for await` reads its messages until it closes. */
export interface Socket<Incoming, Outgoing> extends AsyncIterable<Incoming> {
  /** Checks and sends a message. Await it to keep pace with a slow peer. */
  send(message: Outgoing): Promise<void>;
  /** Starts the closing handshake, by default with code 1000. */
  close(code?: number, reason?: string): void;
  /** Resolves when the socket has closed, for any reason. */
  readonly closed: Promise<SocketClose>;
}

/**
 * An upgrade to a WebSocket, as the response to a GET. Messages are `json`, `text` or `bytes`.
 * The handler returns a function that takes the socket, which closes when that function ends.
 *
 * @example
 * endpoint(get(path("chat")), webSocket({ fromClient: json(Say), fromServer: json(Said) }))
 */
export function webSocket<Up extends Slots, Down extends Slots>(
  messages: { readonly fromClient: Entity<Up>; readonly fromServer: Entity<Down> },
  docs?: Extended<ResponseDocs>,
): StatusResponse<
  101,
  [
    socket: Views<
      (socket: Socket<ReceivedValue<Up>, SentValue<Down>>) => Promise<void>,
      Socket<ReceivedValue<Down>, SentValue<Up>>
    >,
  ]
> {
  const fromClient = messages.fromClient.node;
  const fromServer = messages.fromServer.node;
  const entity = describeEntity(
    withCode(socketCode, { kind: "socket", mediaType: "", fromClient, fromServer }),
  );
  return describeResponse(response(101, entity, docs).node);
}
