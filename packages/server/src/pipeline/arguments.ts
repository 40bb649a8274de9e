import { leavesOf, type Part } from "@endpoints-ts/core/interpreter";
import {
  decodeCookie,
  entityReader,
  fieldReader,
  type HeaderSource,
  headerReader,
  locationOf,
  type Payload,
  pairReader,
  partsReader,
  type Reader,
  reportEncoding,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Call } from "./call.js";

export interface RequestSource {
  readonly call: Call;
  readonly message: HeaderSource;
  readonly payload: Payload | undefined;
}

/** Reads a request as its handler's arguments. */
export function argumentsReader(
  parts: readonly Part[],
  config: WireConfig,
): Reader<RequestSource, unknown[]> {
  const valuedPath = leavesOf(parts).filter(
    ({ kind }) => kind === "segment" || kind === "remainingSegments",
  );
  return partsReader<RequestSource>(parts, config, (part) => {
    const location = locationOf(part);
    const index = valuedPath.indexOf(part);
    switch (part.kind) {
      case "segment": {
        const read = fieldReader(part.codec, location, config);
        return ({ call }, issues) => {
          const text = call.exchange.segments[index];
          return text === undefined ? reportEncoding(issues, location) : read([text], issues);
        };
      }
      case "remainingSegments":
        return ({ call }, issues) =>
          call.exchange.segments[index] ?? reportEncoding(issues, location);
      case "query": {
        const read = pairReader(part.codec, location, config);
        return ({ call }, issues) => read(call.query, issues);
      }
      case "header":
        return headerReader(part, config);
      case "cookie":
      case "setCookie": {
        const read = fieldReader(part.codec, location, config);
        return ({ call }, issues) => {
          const raw = call.cookie(part.name);
          return read(raw === undefined ? undefined : [decodeCookie(raw)], issues);
        };
      }
      case "body": {
        const read = entityReader(part.entity, config.limits);
        return ({ payload }, issues) => payload && read(payload, issues);
      }
    }
  });
}
