import type { Issue } from "@endpoints-ts/core";
import type { SocketFormat } from "@endpoints-ts/core/internal";
import type { Operation } from "@endpoints-ts/core/interpreter";
import {
  type Channel,
  responseChoices,
  type Side,
  type SocketErrorKind,
  socketMessages,
  toValue,
} from "@endpoints-ts/wire";
import { CallError, type ClientErrorKind } from "../error.js";
import { type ClientConfig, mismatchError } from "../response.js";
import type { Exchanger } from "../upgrade.js";
import type { Handshake } from "./connect.js";
import type { WebSocketsOptions } from "./index.js";
import { connectOnNode } from "./node.js";
import { connectOnPlatform } from "./platform.js";

const KINDS: Record<SocketErrorKind, ClientErrorKind> = {
  unsendable: "request",
  invalid: "body",
  closed: "status",
  broken: "network",
};

/** What only the call can give its socket, once the handshake has reached it. */
interface Call {
  explain(error: unknown): unknown;
}

interface Opened extends Handshake {
  readonly call?: Call;
}

/** Sends a socket endpoint's request as a handshake, and reads a 101 as its typed socket. */
export function upgrading(
  { endpoint }: Operation,
  format: SocketFormat,
  config: ClientConfig,
  plain: Exchanger,
  settings: Required<WebSocketsOptions>,
): Exchanger {
  const messages = socketMessages(format.fromServer, format.fromClient, config);
  const choice = responseChoices(endpoint.response.node, config).find(
    ({ status }) => status === 101,
  );
  const isNode = globalThis.process?.versions?.node !== undefined;

  return {
    async send(request): Promise<Opened> {
      const call: Call = { explain: (error) => error };
      let channel: Channel | undefined;
      const side: Side = {
        messages,
        buffer: settings.buffer,
        cleanCodes: [1000, 1005],
        errorOf: (fault, text, cause) => call.explain(new CallError(KINDS[fault], [text], cause)),
        onBreak: () => channel?.close(1000, ""),
      };
      const handshake = await (isNode
        ? connectOnNode(request, side, settings)
        : connectOnPlatform(request, side, plain.send));
      channel = handshake.channel;
      if (!channel) return handshake;
      const { signal } = request;
      const onAbort = (): void => channel?.close(1001, "", () => call.explain(signal?.reason));
      if (signal?.aborted) onAbort();
      signal?.addEventListener("abort", onAbort);
      void channel.socket.closed.then(() => signal?.removeEventListener("abort", onAbort));
      return { ...handshake, call };
    },

    async read(message: Opened, holdOpen, explain) {
      const { channel, call, status } = message;
      if (!channel || !call || !choice) return plain.read(message, holdOpen, explain);
      call.explain = explain;
      // The call's signal stays in force until the socket has closed.
      holdOpen((held) => void channel.socket.closed.then(held.cancel), message.body);
      const issues: Issue[] = [];
      const payload = { format, value: channel.socket, issues: [] };
      try {
        const slots = choice.read({ status, message, payload }, issues);
        if (issues.length > 0) throw mismatchError(issues, config);
        return toValue(slots);
      } catch (error) {
        message.body.cancel();
        throw error;
      }
    },
  };
}
