import type { AnySchema, Sent } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import { withCode } from "../model/code.js";
import { describe, partMethods } from "../model/describe.js";
import type { Extended, ParameterDocs } from "../model/docs.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, ReceivedValue, SentValue, SlotOf, Slots } from "../model/slots.js";
import { writeRemainingSegments } from "./remaining-segments.js";

/** A piece of a path that holds a value. */
export interface Segment<out T extends Slots> extends Description<"segment", T> {
  readonly parts: readonly Part[];
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Segment<[segment: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Segment<[segment: B]>;
}

/** The docs of a segment, and literal text around its value. */
export interface SegmentOptions<Value> extends ParameterDocs<Value> {
  /** Text before the value: `"id-"` for `/users/id-{id}`. */
  readonly prefix?: string;
  /** Text after the value: `".json"` for `/files/{name}.json`. */
  readonly suffix?: string;
}

/** One path segment. Its value is percent-encoded when sent, and decoded exactly once. */
export function segment<C extends AnySchema>(
  name: string,
  codec: C,
  options: Extended<SegmentOptions<Sent<C>>> = {},
): Segment<[segment: SlotOf<C>]> {
  const { prefix = "", suffix = "", ...docs } = options;
  const part: Part = { kind: "segment", name, codec: asCodec(codec), prefix, suffix, docs };
  return describe(partMethods, { kind: "segment", parts: [part] });
}

/** The rest of the path, slashes included, carried still percent-encoded. It may be empty. */
export function remainingSegments(
  name: string = "path",
  docs: Extended<ParameterDocs<string>> = {},
): Segment<[path: string]> {
  const part: Part = withCode(writeRemainingSegments, { kind: "remainingSegments", name, docs });
  return describe(partMethods, { kind: "segment", parts: [part] });
}
