import { holdOpen } from "@endpoints-ts/core/internal";
import { leavesOf } from "@endpoints-ts/core/interpreter";
import type { Channel, Messages, Side, SocketErrorKind } from "@endpoints-ts/wire";
import { explain } from "../call/explain.js";
import type { CallPlan, OpenResponse } from "../call/plan.js";
import type { Call } from "../call/state.js";
import { callTools } from "../call/tools.js";
import { CallError, type ClientErrorKind } from "../error.js";
import type { Transport, TransportResponse } from "../transport.js";
import { connectOnNode } from "./node.js";
import type { WebSocketsOptions } from "./options.js";
import { connectOnPlatform } from "./platform.js";

const KINDS: Record<SocketErrorKind, ClientErrorKind> = {
  unsendable: "request",
  invalid: "body",
  closed: "status",
  broken: "network",
};

/** A socket from its handshake on. The call is known once the 101 has passed the interceptors. */
interface Session {
  channel?: Channel | undefined;
  call?: Call;
}

interface Upgraded extends TransportResponse {
  readonly session?: Session;
}

const errorOf = ({ call }: Session, error: unknown): unknown =>
  call ? explain(call, error) : error;

function closeOnAbort(session: Session, channel: Channel, signal: AbortSignal): void {
  const onAbort = (): void => channel.close(1001, "", () => errorOf(session, signal.reason));
  if (signal.aborted) onAbort();
  signal.addEventListener("abort", onAbort);
  void channel.socket.closed.then(() => signal.removeEventListener("abort", onAbort));
}

const describedHeadersOf = ({ describedHeaders, operation }: CallPlan): readonly string[] =>
  describedHeaders ??
  leavesOf(operation.endpoint.request.parts).flatMap((part) =>
    part.kind === "header" ? part.name : [],
  );

/** Sends each request as a WebSocket handshake. */
function handshakeTransport(
  plan: CallPlan,
  http: Transport,
  messages: Messages,
  settings: Required<WebSocketsOptions>,
): Transport {
  const isNode = globalThis.process?.versions?.node !== undefined;
  return {
    async send(request): Promise<Upgraded> {
      const session: Session = {};
      const side: Side = {
        messages,
        buffer: settings.buffer,
        cleanCodes: [1000, 1005],
        errorOf: (kind, text, cause) => errorOf(session, new CallError(KINDS[kind], [text], cause)),
        onBreak: () => session.channel?.close(1000, ""),
      };
      const handshake = await (isNode
        ? connectOnNode(request, side, settings)
        : connectOnPlatform(request, side, http, describedHeadersOf(plan)));
      const { channel } = handshake;
      session.channel = channel;
      if (channel && request.signal) closeOnAbort(session, channel, request.signal);
      return { ...handshake, session };
    },
  };
}

const openSocket: OpenResponse["open"] = (call, { session, body }: Upgraded) => {
  if (!session?.channel) return undefined;
  const { socket } = session.channel;
  session.call = call;
  // The call's signal stays in force until the socket has closed.
  void socket.closed.then(holdOpen(call, body, callTools).return);
  call.cleanups.push(body.cancel);
  return socket;
};

/** Changes a plan so that its request is a handshake, and a 101 is read as the typed socket. */
export function socketPlan(
  plan: CallPlan,
  http: Transport,
  messages: Messages,
  settings: Required<WebSocketsOptions>,
): CallPlan {
  return {
    ...plan,
    transport: handshakeTransport(plan, http, messages, settings),
    responses: plan.responses.map((response) =>
      response.status === 101 ? { ...response, open: openSocket } : response,
    ),
  };
}
