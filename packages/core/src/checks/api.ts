import { outlineOf } from "@endpoints-ts/schema/internal";
import { answersOf, type EndpointDocs } from "../api/endpoint.js";
import { isByteStream } from "../body/framing/kinds.js";
import type { Operation } from "../interpreter/operations.js";
import { socketFaults } from "../interpreter/sockets.js";
import { isBodilessStatus } from "../model/bodiless-status.js";
import { isExtension } from "../model/docs.js";
import { type EntityFormat, formatsOf } from "../model/entity-node.js";
import { bodyFormatsOf, leavesOf, type Part, pathOf } from "../model/part.js";
import type { ResponseNode } from "../model/response-node.js";
import { isToken } from "../model/token.js";
import { codecFaults } from "./codecs.js";
import { eventFaults, failureEventFaults } from "./events.js";
import { failureFaults } from "./failures.js";
import { pagingFaults } from "./paging.js";
import { nameFaults, requestFaults } from "./request.js";
import { schemeClashes, schemeFaults } from "./schemes.js";
import { openSchemaFaults, styleFaults } from "./styles.js";

const MEDIA_TYPE = /^[\w!#$&*+.^-]+\/[\w!#$&*+.^-]+( *;[ -~]*)?$/;
const FRAMING_HEADER = /^(content-length|content-encoding|transfer-encoding|connection)$/i;

/** Only a handler that gives the very bytes of a streamed response can know these two. */
const BYTES_HEADER = /^content-(length|encoding)$/i;

const DOCS: Record<keyof EndpointDocs, true> = {
  summary: true,
  description: true,
  operationId: true,
  tags: true,
  deprecated: true,
  externalDocs: true,
  callbacks: true,
};

/** An option such as `security` or `middleware` would guard nothing, in silence. */
function optionFaults(docs: EndpointDocs): string[] {
  const known = ["auth", "errors", "failures", "meta", ...Object.keys(DOCS)].join(", ");
  return Object.keys(docs)
    .filter((key) => !Object.hasOwn(DOCS, key) && !isExtension(key))
    .map((key) => `has the unknown option "${key}"; an endpoint takes ${known} and any x- field`);
}

function partFaults(parts: readonly Part[], givesBytes = false): string[] {
  return leavesOf(parts).flatMap((part) => {
    if (part.kind === "body") {
      return formatsOf(part.entity)
        .filter(
          ({ kind, mediaType }) =>
            kind !== "empty" && kind !== "socket" && !MEDIA_TYPE.test(mediaType),
        )
        .map(({ mediaType }) => `has "${mediaType}" as a media type`)
        .concat(formatsOf(part.entity).flatMap(eventFaults));
    }
    if (!("codec" in part)) return [];
    const what = `${part.kind} "${part.name}"`;
    if (part.kind === "segment") {
      const isPlain = !/[/?#{}]/.test(part.prefix + part.name + part.suffix) && part.name !== "";
      return isPlain ? [] : `has one of / ? # { } in or around the name of ${what}`;
    }
    if (part.kind !== "query" && !isToken(part.name)) return `has an invalid name for ${what}`;
    if (givesBytes && BYTES_HEADER.test(part.name)) return [];
    return part.kind === "header" && FRAMING_HEADER.test(part.name)
      ? `declares ${what}, which only the transport may write`
      : [];
  });
}

function rangesOutsideOneOf(node: ResponseNode): string[] {
  if (node.kind === "oneOf") return [];
  if ("response" in node) return rangesOutsideOneOf(node.response);
  if (node.kind !== "status") return node.alternatives.flatMap(rangesOutsideOneOf);
  return typeof node.status === "number" ? [] : [`has the range "${node.status}" outside a oneOf`];
}

function responseFaults({ method, endpoint }: Operation): string[] {
  const { node } = endpoint.response;
  const faults = answersOf(endpoint).flatMap(({ status, parts }) => {
    const formats = bodyFormatsOf(parts);
    const givesBytes = formats.length > 0 && formats.every(isByteStream);
    const found = [...nameFaults(parts), ...partFaults(parts, givesBytes), ...styleFaults(parts)];
    const kinds = formats.map(({ kind }) => kind);
    if (kinds.includes("socket")) {
      if (method !== "GET") found.push(`has a WebSocket on ${method}; only GET can upgrade`);
    } else if (!/^([2-5](\d\d|XX)|default)$/.test(String(status))) {
      found.push(`has ${status} as a status; a final status is from 200 to 599`);
    }
    if (isBodilessStatus(Number(status)) && kinds.some((kind) => kind !== "empty")) {
      found.push(`has a body on status ${status}`);
    }
    if (kinds.includes("form") || kinds.includes("multipart")) found.push("answers with a form");
    return found;
  });
  return [...faults, ...rangesOutsideOneOf(node)];
}

function bodyFaults(format: EntityFormat): string[] {
  if (format.kind !== "form") return [];
  return Object.entries(format.fields)
    .filter(([, codec]) => outlineOf(codec).types.has("file"))
    .map(([name]) => `has the file "${name}" in a form(); files need multipart()`);
}

/** A server chooses a request's alternative by `Content-Type` alone. */
function indistinctBodies(formats: readonly EntityFormat[]): string[] {
  return formats
    .map(({ mediaType }) => mediaType.replace(/ *;.*/, "").toLowerCase())
    .filter((type, index, all) => type !== "" && all.indexOf(type) < index)
    .map((type) => `takes two bodies as ${type}; use one entity with a union codec`);
}

/** What decides which requests a path matches: its literal text, and where its values are. */
function routeKey({ method, endpoint }: Operation): string {
  const pieces = pathOf(endpoint.request.parts).map((part) => {
    if (part.kind === "literal") return part.text;
    return part.kind === "segment" ? `${part.prefix}{}${part.suffix}` : "{*}";
  });
  return `${method} /${pieces.join("/")}`;
}

function clashes(operations: readonly Operation[]): string[] {
  const routes = new Map<string, Operation[]>();
  return operations.flatMap((operation) => {
    const key = routeKey(operation);
    const earlier = routes.get(key) ?? [];
    routes.set(key, [...earlier, operation]);
    const own = operation.endpoint.variant;
    const rival = earlier.find(
      ({ endpoint: { variant } }) =>
        !own || variant?.tag !== own.tag || variant.value === own.value,
    );
    const route = `${operation.method} ${operation.template}`;
    return rival ? `${rival.name} and ${operation.name} both answer ${route}` : [];
  });
}

/** All that keeps these operations from being served or documented, each naming its endpoints. */
export function faultsOf(operations: readonly Operation[]): string[] {
  const own = operations.flatMap((operation) => {
    const { method, parts } = operation.endpoint.request;
    const inFailures = failureFaults(operation);
    if (inFailures.length > 0) return inFailures.map((fault) => `${operation.name} ${fault}`);
    const answers = answersOf(operation.endpoint);
    const notCodecs = codecFaults([...parts, ...answers.flatMap((answer) => answer.parts)]);
    // The other checks read the codecs.
    const faults =
      notCodecs.length > 0
        ? notCodecs
        : [
            ...optionFaults(operation.endpoint.docs),
            ...(isToken(method) ? [] : [`has "${method}" as a method`]),
            ...requestFaults(operation),
            ...partFaults(parts),
            ...styleFaults(parts),
            ...openSchemaFaults(parts),
            ...bodyFormatsOf(parts).flatMap(bodyFaults),
            ...indistinctBodies(bodyFormatsOf(parts)),
            ...responseFaults(operation),
            ...socketFaults(operation),
            ...pagingFaults(operation.endpoint),
            ...failureEventFaults(operation),
            ...schemeFaults(operation),
          ];
    return [...new Set(faults)].map((fault) => `${operation.name} ${fault}`);
  });
  return [...own, ...clashes(operations), ...schemeClashes(operations)];
}
