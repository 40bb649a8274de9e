import type { Fields } from "@endpoints-ts/core";
import { isByteStream, isEventStream } from "@endpoints-ts/core/internal";
import type { EntityFormat, FailureNode } from "@endpoints-ts/core/interpreter";
import {
  binary,
  compact,
  inField,
  inItem,
  mapValues,
  type Schema,
  type Site,
  schemaOf,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import { outlineOf, shapeOf } from "@endpoints-ts/schema/shape";
import type { oas32 } from "openapi3-ts";
import { eventSchema } from "./event-schema.js";
import { encodeExamples, wireForm } from "./examples.js";
import { type TextField, textField } from "./text-field.js";

/** What a document says of one format of a body, before it is spelled for a version. */
export interface Media {
  readonly schema?: Schema;
  readonly itemSchema?: Schema;
  readonly encoding?: oas32.EncodingObject | undefined;
  readonly examples?: Record<string, oas32.ExampleObject> | undefined;
}

function encodingOf(field: TextField): oas32.EncodingPropertyObject | undefined {
  if (field.fileTypes) return { contentType: field.fileTypes.join(", ") };
  if (field.style) return { style: field.style.name, explode: field.style.explode };
  if (field.list === "comma") return { style: "form", explode: false };
  return field.isJson ? { contentType: "application/json" } : undefined;
}

function formMedia(codecs: Fields, examples: EntityFormat["examples"], site: Site): Media {
  const fields = mapValues(codecs, (codec, name) => textField(codec, inField(site, name)));
  const encode = (record: unknown): Schema =>
    mapValues(codecs, (codec, name) => {
      const value = new Map(Object.entries(record ?? {})).get(name);
      const { list, types } = outlineOf(codec);
      const isLeftOut = types.has("file") || (list && value === undefined);
      return isLeftOut ? undefined : wireForm(codec, value);
    });
  return {
    schema: compact({
      type: "object",
      properties: mapValues(fields, ({ schema }) => schema),
      required: unlessEmpty(Object.keys(fields).filter((name) => fields[name]?.isRequired)),
    }),
    encoding: unlessEmpty(compact(mapValues(fields, encodingOf))),
    examples: encodeExamples(examples, site, (record) => ({ value: encode(record) })),
  };
}

function streamMedia(
  format: Extract<EntityFormat, { kind: "stream" }>,
  site: Site,
  failures: readonly FailureNode[],
): Media {
  const { codec, mediaType } = format;
  if (isEventStream(format)) return { itemSchema: eventSchema(format, site, failures) };
  if (codec) return { itemSchema: schemaOf(shapeOf(codec), inItem(site)) };
  return { schema: isByteStream(format) ? binary(mediaType) : { type: "string" } };
}

/** JSON has no bytes, so such an example stands outside the document, in a URL of its own. */
function dataUrl(bytes: unknown): string {
  if (!(bytes instanceof Uint8Array)) throw new TypeError("expected a Uint8Array");
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `data:application/octet-stream;base64,${base64}`;
}

export function mediaOf(
  format: EntityFormat,
  site: Site,
  failures: readonly FailureNode[] = [],
): Media {
  const examples = (encode: (value: unknown) => oas32.ExampleObject): Media["examples"] =>
    encodeExamples(format.examples, site, encode);
  switch (format.kind) {
    case "empty":
    case "socket":
    case "raw":
      return { schema: {} };
    case "text":
      return { schema: { type: "string" }, examples: examples((value) => ({ value })) };
    case "bytes":
      return {
        schema: binary(format.mediaType),
        examples: examples((value) => ({ externalValue: dataUrl(value) })),
      };
    case "json":
      return {
        schema: schemaOf(shapeOf(format.codec), site),
        examples: examples((value) => ({ value: wireForm(format.codec, value) })),
      };
    case "form":
    case "multipart":
      return formMedia(format.fields, format.examples, site);
    case "stream":
      return streamMedia(format, site, failures);
  }
}
