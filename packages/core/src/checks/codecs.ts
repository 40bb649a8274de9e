import type { AnyCodec } from "@endpoints-ts/schema";
import { schemaFaults } from "@endpoints-ts/schema/internal";
import { shapeOf } from "@endpoints-ts/schema/shape";
import type { EntityFormat, EntityNode } from "../model/entity-node.js";
import type { Mapping } from "../model/mapping.js";
import type { Part } from "../model/part.js";

/** Says what stands in a codec's place and how to mend it, or nothing if it is a codec. */
function mistakeIn(codec: AnyCodec): string | undefined {
  try {
    shapeOf(codec);
    return undefined;
  } catch {
    const given: unknown = codec;
    if (typeof given === "function") return "a function; call it, as in s.string()";
    if (typeof given === "object" && given !== null) {
      if ("is" in given) return "an io-ts codec that holds something other than schemas";
      if (Object.getPrototypeOf(given) === Object.prototype)
        return "a plain object; wrap its fields in z.object() or s.object()";
    }
    return "something that is not a schema, such as z.string() or s.string()";
  }
}

function faultsIn(what: string, codec: AnyCodec, takesFiles = false): string[] {
  const mistake = mistakeIn(codec);
  return (mistake === undefined ? schemaFaults(codec, takesFiles) : [mistake]).map(
    (fault) => `gives ${what} ${fault}`,
  );
}

/** An io-ts object codec, spread as if it were its fields, shows itself by text among them. */
function fieldFaults(kind: string, fields: readonly (readonly [string, AnyCodec])[]): string[] {
  return fields.some(([, codec]) => typeof codec === "string")
    ? [`needs a codec for each ${kind} name, as in { page: s.int() }, not one schema for them all`]
    : fields.flatMap(([name, codec]) => faultsIn(`${kind} "${name}"`, codec, kind === "field"));
}

function formatFaults(format: EntityFormat): string[] {
  if ("codec" in format && (format.kind === "json" || format.codec !== undefined)) {
    // Present unless JavaScript left it out, which is one of the mistakes.
    return faultsIn("a body", format.codec as AnyCodec);
  }
  if ("events" in format) return fieldFaults("event", Object.entries(format.events ?? {}));
  if ("fields" in format) return fieldFaults("field", Object.entries(format.fields));
  if (format.kind !== "socket") return [];
  return [format.fromClient, format.fromServer].flatMap(entityFaults);
}

/** What is wrong with an object schema as a whole. Its fields are checked as any others are. */
function wholeFaults({ codec }: Mapping): string[] {
  const faults = codec ? schemaFaults(codec, true, true) : [];
  return faults.map((fault) => `gives its fields a schema with ${fault}`);
}

function entityFaults(entity: EntityNode): string[] {
  if (entity.kind === "mapped")
    return [...entityFaults(entity.entity), ...wholeFaults(entity.mapping)];
  return "alternatives" in entity
    ? entity.alternatives.flatMap(entityFaults)
    : formatFaults(entity);
}

/** Each place among these parts that takes a codec and has something else. */
export function codecFaults(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "mapped") return [...codecFaults(part.parts), ...wholeFaults(part.mapping)];
    if (part.kind === "body") return entityFaults(part.entity);
    if ("codec" in part) return faultsIn(`${part.kind} "${part.name}"`, part.codec);
    if (part.kind !== "record") return [];
    const fields = part.parts.map(({ name, codec }) => [name, codec] as const);
    return fieldFaults(part.parts[0]?.kind ?? "field", fields);
  });
}
