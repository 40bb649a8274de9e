import { type BodyWriter, codeOf, expected } from "@endpoints-ts/core/internal";
import { type EntityFormat, type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import type { Either } from "fp-ts/lib/Either.js";
import type { WireConfig } from "../config.js";
import { BODY, unwrap } from "../errors/issues.js";
import { contentTypeOf } from "../media-type/content-type.js";
import type { Writer } from "../message/parts.js";
import { LONE_SURROGATE } from "./charset.js";
import { formWriter } from "./form.js";
import { bodyTools } from "./tools.js";

function bodyWriter(format: EntityFormat, config: WireConfig): BodyWriter {
  switch (format.kind) {
    case "empty":
      return () => undefined;
    case "json": {
      const serialize = config.engine.serializer(format.codec, config.limits);
      return (value, draft) => unwrap<string | undefined>(serialize(value), BODY, draft.issues);
    }
    case "text":
      return (value, draft) =>
        typeof value === "string" && !LONE_SURROGATE.test(value)
          ? value
          : expected(draft, "a string without a lone surrogate");
    case "bytes":
      return (value, draft) =>
        value instanceof Uint8Array ? value : expected(draft, "a Uint8Array");
    case "form":
      return formWriter(format.fields, config);
    case "stream":
    case "multipart":
    case "raw":
    case "socket":
      return codeOf(format).writer(format, bodyTools(config));
  }
}

/** Writes the side of an fp-ts `Either` that the value is. */
export function eitherWriter([left, right]: readonly Writer[]): Writer {
  return (value, draft) => {
    const given = value as Either<unknown, unknown> | undefined;
    if (given?._tag === "Left") left?.(given.left, draft);
    else if (given?._tag === "Right") right?.(given.right, draft);
    else expected(draft, "a Left or a Right");
  };
}

/** Writes an entity's value as the draft's body and, if there is one, its `Content-Type`. */
export function entityWriter(node: EntityNode, config: WireConfig): Writer {
  if (node.kind === "mapped") {
    const write = entityWriter(node.entity, config);
    return (value, draft) => write(node.mapping.encode(value), draft);
  }
  if ("alternatives" in node) {
    const writers = node.alternatives.map((alternative) => entityWriter(alternative, config));
    if (node.kind === "either") return eitherWriter(writers);
    const types = node.alternatives.map(
      (alternative) => formatsOf(alternative)[0]?.mediaType ?? "",
    );
    return (value, draft) =>
      writers[Math.max(0, types.indexOf(draft.choose?.(types) ?? ""))]?.(value, draft);
  }
  const write = bodyWriter(node, config);
  const contentType = contentTypeOf(node);
  return (value, draft) => {
    draft.format = node;
    draft.body = write(value, draft);
    if (draft.body !== undefined) draft.headers["content-type"] ??= contentType;
  };
}
