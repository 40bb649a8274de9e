import type { Api } from "@endpoints-ts/core";
import {
  alternativesOf,
  bodyFormatsOf,
  type EntityFormat,
  formatsOf,
  type Operation,
  operationsOf,
} from "@endpoints-ts/core/interpreter";
import {
  compact,
  componentSchemas,
  inPart,
  keyGiver,
  respell,
  type Site,
  startDocument,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import { checked } from "../checked-operations.js";
import { checkInfo, finished } from "../document.js";
import { mediaOf } from "../media.js";
import { createSchemes, type Schemes } from "../schemes.js";
import { encodeTemplate } from "../template.js";
import type { AsyncApiDocument, AsyncApiObject, AsyncApiOptions } from "./document.js";
import { addressParameters, handshakeBinding } from "./handshake.js";
import { securityOf, securityScheme } from "./security.js";

// An AsyncAPI document speaks for the server, so what the client sends is what it receives.
const DIRECTIONS = [
  { side: "fromClient", action: "receive" },
  { side: "fromServer", action: "send" },
] as const;

function messageOf(format: EntityFormat, site: Site): AsyncApiObject {
  const { schema = {}, examples = {} } = mediaOf(format, site);
  const inline = Object.entries(examples).filter(([, example]) => "value" in example);
  return {
    description: format.description,
    contentType: format.mediaType,
    payload: respell(schema, site.dialect),
    examples: unlessEmpty(inline.map(([name, { value }]) => ({ name, payload: value }))),
  };
}

interface Channel {
  readonly channel: AsyncApiObject;
  readonly operations: [key: string, operation: AsyncApiObject][];
}

const socketsOf = ({ endpoint }: Operation): Extract<EntityFormat, { kind: "socket" }>[] =>
  alternativesOf(endpoint.response.node)
    .flatMap(({ parts }) => bodyFormatsOf(parts))
    .filter((format) => format.kind === "socket");

function channelOf(
  operation: Operation,
  key: string,
  site: Site,
  schemes: Schemes<AsyncApiObject>,
): Channel {
  const { docs, request } = operation.endpoint;
  const self = `#/channels/${key}`;
  const messages: AsyncApiObject = {};
  const isOptional = operation.auth.some(({ kind }) => kind === "anonymous");
  const operations = DIRECTIONS.flatMap(({ side, action }): Channel["operations"] => {
    const references = socketsOf(operation)
      .flatMap((socket) => formatsOf(socket[side]))
      .filter(({ kind }) => kind !== "empty")
      .map((format, index) => {
        const name = `${side}${index === 0 ? "" : index + 1}`;
        messages[name] = messageOf(format, inPart(site, side));
        return { $ref: `${self}/messages/${name}` };
      });
    if (references.length === 0) return [];
    const described = {
      action,
      channel: { $ref: self },
      description: isOptional ? "Credentials are optional." : undefined,
      messages: references,
      security: unlessEmpty(securityOf(operation.auth, schemes)),
    };
    return [[`${key}.${action}`, described]];
  });
  const channel = {
    address: encodeTemplate(operation.template),
    summary: docs.summary,
    description: docs.description,
    tags: unlessEmpty(docs.tags?.map((name) => ({ name }))),
    externalDocs: docs.externalDocs,
    "x-deprecated": docs.deprecated,
    parameters: addressParameters(request.parts, site),
    messages,
    bindings: { ws: handshakeBinding(request.parts, site) },
  };
  return { channel, operations };
}

/**
 * The AsyncAPI 3 document of an API's WebSocket endpoints, with their messages in both directions.
 *
 * @example
 * asyncApi(api, { info: { title: "Chat", version: "1.0.0" } })
 */
export function asyncApi(api: Api, options: AsyncApiOptions): AsyncApiDocument {
  checkInfo("asyncApi", options);
  const site = startDocument("draft-07", options.onWarning);
  const schemes = createSchemes(securityScheme);
  const keyOf = keyGiver();
  const described = checked(operationsOf(api))
    .filter((operation) => socketsOf(operation).length > 0)
    .map((operation) => {
      const key = keyOf(operation.endpoint.docs.operationId ?? operation.name, true);
      return { key, ...channelOf(operation, key, inPart(site, operation.name), schemes) };
    });
  const draft = {
    asyncapi: "3.0.0",
    info: options.info,
    servers: options.servers,
    channels: Object.fromEntries(described.map(({ key, channel }) => [key, channel])),
    operations: Object.fromEntries(described.flatMap(({ operations }) => operations)),
    components: unlessEmpty(
      compact({ schemas: componentSchemas(site), securitySchemes: unlessEmpty(schemes.described) }),
    ),
  };
  return finished(draft, options);
}
