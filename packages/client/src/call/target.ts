import { matchStatus, mediaTypeMatcher } from "@endpoints-ts/wire";
import type { NodeTransport, Send, TransportRequest } from "../transport.js";
import type { Connection } from "./connection.js";
import type { CallPlan, ResponsePlan } from "./plan.js";
import { followRedirects, REDIRECT_STATUSES } from "./redirects.js";

type ByMediaType = (essence: string | undefined) => readonly ResponsePlan[];

/** One endpoint of one client, with all that is worked out once for its calls. */
export interface Target extends Pick<TransportRequest, "expectsStream" | "redirects"> {
  readonly connection: Connection;
  readonly plan: CallPlan;
  /** The `Accept` header, or `""` if no response has a body. */
  readonly accept: string;
  readonly bodyLimit: number;
  /** Makes a call's signal. Where only our own transport sees that, it may be a cheaper one. */
  readonly Controller: new () => AbortController;
  /** The transport, following the redirects that the endpoint does not declare. */
  readonly transmit: Send;
  /** The declared responses that may fit a status and a `Content-Type`, best first. */
  readonly responsesFor: (status: number, essence: string | undefined) => readonly ResponsePlan[];
}

/** A response that is declared empty fits any media type, and ignores the body. */
function byMediaType(responses: readonly ResponsePlan[]): ByMediaType {
  const matching = mediaTypeMatcher(responses);
  const empty = responses.filter(({ format }) => !format.mediaType);
  return (essence) => {
    if (essence === undefined) return empty.length > 0 ? empty : responses;
    const named = matching(essence);
    const fitting = named.length > 0 ? named : matching("application/octet-stream");
    return fitting.concat(empty);
  };
}

export function targetOf(connection: Connection, plan: CallPlan): Target {
  const { responses } = plan;
  const transport: NodeTransport = plan.transport ?? connection.transport;
  const formats = responses.map(({ format }) => format);
  const byStatus = new Map<number, ByMediaType>();
  // A "default" response is for errors. It does not make a redirect a value, unless it is raw.
  const isDeclared = (status: number): boolean =>
    matchStatus(responses, status).some(
      (response) => response.status !== "default" || response.format.kind === "raw",
    );
  return {
    connection,
    plan,
    accept: [...new Set(formats.flatMap(({ mediaType }) => mediaType || []))].join(", "),
    expectsStream: formats.some(({ kind }) => kind === "stream" || kind === "raw"),
    bodyLimit: Math.max(0, ...formats.map(({ maxBytes }) => maxBytes ?? connection.limits.body)),
    redirects: REDIRECT_STATUSES.some(isDeclared) ? "declared" : "free",
    Controller: (!connection.interceptors?.length && transport.send.Controller) || AbortController,
    transmit: followRedirects(transport, isDeclared),
    responsesFor(status, essence) {
      const find = byStatus.get(status) ?? byMediaType(matchStatus(responses, status));
      byStatus.set(status, find);
      return find(essence);
    },
  };
}
