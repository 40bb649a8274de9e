import type { Part } from "@endpoints-ts/core/interpreter";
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
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Call } from "./call.js";
import { pathParametersOf, segmentReader } from "./params.js";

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
  const inPath = pathParametersOf(parts);
  return partsReader<RequestSource>(parts, config, (part) => {
    const location = locationOf(part);
    switch (part.kind) {
      case "segment":
      case "remainingSegments": {
        const read = segmentReader(part, inPath.indexOf(part), config);
        // What guards saw is what the handler gets, and no codec runs twice.
        return ({ call }, issues) => (call.params ? call.params[part.name] : read(call, issues));
      }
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
        const read = entityReader(part.entity, config);
        return ({ payload }, issues) => payload && read(payload, issues);
      }
    }
  });
}
