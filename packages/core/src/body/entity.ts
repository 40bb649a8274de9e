import type { AnySchema, Either, Sent } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import { describe, mappingMethods } from "../model/describe.js";
import type { EntityNode, EntityOptions } from "../model/entity-node.js";
import type { Fields, FieldsInput } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import { readFields } from "../model/read-fields.js";
import type {
  Description,
  HasViews,
  ReceivedValue,
  SentValue,
  SlotOf,
  Slots,
  Views,
} from "../model/slots.js";

/** The slot of a choice between two descriptions. */
export type EitherSlot<L extends Slots, R extends Slots> = [HasViews<L> | HasViews<R>] extends [
  never,
]
  ? Either<ReceivedValue<L>, ReceivedValue<R>>
  : Views<Either<SentValue<L>, SentValue<R>>, Either<ReceivedValue<L>, ReceivedValue<R>>>;

/** The body of a request or of a response. */
export interface Entity<out T extends Slots> extends Description<"entity", T> {
  readonly node: EntityNode;
  /** This entity as a `Left` or the other as a `Right`, told apart by `Content-Type`. */
  orElse<U extends Slots>(other: Entity<U>): Entity<[body: EitherSlot<T, U>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Entity<[body: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Entity<[body: B]>;
}

export interface HasEntity {
  readonly node: EntityNode;
}

export function describeEntity<T extends Slots>(node: EntityNode): Entity<T> {
  const methods = {
    ...mappingMethods((_, mapping) => describeEntity({ kind: "mapped", entity: node, mapping })),
    orElse: (other: HasEntity) =>
      describeEntity({ kind: "either", alternatives: [node, other.node] }),
  };
  return describe(methods, { kind: "entity", node });
}

/** The entity of a format with fields, which may have come as an object schema. */
export function describeFields<T extends Slots>(
  given: FieldsInput,
  formatOf: (fields: Fields) => EntityNode,
): Entity<T> {
  const [fields, mapping] = readFields(given);
  const entity = formatOf(fields);
  return describeEntity(mapping ? { kind: "mapped", entity, mapping } : entity);
}

/** An empty entity carries nothing, so it adds no part. */
export function bodyParts(entity: HasEntity | undefined): Part[] {
  if (entity === undefined || entity.node?.kind === "empty") return [];
  if (!entity.node) throw new TypeError("A body needs an entity, such as json(codec) or text()");
  return [{ kind: "body", entity: entity.node }];
}

/** No body. Leaving the entity out means the same, so this is for `orElse`. */
export function empty(): Entity<[]> {
  return describeEntity({ kind: "empty", mediaType: "" });
}

/** A JSON body. With an optional codec, the body itself may be absent. */
export function json<C extends AnySchema>(
  codec: C,
  options?: EntityOptions<Sent<C>>,
): Entity<[body: SlotOf<C>]> {
  return describeEntity({
    mediaType: "application/json",
    ...options,
    kind: "json",
    codec: asCodec(codec),
  });
}

/** A text body: read in its declared charset, and always sent as UTF-8. */
export function text(options?: EntityOptions<string>): Entity<[body: string]> {
  return describeEntity({ mediaType: "text/plain", ...options, kind: "text" });
}

/** It is a `Uint8Array` too, so that `bytes()` is still an `Entity<[Uint8Array]>`. */
export type BytesSlot = Uint8Array & Views<Uint8Array | Blob, Uint8Array<ArrayBuffer>>;

type PlainBytes<T> = T extends [BytesSlot] ? [Uint8Array] : never;

/** A binary body, held in memory. A sender may give a `Blob` or a `File`. See also `byteChunks`. */
export function bytes(options?: EntityOptions<Uint8Array>): Entity<[body: BytesSlot]> {
  return describeEntity({ mediaType: "application/octet-stream", ...options, kind: "bytes" });
}

/**
 * One value in several media types. A request's is chosen by `Content-Type`, and a response's
 * by `Accept`. The first is the preferred one, and what our client sends without `mediaType`.
 *
 * @example
 * ok(negotiated(json(Rows), text({ mediaType: "text/csv" }).xmap(parseCsv, printCsv)))
 */
export function negotiated<T extends Slots>(
  preferred: Entity<T>,
  ...others: (Description<"entity", NoInfer<T | PlainBytes<T>>> & HasEntity)[]
): Entity<T> {
  const alternatives = [preferred, ...others].map((entity) => entity.node);
  return describeEntity({ kind: "negotiated", alternatives });
}
