import { entityOf, type Operation, offeredTypesOf } from "@endpoints-ts/core/interpreter";
import { acceptNegotiator, UnreadableError } from "@endpoints-ts/wire";
import type { ServerConfig } from "../limits.js";
import { bodyReader } from "./body.js";
import type { Step } from "./step.js";

/** Picks the body's format by its headers, or throws the 415. */
export function checkContentType({ endpoint }: Operation, config: ServerConfig): Step | undefined {
  const entity = entityOf(endpoint.request.parts);
  if (entity === undefined) return undefined;
  const receiverFor = bodyReader(entity, config);
  return (next) => (call) => {
    call.receiveBody = receiverFor(call.exchange);
    return next(call);
  };
}

/** Picks among the response's media types, where it has several, or throws the 406. */
export function checkAccept(operation: Operation): Step | undefined {
  const offers = offeredTypesOf(operation);
  if (offers.length === 0) return undefined;
  const message = `expected it to allow ${offers.join(" or ")}`;
  return (next) => (call) => {
    call.choose = acceptNegotiator(call.exchange.header("accept"));
    call.mediaType = call.choose(offers);
    if (call.mediaType !== undefined) return next(call);
    throw new UnreadableError(406, [
      { place: "header", path: ["accept"], code: "media_type", message },
    ]);
  };
}

/** Waits for the body, unless it is a stream, or throws the 413. */
export function readBody({ endpoint }: Operation): Step | undefined {
  if (entityOf(endpoint.request.parts) === undefined) return undefined;
  return (next) => (call) => {
    const payload = call.receiveBody?.();
    if (!(payload instanceof Promise)) {
      call.payload = payload;
      return next(call);
    }
    return payload.then((arrived) => {
      call.payload = arrived;
      return next(call);
    });
  };
}
