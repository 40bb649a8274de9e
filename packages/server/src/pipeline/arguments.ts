import {
  leavesOf,
  type Operation,
  type ParameterPart,
  schemesIn,
} from "@endpoints-ts/core/interpreter";
import { outlineOf, type Pair, type Sibling, type StyleCode } from "@endpoints-ts/schema/internal";
import {
  decodeCookie,
  encodedReader,
  entityReader,
  fieldReader,
  type HeaderSource,
  headerReader,
  locationOf,
  type Payload,
  pairReader,
  partsReader,
  type Reader,
  styledReader,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Call } from "./call.js";
import { segmentReader } from "./params.js";

export interface RequestSource {
  readonly call: Call;
  readonly message: HeaderSource;
  readonly payload: Payload | undefined;
}

/** All that has a name in the query or among the cookies, the keys of schemes included. */
function siblingsOf({ endpoint, auth }: Operation, place: "query" | "cookie"): Sibling[] {
  const keys = auth
    .flatMap(schemesIn)
    .flatMap((scheme) =>
      scheme.kind === "apiKey" && scheme.in === place ? { name: scheme.key } : [],
    );
  return [...leavesOf(endpoint.request.parts).filter(({ kind }) => kind === place), ...keys];
}

const unquoted = (raw: string): string => raw.replace(/^"(.*)"$/, "$1");

/** Every cookie in order. The cookie package would keep only the first of a name. */
function cookiePairs(header: string = ""): Pair[] {
  return header.split(";").flatMap((cookie): Pair[] => {
    const equals = cookie.indexOf("=");
    return equals < 0 ? [] : [[cookie.slice(0, equals).trim(), cookie.slice(equals + 1).trim()]];
  });
}

function cookieReader(
  part: ParameterPart,
  siblings: readonly Sibling[],
  config: WireConfig,
): Reader<RequestSource> {
  const location = locationOf(part);
  const { style } = outlineOf(part.codec);
  if (style) {
    const read = styledReader(style as StyleCode, part.codec, location, config, siblings);
    return ({ message }, issues) =>
      read(cookiePairs(message.header("cookie")), issues, decodeCookie);
  }
  const readAbsent = fieldReader(part.codec, location, config);
  const read = encodedReader(part.codec, location, config);
  return ({ call }, issues) => {
    const raw = call.cookie(part.name);
    return raw === undefined
      ? readAbsent(undefined, issues)
      : read([unquoted(raw)], issues, decodeCookie);
  };
}

/** Reads a request as its handler's arguments. */
export function argumentsReader(
  operation: Operation,
  config: WireConfig,
): Reader<RequestSource, unknown[]> {
  const { parts } = operation.endpoint.request;
  return partsReader<RequestSource>(parts, config, (part) => {
    const location = locationOf(part);
    switch (part.kind) {
      case "segment":
      case "remainingSegments": {
        const read = segmentReader(part, parts, config);
        // What guards saw is what the handler gets, and no codec runs twice.
        return ({ call }, issues) => (call.params ? call.params[part.name] : read(call, issues));
      }
      case "query": {
        const read = pairReader(part.codec, location, config, siblingsOf(operation, "query"));
        return ({ call }, issues) => read(call.query, issues);
      }
      case "header":
        return headerReader(part, config);
      case "cookie":
      case "setCookie":
        return cookieReader(part, siblingsOf(operation, "cookie"), config);
      case "body": {
        const read = entityReader(part.entity, config);
        return ({ payload }, issues) => payload && read(payload, issues);
      }
    }
  });
}
