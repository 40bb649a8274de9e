import type { Fields } from "@endpoints-ts/core";
import { arityOf, type EntityNode, type Part } from "@endpoints-ts/core/interpreter";
import { type AnyCodec, object } from "@endpoints-ts/schema";
import { fieldsOf, itemsOf } from "./fields.js";
import { keyData } from "./key-data.js";

type Encode = (value: unknown) => unknown;

const unchanged: Encode = (value) => value;

function codecEncoder(codec: AnyCodec): Encode {
  // Inside one of our codecs, any io-ts codec is checked and loses its undescribed fields.
  const holder = object({ value: codec });
  return (value) => (value === undefined ? value : fieldsOf(holder.encode({ value })).value);
}

function recordEncoder(fields: Fields): Encode {
  const encoders = Object.entries(fields).map(([name, codec]) => {
    const encode = codecEncoder(codec);
    return (record: Record<string, unknown>): [string, unknown] => [
      name,
      name in {} && !Object.hasOwn(record, name) ? undefined : encode(record[name]),
    ];
  });
  return (record) => Object.fromEntries(encoders.map((entry) => entry(fieldsOf(record))));
}

function entityEncoder(entity: EntityNode): Encode {
  switch (entity.kind) {
    case "json":
      return codecEncoder(entity.codec);
    case "form":
      return recordEncoder(entity.fields);
    case "multipart":
      return entity.streamed ? unchanged : recordEncoder(entity.fields);
    case "mapped": {
      const encode = entityEncoder(entity.entity);
      return (value) => encode(entity.mapping.encode(value));
    }
    case "negotiated":
      return entity.alternatives.map(entityEncoder)[0] ?? unchanged;
    case "either": {
      const left = entityEncoder(entity.alternatives[0]);
      const right = entityEncoder(entity.alternatives[1]);
      return (value) => {
        const side = fieldsOf(value);
        return side._tag === "Left" ? { left: left(side.left) } : { right: right(side.right) };
      };
    }
    case "empty":
    case "text":
    case "bytes":
    case "raw":
    case "stream":
    case "socket":
      return unchanged;
  }
}

function slotsEncoder(parts: readonly Part[]): (slots: readonly unknown[]) => unknown[] {
  const encoders = parts.flatMap((part): Encode | [] => {
    switch (part.kind) {
      case "literal":
        return [];
      case "remainingSegments":
        return unchanged;
      case "body":
        return entityEncoder(part.entity);
      case "record":
        return recordEncoder(Object.fromEntries(part.parts.map((one) => [one.name, one.codec])));
      case "mapped": {
        const encode = slotsEncoder(part.parts);
        const isSingle = arityOf(part.parts) === 1;
        // Named segments keep their names, so that a filter can match by one of them.
        const names = itemsOf(fieldsOf(part).names);
        return (value) => {
          const inner = part.mapping.encode(value);
          const slots = encode(isSingle ? [inner] : itemsOf(inner));
          if (names.length > 0)
            return Object.fromEntries(names.map((name, at) => [name, slots[at]]));
          return isSingle ? slots[0] : slots;
        };
      }
      default:
        return codecEncoder(part.codec);
    }
  });
  return (slots) => encoders.map((encode, index) => encode(slots[index]));
}

/**
 * Gives a call's arguments as JSON data. The description encodes them, as it does for a request,
 * since nothing else can tell apart two instances of a class with private fields.
 */
export function argumentsKey(parts: readonly Part[]): (args: readonly unknown[]) => unknown {
  let encode: ReturnType<typeof slotsEncoder> | undefined;
  return (args) => {
    encode ??= slotsEncoder(parts);
    try {
      return keyData(encode(args));
    } catch (error) {
      // Keys are made while rendering. The call will refuse the same value, as the query's error.
      return { $invalid: String(error) };
    }
  };
}
