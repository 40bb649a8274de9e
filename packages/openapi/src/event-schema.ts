import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import type { AnyCodec } from "@endpoints-ts/schema";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { schemaOf } from "./json-schema/from-shape.js";
import { anyOf, jsonText, type Schema } from "./json-schema/schema.js";
import { inField, inItem, type Site } from "./json-schema/site.js";

const TEXT: Schema = { type: "string" };

function event(data: Schema, name?: string): Schema {
  const properties = {
    data,
    event: name === undefined ? TEXT : { ...TEXT, const: name },
    id: TEXT,
    retry: { type: "integer", minimum: 0 },
  };
  const isNamed = name !== undefined && name !== "message";
  return { type: "object", properties, required: isNamed ? ["event", "data"] : ["data"] };
}

/** The schema of one event of a stream, as a parser of server-sent events gives it. */
export function eventSchema(
  { codec, events, end }: Extract<EntityFormat, { kind: "stream" }>,
  site: Site,
): Schema {
  const json = (data: AnyCodec, at: Site): Schema => jsonText(schemaOf(shapeOf(data), at));
  const items = events
    ? Object.entries(events).map(([name, data]) => event(json(data, inField(site, name)), name))
    : [event(codec ? json(codec, inItem(site)) : TEXT)];
  if (end !== undefined) {
    items.push({ description: "Marks the end of the stream.", ...event({ ...TEXT, const: end }) });
  }
  return anyOf(items);
}
