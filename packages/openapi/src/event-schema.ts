import { FAILURE_EVENT } from "@endpoints-ts/core/internal";
import { bodyFormatsOf, type EntityFormat, type FailureNode } from "@endpoints-ts/core/interpreter";
import type { AnyCodec } from "@endpoints-ts/schema";
import {
  anyOf,
  inField,
  inItem,
  inPart,
  jsonText,
  type Schema,
  type Site,
  schemaOf,
} from "@endpoints-ts/schema/documents";
import { shapeOf } from "@endpoints-ts/schema/shape";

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

/** A failure's response, as the data of an event. */
function failureData({ name, response }: FailureNode, outer: Site): Schema {
  const site = inPart(outer, `failure "${name}"`);
  const bodies = bodyFormatsOf(response.parts).map((format) =>
    format.kind === "json" ? jsonText(schemaOf(shapeOf(format.codec), site)) : TEXT,
  );
  const properties = {
    name: { ...TEXT, const: name },
    status: {
      type: "integer",
      ...(typeof response.status === "number" && { const: response.status }),
    },
    headers: { type: "object", additionalProperties: TEXT },
    body: bodies.length > 0 ? anyOf(bodies) : TEXT,
  };
  return { type: "object", properties, required: Object.keys(properties) };
}

/** The schema of one event of a stream, as a parser of server-sent events gives it. */
export function eventSchema(
  { codec, events, end, failures }: Extract<EntityFormat, { kind: "stream" }>,
  site: Site,
  declared: readonly FailureNode[],
): Schema {
  const json = (data: AnyCodec, at: Site): Schema => jsonText(schemaOf(shapeOf(data), at));
  const items = events
    ? Object.entries(events).map(([name, data]) => event(json(data, inField(site, name)), name))
    : [event(codec ? json(codec, inItem(site)) : TEXT)];
  if (failures) {
    const data = jsonText(anyOf(declared.map((failure) => failureData(failure, site))));
    items.push({
      description: "A declared failure, which ends the stream.",
      ...event(data, FAILURE_EVENT),
    });
  }
  if (end !== undefined) {
    items.push({ description: "Marks the end of the stream.", ...event({ ...TEXT, const: end }) });
  }
  return anyOf(items);
}
