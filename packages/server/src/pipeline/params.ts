import type { Issue } from "@endpoints-ts/core";
import {
  type LeafPart,
  leavesOf,
  type Operation,
  type Part,
  type SegmentPart,
} from "@endpoints-ts/core/interpreter";
import { outlineOf, type StyleCode } from "@endpoints-ts/schema/internal";
import {
  encodedReader,
  fieldReader,
  locationOf,
  type Reader,
  reportEncoding,
  styledReader,
  UnreadableError,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Exchange } from "../host/exchange.js";
import type { Call, Params } from "./call.js";
import { decodeSegment, rawSegmentFinder } from "./raw-segment.js";
import type { Step } from "./step.js";

type PathParameter = Extract<LeafPart, { kind: "segment" | "remainingSegments" }>;

/** The parts of a path that carry a value, in the order in which a host gives their texts. */
function pathParametersOf(parts: readonly Part[]): PathParameter[] {
  return leavesOf(parts).filter(
    (part) => part.kind === "segment" || part.kind === "remainingSegments",
  );
}

function valueReader(
  part: SegmentPart,
  parts: readonly Part[],
  config: WireConfig,
): (text: string, issues: Issue[], exchange: Exchange) => unknown {
  const location = locationOf(part);
  const { style, list } = outlineOf(part.codec);
  const rawOf = rawSegmentFinder(part, parts);
  if (style) {
    const read = styledReader(style as StyleCode, part.codec, location, config, []);
    return (text, issues, exchange) => read([[part.name, rawOf(exchange, text)]], issues);
  }
  if (list) {
    const read = encodedReader(part.codec, location, config);
    return (text, issues, exchange) => read([rawOf(exchange, text)], issues, decodeSegment);
  }
  const read = fieldReader(part.codec, location, config);
  return (text, issues) => read([text], issues);
}

/** Reads one of the path parameters among `parts`. */
export function segmentReader(
  part: PathParameter,
  parts: readonly Part[],
  config: WireConfig,
): Reader<Call, unknown> {
  const index = pathParametersOf(parts).indexOf(part);
  const read = part.kind === "segment" ? valueReader(part, parts, config) : undefined;
  return ({ exchange }, issues) => {
    const text = exchange.segments[index];
    if (text === undefined) return reportEncoding(issues, locationOf(part));
    return read ? read(text, issues, exchange) : text;
  };
}

/** Reads the path alone, for `context.params`, or throws the 400. */
export function paramsReader({ endpoint }: Operation, config: WireConfig): (call: Call) => Params {
  let readers: (readonly [string, Reader<Call, unknown>])[] | undefined;
  return (call) => {
    readers ??= pathParametersOf(endpoint.request.parts).map(
      (part) => [part.name, segmentReader(part, endpoint.request.parts, config)] as const,
    );
    const issues: Issue[] = [];
    const entries = readers.map(([name, read]) => [name, read(call, issues)]);
    if (issues.length > 0) throw new UnreadableError(400, issues);
    // Frozen, since the handler's arguments are taken from it once a guard has approved it.
    return Object.freeze(Object.fromEntries(entries));
  };
}

/** Decodes the path ahead of the rest of the request, so that guards can rely on it. */
export const checkPath: Step = (next) => (call) => {
  call.readParams();
  return next(call);
};
