import type { Either } from "@endpoints-ts/schema";
import { isBlob, isBytes, isReadable } from "@endpoints-ts/schema/internal";
import { codeOf } from "../../model/code.js";
import { type EntityFormat, type EntityNode, formatsOf } from "../../model/entity-node.js";
import { isTextStream } from "../framing/kinds.js";
import {
  BODY,
  type BodyCode,
  type BodyDraft,
  type BodyTools,
  type BodyWriter,
  expected,
  LONE_SURROGATE,
} from "./code.js";
import { jsonWriter } from "./prototype-keys.js";

type Writer<Draft = BodyDraft> = (value: unknown, draft: Draft) => void;

/** The code of a request's body part. A client whose requests have no body does not carry it. */
export type BodyPartCode = typeof entityWriter;

/** The `Content-Type` to send. Text is always UTF-8, and says so. */
export function contentTypeOf(format: EntityFormat): string {
  const isText = format.kind === "text" || isTextStream(format);
  const declared = format.mediaType.replace(/^(\*|application)\/\*$|^text\/\*$/, () => {
    if (format.kind === "json") return "application/json";
    return isText ? "text/plain" : "application/octet-stream";
  });
  return isText ? `${declared.replace(/;\s*charset=[^;]*/i, "")}; charset=utf-8` : declared;
}

function bodyWriter(format: EntityFormat, tools: BodyTools): BodyWriter {
  switch (format.kind) {
    case "empty":
      return () => undefined;
    case "json": {
      const write = jsonWriter(format.codec, tools);
      return (value, draft) => write(value, draft.issues);
    }
    case "text":
      return (value, draft) =>
        typeof value === "string" && !LONE_SURROGATE.test(value)
          ? value
          : expected(draft, "a string without a lone surrogate");
    case "bytes":
      return (value, draft) =>
        isBytes(value) || (isBlob(value) && isReadable(value))
          ? value
          : expected(draft, "a Uint8Array or a Blob");
    case "form":
    case "stream":
    case "multipart":
    case "raw":
    case "socket":
      return codeOf<BodyCode>(format).writer(format, tools);
  }
}

/** Writes the side of an fp-ts `Either` that the value is. */
export function eitherWriter<Draft extends BodyDraft>([
  left,
  right,
]: readonly Writer<Draft>[]): Writer<Draft> {
  return (value, draft) => {
    const given = value as Either<unknown, unknown> | undefined;
    if (given?._tag === "Left") left?.(given.left, draft);
    else if (given?._tag === "Right") right?.(given.right, draft);
    else expected(draft, "a Left or a Right");
  };
}

/** Writes an entity's value as the draft's body and, if there is one, its `Content-Type`. */
export function entityWriter(node: EntityNode, tools: BodyTools): Writer {
  if (node.kind === "mapped") {
    return tools.mappedWriter(entityWriter(node.entity, tools), node.mapping, BODY, tools);
  }
  if ("alternatives" in node) {
    const writers = node.alternatives.map((alternative) => entityWriter(alternative, tools));
    if (node.kind === "either") return eitherWriter(writers);
    const types = node.alternatives.map(
      (alternative) => formatsOf(alternative)[0]?.mediaType ?? "",
    );
    return (value, draft) =>
      writers[Math.max(0, types.indexOf(draft.choose?.(types) ?? ""))]?.(value, draft);
  }
  const write = bodyWriter(node, tools);
  const contentType = contentTypeOf(node);
  return (value, draft) => {
    draft.format = node;
    draft.body = write(value, draft);
    if (draft.body !== undefined) draft.headers["content-type"] ??= contentType;
  };
}
