import { compiledEngine } from "@endpoints-ts/schema/compiled";
import type { Limits, WireConfig } from "@endpoints-ts/wire";
import { locateSyntaxError, refusePrototypeKeys, sharedLimits } from "@endpoints-ts/wire";
import { quickScalarReader } from "./quick-scalar.js";

/** Bounds on what one request can cost. A refusal names the limit that it met. */
export interface ServerLimits {
  /** Bytes of a buffered body, inflated. Default: Fastify's `bodyLimit`, or else 1 MiB. */
  readonly body?: number;
  /** Bytes of one uploaded file, unless its codec has `maxBytes`. Default: 100 MiB. */
  readonly file?: number;
  /** Bytes of a whole `multipart` body that is held in memory. Default: 256 MiB. */
  readonly upload?: number;
  /** Parts of a multipart body. Default: 1,000. */
  readonly parts?: number;
  /** Bytes of one stream item or socket message. Default: 8 MiB. */
  readonly item?: number;
  /** How deep JSON may nest. Default: 256. */
  readonly depth?: number;
  /** Messages in one error. Default: 100. */
  readonly messages?: number;
  /** Characters of a value that a message repeats. Default: 80. */
  readonly echo?: number;
}

export interface ServerConfig extends WireConfig {
  readonly limits: Omit<Limits, "body"> &
    ServerLimits &
    Required<Pick<ServerLimits, "file" | "upload" | "parts">>;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: ServerConfig["limits"] = {
  ...sharedLimits,
  file: 100 * MIB,
  upload: 256 * MIB,
  parts: 1000,
};

export function configOf(limits: ServerLimits = {}): ServerConfig {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return {
    engine: compiledEngine,
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) },
    isServer: true,
    checkJson: refusePrototypeKeys,
    locateSyntaxError,
    scalarReader: quickScalarReader,
  };
}
