import { formatIssue } from "@endpoints-ts/core";
import type { AnyCodec } from "@endpoints-ts/schema";
import {
  isWritable,
  mapValues,
  nameOf,
  type Site,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import { encodeJson } from "@endpoints-ts/schema/shape";

/** The JSON value that travels for this value. */
export function wireForm(codec: AnyCodec, value: unknown): unknown {
  const result = encodeJson(codec, value);
  if (result._tag === "Right") {
    if (isWritable(result.right)) return result.right;
    throw new TypeError("a document cannot show an integer of 2^53 or more in size");
  }
  const messages = result.left.map((problem) => formatIssue({ ...problem, place: "body" }));
  throw new TypeError(messages.map((message) => message.replace(/^body:? ?/, "")).join("; "));
}

/** Examples by name, each as `encode` writes it. One that its codec refuses is an error. */
export function encodeExamples<A>(
  examples: Readonly<Record<string, unknown>> | undefined,
  site: Site,
  encode: (value: unknown) => A,
): Record<string, A> | undefined {
  const encodeOne = (value: unknown, name: string): A => {
    try {
      return encode(value);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new TypeError(`The example "${name}" in ${nameOf(site)} does not fit: ${reason}`, {
        cause,
      });
    }
  };
  return unlessEmpty(mapValues(examples ?? {}, encodeOne));
}
