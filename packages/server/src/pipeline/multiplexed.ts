import type { Issue } from "@endpoints-ts/core";
import { bodyFormatsOf, type EntityNode, type Operation } from "@endpoints-ts/core/interpreter";
import { BODY, type Payload, UnreadableError, unwrap, type WireConfig } from "@endpoints-ts/wire";
import * as t from "io-ts";

/** The body of a multiplexed URL before its kind is known: any JSON. */
export const UNDECIDED_BODY: EntityNode = {
  kind: "json",
  mediaType: "application/json",
  codec: t.unknown,
};

/** Finds the kind that a body names, and reads the body as that kind's. */
export function variantChooser<Step extends { readonly operation: Operation }>(
  steps: readonly Step[],
  config: WireConfig,
): (json: Payload) => { step: Step; payload: Payload } {
  const tag = steps[0]?.operation.endpoint.variant?.tag ?? "";
  const kinds = new Map(
    steps.map((step) => {
      const { request, variant } = step.operation.endpoint;
      const [format] = bodyFormatsOf(request.parts);
      if (format?.kind !== "json") throw new TypeError(`${step.operation.name} has no JSON body`);
      const decode = config.engine.decoder(format.codec, config.limits);
      return [variant?.value ?? "", { step, format, decode }];
    }),
  );
  const tagged = t.type({
    [tag]: t.keyof(Object.fromEntries([...kinds.keys()].map((k) => [k, null]))),
  });
  const decodeTag = config.engine.decoder(tagged, config.limits);
  return (json) => {
    const issues: Issue[] = [...json.issues];
    const named = issues.length > 0 ? undefined : unwrap(decodeTag(json.value), BODY, issues);
    const kind = kinds.get(Object(named)[tag]);
    if (kind === undefined) throw new UnreadableError(400, issues);
    const value = unwrap(kind.decode(json.value), BODY, issues);
    return { step: kind.step, payload: { format: kind.format, value, issues } };
  };
}
