import type { EntityFormat, EntityNode, Mapping } from "@endpoints-ts/core/interpreter";
import { outlineOf, shapeOf } from "@endpoints-ts/schema/shape";
import {
  type Code,
  call,
  literal,
  member,
  object,
  optionalLiteral,
  options,
  quoted,
} from "../../import/code.js";
import type { Scope } from "../scope.js";
import { generic, objectType, unionType } from "../type-text.js";
import { coreOf, keepsText, strip } from "../values/portable.js";
import type { View } from "../values/types.js";
import { fieldCode, sentFieldOf } from "./parameters.js";

/** Where a body is, and which end of it the client has. */
export interface Site {
  readonly label: string;
  readonly view: View;
  readonly scope: Scope;
  /** The body of a request, and not one of its alternatives. */
  readonly isWholeRequest?: boolean;
  /** The request's headers, of which a WebSocket must know. */
  readonly headers?: readonly string[] | undefined;
}

/** A body as the client's function has it, and the code that writes or reads it. */
export interface Body {
  readonly type: string;
  readonly code: Code;
  /** It may be left out, though its type does not hold `undefined`. */
  readonly isOptional?: boolean;
}

/** Warns of what is lost with a mapping. */
export function warnOfMapping({ codec }: Mapping, label: string, scope: Scope): void {
  // An object schema that stands for a record of fields loses only the logic around them.
  const losses = codec ? strip(shapeOf(codec)).losses : ["an xmap appears as its wire type"];
  for (const loss of losses) scope.warn(`${label}: ${loss}`);
}

/** The settings of a format that differ from its function's own. */
function settingsOf(format: EntityFormat, usual: string): Code | undefined {
  const { mediaType, maxBytes } = format;
  return options({
    end: format.kind === "stream" ? optionalLiteral(format.end) : undefined,
    failures: format.kind === "stream" && format.failures ? "true" : undefined,
    streamed: format.kind === "multipart" && format.streamed ? "true" : undefined,
    mediaType: mediaType === usual ? undefined : quoted(mediaType),
    maxBytes: optionalLiteral(maxBytes),
  });
}

type Format<Kind> = Extract<EntityFormat, { kind: Kind }>;

function streamBody(format: Format<"stream">, { view, scope }: Site): Body {
  const shape = format.codec && shapeOf(format.codec);
  const data = shape ? scope.types.of(shape, view) : "string";
  const check = shape && scope.checks.whole(shape);
  const stream = (item: string, name: string, usual: string, checks = check): Body => ({
    type: generic(view === "sent" ? "$.StreamSource" : "AsyncIterable", item),
    code: call(`$.${name}`, checks, settingsOf(format, usual)),
  });
  switch (format.framing.name) {
    case "bytes":
      return stream("Uint8Array", "byteChunks", "application/octet-stream");
    case "text":
      return stream("string", "textChunks", "text/plain");
    case "jsonLines":
      return stream(data, "jsonLines", "application/x-ndjson");
    case "events": {
      if (!format.events) {
        return stream(
          generic("$.ServerEvent", data),
          shape ? "events" : "textEvents",
          "text/event-stream",
        );
      }
      const named = Object.entries(format.events).map(
        ([name, codec]) => [name, shapeOf(codec)] as const,
      );
      const checks = object(named.map(([name, one]) => member(name, scope.checks.whole(one))));
      const types = named.map(([name, one]) =>
        generic("$.NamedEvent", quoted(name), scope.types.of(one, view)),
      );
      return stream(unionType(types), "namedEvents", "text/event-stream", checks);
    }
  }
}

/** The items of a streamed upload: `{ name, value }`, with one item of a list as the value. */
function partTypeOf({ fields }: Format<"multipart">, scope: Scope): string {
  const parts = Object.entries(fields).map(([name, codec]) => {
    const { list, types } = outlineOf(codec);
    let shape = coreOf(shapeOf(codec));
    while (shape.kind === "optional") shape = coreOf(shape.inner);
    const item = list === "repeated" && shape.kind === "array" ? shape.item : shape;
    const value = types.has("file") ? "Blob | $.StreamedFile" : scope.types.of(item, "sent");
    return objectType([
      { key: "name", type: quoted(name) },
      { key: "value", type: value },
    ]);
  });
  return generic("$.StreamSource", unionType(parts));
}

function fieldsBody(format: Format<"form" | "multipart">, { scope }: Site): Body {
  const fields = Object.entries(format.fields).map(([name, codec]) => ({ name, codec, docs: {} }));
  const codes = object(fields.map((one) => member(one.name, fieldCode(one, scope, fields))));
  const isForm = format.kind === "form";
  const settings = settingsOf(
    format,
    isForm ? "application/x-www-form-urlencoded" : "multipart/form-data",
  );
  if (!isForm && format.streamed) {
    return { type: partTypeOf(format, scope), code: call("$.multipart", codes, settings) };
  }
  const members = fields.map((one) => sentFieldOf(one, scope));
  const isOptional = members.every((one) => one.isOptional);
  return { type: objectType(members), isOptional, code: call(`$.${format.kind}`, codes, settings) };
}

function socketBody({ fromClient, fromServer }: Format<"socket">, site: Site): Body {
  const up = bodyOf(fromClient, { ...site, view: "sent" });
  const down = bodyOf(fromServer, { ...site, view: "received" });
  const messages = options({
    fromClient: up.code,
    fromServer: down.code,
    headers: site.headers?.length ? literal(site.headers) : undefined,
  });
  return { type: generic("$.Socket", down.type, up.type), code: call("$.socket", messages) };
}

function formatBody(format: EntityFormat, site: Site): Body {
  const { view, scope } = site;
  switch (format.kind) {
    case "empty":
      return { type: "undefined", code: call("$.empty") };
    case "json": {
      const shape = shapeOf(format.codec);
      const code = call(
        site.isWholeRequest ? "$.jsonBody" : "$.json",
        scope.checks.whole(shape),
        settingsOf(format, "application/json"),
      );
      return { type: scope.types.of(shape, view), code };
    }
    case "text":
      return { type: "string", code: call("$.text", settingsOf(format, "text/plain")) };
    case "bytes":
      return {
        type: view === "sent" ? "Uint8Array | Blob" : "Uint8Array<ArrayBuffer>",
        code: call("$.bytes", settingsOf(format, "application/octet-stream")),
      };
    case "raw":
      return {
        type: view === "sent" ? "$.RawOutgoing" : "$.RawIncoming",
        code: call("$.raw", settingsOf(format, "*/*")),
      };
    case "form":
    case "multipart":
      return fieldsBody(format, site);
    case "stream":
      return streamBody(format, site);
    case "socket":
      return socketBody(format, site);
  }
}

/** Whether a mapping is that of `html()`, whose receiver gets the text as it came. */
function isReceivedHtml({ entity, mapping }: Extract<EntityNode, { kind: "mapped" }>): boolean {
  if (entity.kind !== "text" || !entity.mediaType.startsWith("text/html")) return false;
  return keepsText((text) => {
    const result = mapping.decode(text);
    return result._tag === "Right" && result.right;
  });
}

export function bodyOf(node: EntityNode, site: Site): Body {
  if (node.kind === "mapped" && node.mapping.isOptional && node.entity.kind === "either") {
    const { type, code } = bodyOf(node.entity.alternatives[0], { ...site, isWholeRequest: false });
    return { type: unionType([type, "undefined"]), code: call("$.optionalBody", code) };
  }
  if (node.kind === "mapped") {
    const isLossless = site.view === "received" && isReceivedHtml(node);
    if (!isLossless) warnOfMapping(node.mapping, site.label, site.scope);
    const body = bodyOf(node.entity, site);
    const isChecked = node.mapping.codec && site.isWholeRequest;
    return isChecked ? { ...body, code: call("$.schemaFields", '"body"', body.code) } : body;
  }
  if (!("alternatives" in node)) return formatBody(node, site);
  const bodies = node.alternatives.map((one) => bodyOf(one, { ...site, isWholeRequest: false }));
  const types = bodies.map(({ type }) => type);
  return {
    // Without their mappings, the formats of one value may each have a type of their own.
    type: node.kind === "either" ? eitherType(types) : unionType(types),
    code: call(`$.${node.kind}`, ...bodies.map(({ code }) => code)),
  };
}

export const eitherType = (sides: readonly string[]): string => generic("$.Either", ...sides);
