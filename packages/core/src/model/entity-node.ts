import type { AnyCodec } from "@endpoints-ts/schema";
import type { Framing } from "../body/framing/framing.js";
import type { MultipartFraming } from "../body/framing/multipart.js";
import type { Fields } from "./fields.js";
import type { Mapping } from "./mapping.js";

/** Settings that every entity takes. */
export interface EntityOptions<Value = unknown> {
  /** Replaces the usual media type. A range such as `image/*` is allowed. */
  readonly mediaType?: string;
  /** The most bytes that the receiver takes, in place of its own limit. */
  readonly maxBytes?: number;
  readonly description?: string;
  /** Values by example name, which the entity encodes. */
  readonly examples?: Readonly<Record<string, Value>>;
}

type FormatDetails =
  | { readonly kind: "empty" }
  | { readonly kind: "text" }
  | { readonly kind: "bytes" }
  | { readonly kind: "raw" }
  | { readonly kind: "json"; readonly codec: AnyCodec }
  | { readonly kind: "form"; readonly fields: Fields }
  | {
      readonly kind: "multipart";
      readonly fields: Fields;
      /** Whether the parts arrive one by one, rather than as a record. */
      readonly streamed: boolean;
      readonly framing: MultipartFraming;
    }
  | {
      readonly kind: "stream";
      readonly framing: Framing;
      /** The codec of the JSON in each item, where items hold JSON. */
      readonly codec?: AnyCodec;
      /** The codec of each event by its name, in place of `codec`. */
      readonly events?: Fields;
      /** The data of the event that marks the end. */
      readonly end?: string;
      /** Whether a declared failure may be the last event. */
      readonly failures?: boolean;
    }
  | { readonly kind: "socket"; readonly fromClient: EntityNode; readonly fromServer: EntityNode };

/** One way to write a body. The media type of `empty` and of `socket` is `""`. */
export type EntityFormat = FormatDetails & EntityOptions & { readonly mediaType: string };

/** What an entity is made of. */
export type EntityNode =
  | EntityFormat
  | { readonly kind: "either"; readonly alternatives: readonly [EntityNode, EntityNode] }
  | { readonly kind: "negotiated"; readonly alternatives: readonly EntityNode[] }
  | { readonly kind: "mapped"; readonly entity: EntityNode; readonly mapping: Mapping };

/** Every way in which this entity can be written, in declared order. */
export function formatsOf(entity: EntityNode | undefined): EntityFormat[] {
  if (entity === undefined) return [];
  if (entity.kind === "mapped") return formatsOf(entity.entity);
  return "alternatives" in entity ? entity.alternatives.flatMap(formatsOf) : [entity];
}
