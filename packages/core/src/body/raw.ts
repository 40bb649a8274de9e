import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import type { Views } from "../model/slots.js";
import { rawCode } from "./code/raw.js";
import { describeEntity, type Entity } from "./entity.js";
import type { StreamSource } from "./stream.js";

/** A message to send as it is. */
export interface RawOutgoing {
  readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body?: string | Uint8Array | StreamSource<Uint8Array>;
}

/** A message as it came, with its `Content-Encoding` undone, or else still among its headers. */
export interface RawIncoming {
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body: AsyncIterable<Uint8Array>;
}

/**
 * Any headers and any body, unchecked: the way out for a route that cannot be described. For
 * any status too, answer with `oneOf(response("default", raw()))`.
 */
export function raw(
  options?: Omit<EntityOptions, "examples">,
): Entity<[body: Views<RawOutgoing, RawIncoming>]> {
  return describeEntity(withCode(rawCode, { mediaType: "*/*", ...options, kind: "raw" }));
}
