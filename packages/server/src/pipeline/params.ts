import type { Issue } from "@endpoints-ts/core";
import { type LeafPart, leavesOf, type Operation, type Part } from "@endpoints-ts/core/interpreter";
import {
  fieldReader,
  locationOf,
  type Reader,
  reportEncoding,
  UnreadableError,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Call, Params } from "./call.js";
import type { Step } from "./step.js";

type PathParameter = Extract<LeafPart, { kind: "segment" | "remainingSegments" }>;

/** The parts of a path that carry a value, in the order in which a host gives their texts. */
export function pathParametersOf(parts: readonly Part[]): PathParameter[] {
  return leavesOf(parts).filter(
    (part) => part.kind === "segment" || part.kind === "remainingSegments",
  );
}

/** Reads the path parameter at `index`. */
export function segmentReader(
  part: PathParameter,
  index: number,
  config: WireConfig,
): Reader<Call, unknown> {
  const location = locationOf(part);
  const read = part.kind === "segment" ? fieldReader(part.codec, location, config) : undefined;
  return (call, issues) => {
    const text = call.exchange.segments[index];
    if (text === undefined) return reportEncoding(issues, location);
    return read ? read([text], issues) : text;
  };
}

/** Reads the path alone, for `context.params`, or throws the 400. */
export function paramsReader({ endpoint }: Operation, config: WireConfig): (call: Call) => Params {
  let readers: (readonly [string, Reader<Call, unknown>])[] | undefined;
  return (call) => {
    readers ??= pathParametersOf(endpoint.request.parts).map(
      (part, index) => [part.name, segmentReader(part, index, config)] as const,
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
