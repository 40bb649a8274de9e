import type { Fields } from "@endpoints-ts/core";
import {
  type BodyCode,
  codeOf,
  entityWriter,
  formCode,
  multipartCode,
  multipartFraming,
  optionalMapping,
  rawCode,
  withCode,
} from "@endpoints-ts/core/internal";
import { type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import { bodyTools, entityReader, formatReader } from "@endpoints-ts/wire";
import { callTools } from "../call/tools.js";
import type { Check } from "./checks/check.js";
import type { Body, BodyReader, Part } from "./endpoint.js";
import { asCodec, type Field } from "./engine.js";
import type { BodyOptions } from "./json.js";

/** A body that is written and read by the same code as in every other client and server. */
export function bodyOf(node: EntityNode): Body & Part {
  return {
    node,
    writer: (config) => entityWriter(node, bodyTools(config)),
    readers(config) {
      const toValue = entityReader(node, config);
      return formatsOf(node).map((format): BodyReader => {
        const reader = formatReader(format, config);
        return reader.open
          ? {
              format,
              toValue,
              open: codeOf<Required<BodyCode>>(format).openInCall(reader.open, callTools),
            }
          : { ...reader, toValue };
      });
    },
  };
}

export const asFields = (checks: Readonly<Record<string, Check>>): Fields =>
  Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, asCodec(check)]));

/** No body, as one side of `either`. */
export function empty(): Body & Part {
  return bodyOf({ kind: "empty", mediaType: "" });
}

/** A text body. */
export function text(options?: BodyOptions): Body & Part {
  return bodyOf({ kind: "text", mediaType: "text/plain", ...options });
}

/** A binary body that is held in memory. */
export function bytes(options?: BodyOptions): Body & Part {
  return bodyOf({ kind: "bytes", mediaType: "application/octet-stream", ...options });
}

/** Any headers and any body, unchecked. */
export function raw(options?: BodyOptions): Body & Part {
  return bodyOf(withCode(rawCode, { kind: "raw", mediaType: "*/*", ...options }));
}

/** A URL-encoded form. */
export function form(fields: Readonly<Record<string, Field>>, options?: BodyOptions): Body & Part {
  const mediaType = "application/x-www-form-urlencoded";
  return bodyOf(
    withCode(formCode, { kind: "form", mediaType, ...options, fields: asFields(fields) }),
  );
}

/** A `multipart/form-data` body: a record of its fields or, if `streamed`, part after part. */
export function multipart(
  fields: Readonly<Record<string, Field>>,
  options?: BodyOptions & { readonly streamed?: boolean },
): Body & Part {
  return bodyOf(
    withCode(multipartCode, {
      kind: "multipart",
      mediaType: "multipart/form-data",
      streamed: false,
      ...options,
      fields: asFields(fields),
      framing: multipartFraming,
    }),
  );
}

/** One body as a `Left` or another as a `Right`, told apart by `Content-Type`. */
export function either(left: Body, right: Body): Body & Part {
  return bodyOf({ kind: "either", alternatives: [left.node, right.node] });
}

/** One value in several media types, the first of them preferred. */
export function negotiated(...bodies: Body[]): Body & Part {
  return bodyOf({ kind: "negotiated", alternatives: bodies.map(({ node }) => node) });
}

/** A body that may be left out, and is then `undefined`. */
export function optionalBody(body: Body): Body & Part {
  return bodyOf({ kind: "mapped", entity: either(body, empty()).node, mapping: optionalMapping });
}
