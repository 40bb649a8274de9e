import { type Body, type Payload, refuseBody, tooLarge } from "@endpoints-ts/wire";
import type { Exchange } from "../exchange.js";

/** Reads a request's body in one format. */
export type Receiver = (
  body: Body,
  charset: string | undefined,
  exchange: Exchange,
) => Payload | Promise<Payload>;

/** Refuses a body by its declared length, so that none of it has to be read. */
export function checkLength(exchange: Exchange, limit: number, setting: string): void {
  if (Number(exchange.header("content-length")) > limit) {
    refuseBody(413, "too_large", tooLarge(limit, setting));
  }
}
