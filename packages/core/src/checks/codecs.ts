import type { AnyCodec } from "@endpoints-ts/schema";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { type EntityFormat, formatsOf } from "../model/entity-node.js";
import type { Part } from "../model/part.js";

/** Says what stands in a codec's place and how to mend it, or nothing if it is a codec. */
function mistakeIn(codec: AnyCodec): string | undefined {
  try {
    shapeOf(codec);
    return undefined;
  } catch {
    const given = Object(codec);
    if (typeof given.is === "function") {
      return "a codec that holds something other than codecs; wrap a Standard Schema in s.standard()";
    }
    if ("~standard" in given) return "a Standard Schema; wrap it in s.standard()";
    if (typeof codec === "function") return "a function; call it, as in s.string()";
    return codec === given && Object.getPrototypeOf(given) === Object.prototype
      ? "a plain object; wrap its fields in s.object()"
      : "something that is not a codec, such as s.string()";
  }
}

function faultsIn(what: string, codec: AnyCodec): string[] {
  const mistake = mistakeIn(codec);
  return mistake === undefined ? [] : [`gives ${what} ${mistake}`];
}

/** An object's codec or schema, spread as if it were its fields, shows itself by text among them. */
function fieldFaults(kind: string, fields: readonly (readonly [string, AnyCodec])[]): string[] {
  return fields.some(([, codec]) => typeof codec === "string")
    ? [`needs a codec for each ${kind} name, as in { page: s.int() }, not one schema for them all`]
    : fields.flatMap(([name, codec]) => faultsIn(`${kind} "${name}"`, codec));
}

function formatFaults(format: EntityFormat): string[] {
  if ("codec" in format && (format.kind === "json" || format.codec !== undefined)) {
    // Present unless JavaScript left it out, which is one of the mistakes.
    return faultsIn("a body", format.codec as AnyCodec);
  }
  if ("events" in format) return fieldFaults("event", Object.entries(format.events ?? {}));
  if ("fields" in format) return fieldFaults("field", Object.entries(format.fields));
  if (format.kind !== "socket") return [];
  return [format.fromClient, format.fromServer].flatMap(formatsOf).flatMap(formatFaults);
}

/** Each place among these parts that takes a codec and has something else. */
export function codecFaults(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "mapped") return codecFaults(part.parts);
    if (part.kind === "body") return formatsOf(part.entity).flatMap(formatFaults);
    if ("codec" in part) return faultsIn(`${part.kind} "${part.name}"`, part.codec);
    if (part.kind !== "record") return [];
    const fields = part.parts.map(({ name, codec }) => [name, codec] as const);
    return fieldFaults(part.parts[0]?.kind ?? "field", fields);
  });
}
