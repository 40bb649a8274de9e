import { type EntityFormat, formatsOf } from "../model/entity-node.js";
import { bodyFormatsOf } from "../model/part.js";
import { alternativesOf } from "../model/response-node.js";
import type { Operation } from "./operations.js";

/** The messages of a WebSocket, in both directions. */
export type SocketFormat = Extract<EntityFormat, { kind: "socket" }>;

function socketFormatsOf({ endpoint }: Operation): SocketFormat[] {
  return alternativesOf(endpoint.response.node)
    .flatMap(({ parts }) => bodyFormatsOf(parts))
    .filter((format) => format.kind === "socket");
}

/** The WebSocket among an operation's responses, if there is one. */
export function socketFormatOf(operation: Operation): SocketFormat | undefined {
  return socketFormatsOf(operation)[0];
}

export function socketFaults(operation: Operation): string[] {
  const sockets = socketFormatsOf(operation);
  const faults = sockets
    .flatMap(({ fromClient, fromServer }) => [fromClient, fromServer].flatMap(formatsOf))
    .filter(({ kind }) => kind !== "json" && kind !== "text" && kind !== "bytes")
    .map(({ kind }) => `has a socket message of the kind "${kind}"; use json, text or bytes`);
  return sockets.length > 1
    ? [...faults, "has two WebSockets, which no client can tell apart"]
    : faults;
}
