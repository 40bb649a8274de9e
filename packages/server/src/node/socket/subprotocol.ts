import { isToken } from "@endpoints-ts/core/internal";
import {
  alternativesOf,
  leavesOf,
  type Operation,
  type Part,
} from "@endpoints-ts/core/interpreter";
import { UnreadableError } from "@endpoints-ts/wire";

export const PROTOCOL_HEADER = "sec-websocket-protocol";

const refusal = (message: string): UnreadableError =>
  new UnreadableError(400, [
    { place: "header", path: [PROTOCOL_HEADER], code: "subprotocol", message },
  ]);

const offersIn = (header: string | undefined): string[] =>
  header?.split(",").map((name) => name.trim()) ?? [];

const describesHeader = (parts: readonly Part[]): boolean =>
  leavesOf(parts).some(
    (part) => part.kind === "header" && part.name.toLowerCase() === PROTOCOL_HEADER,
  );

/** Why a handshake's offer cannot be read, if it cannot. The offer may hold a credential. */
export function offerRefusal(header: string | undefined): UnreadableError | undefined {
  const offers = offersIn(header);
  if (offers.every(isToken) && new Set(offers).size === offers.length) return undefined;
  return refusal("expected different tokens, separated by commas");
}

/**
 * Gives the subprotocol to agree on, from the client's offer and the handler's choice. Clients fail
 * a handshake that names one that they did not offer, or none of those that they did.
 */
export function subprotocolNegotiator({
  endpoint: { request, response },
  auth,
}: Operation): (offered?: string, chosen?: string) => string | undefined | UnreadableError {
  const isRead =
    describesHeader(request.parts) ||
    auth.some((scheme) => scheme.kind === "apiKey" && scheme.key.toLowerCase() === PROTOCOL_HEADER);
  const isHandlersChoice = alternativesOf(response.node).some(({ parts }) =>
    describesHeader(parts),
  );
  return (offered, chosen) => {
    const offers = offersIn(offered);
    // An offer that the endpoint does not read is never echoed, since nothing has checked it.
    if (chosen === undefined) return isRead && !isHandlersChoice ? offers[0] : undefined;
    return offers.includes(chosen) ? chosen : refusal(`expected it to offer "${chosen}"`);
  };
}
