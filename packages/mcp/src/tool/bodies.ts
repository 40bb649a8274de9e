import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import type { AnyCodec } from "@endpoints-ts/schema";
import { decodeJson, isOptional, outlineOf, type Shape, shapeOf } from "@endpoints-ts/schema/shape";
import { plainCodec } from "./plain.js";

/** Why an endpoint cannot be a tool, in words that follow its name. */
export class NotATool extends Error {}

/** A body as a tool carries it. */
export interface PlainBody {
  readonly format: EntityFormat;
  readonly shape: Shape;
}

export const optional = (inner: Shape): Shape =>
  inner.kind === "optional" ? inner : { kind: "optional", inner };

export const described = (inner: Shape, description: string | undefined): Shape =>
  description === undefined ? inner : { kind: "annotated", inner, description };

/** The shape of a parameter or a form field, where a list that may be empty may be left out. */
export function fieldShape(codec: AnyCodec): Shape {
  const mayBeEmpty = outlineOf(codec).list && decodeJson(codec, [])._tag === "Right";
  return mayBeEmpty ? optional(shapeOf(codec)) : shapeOf(codec);
}

function plainBody(format: EntityFormat): PlainBody | undefined {
  if (format.kind === "text") return { format, shape: { kind: "string" } };
  if (format.kind === "json") {
    const codec = plainCodec(format.codec);
    return { format: { ...format, codec }, shape: shapeOf(codec) };
  }
  if (format.kind !== "form" && (format.kind !== "multipart" || format.streamed)) return undefined;
  const all = Object.entries(format.fields).map(([name, codec]) => ({
    name,
    codec: plainCodec(codec),
  }));
  const files = all.filter(({ codec }) => outlineOf(codec).types.has("file"));
  const texts = all.filter((field) => !files.includes(field));
  const needsFile = files.some(({ codec }) => !isOptional(fieldShape(codec)));
  if (needsFile || (files.length > 0 && texts.length === 0)) return undefined;
  return {
    format: {
      ...format,
      fields: Object.fromEntries(texts.map(({ name, codec }) => [name, codec])),
    },
    shape: {
      kind: "object",
      fields: texts.map(({ name, codec }) => ({ name, shape: fieldShape(codec) })),
    },
  };
}

const PREFERENCE: readonly EntityFormat["kind"][] = ["json", "form", "multipart", "text"];

const UNFIT: Partial<Record<EntityFormat["kind"], string>> = {
  bytes: "bytes",
  multipart: "a file",
  raw: "a raw message",
  socket: "a WebSocket",
  stream: "a stream",
};

/** The format of a body that suits a model best, or nothing if there need be no body. */
export function chooseBody(
  formats: readonly EntityFormat[],
  verb: "takes" | "answers with",
): PlainBody | undefined {
  const inOrder = PREFERENCE.flatMap((kind) => formats.filter((format) => format.kind === kind));
  const body = inOrder.map(plainBody).find(Boolean);
  const unfit = formats.find(({ kind }) => kind !== "empty");
  if (body || !unfit) return body;
  if (verb === "takes" && formats.some(({ kind }) => kind === "empty")) return undefined;
  throw new NotATool(
    `${verb} ${UNFIT[unfit.kind] ?? unfit.kind}, and a tool carries only JSON and text`,
  );
}
