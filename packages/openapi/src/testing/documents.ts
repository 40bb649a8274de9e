import {
  type Api,
  endpoint,
  get,
  json,
  noContent,
  path,
  post,
  webSocket,
} from "@endpoints-ts/core";
import type { AnySchema } from "@endpoints-ts/schema";
import { asyncApi, type OpenApiVersion, openApi } from "../index.js";

export const info = { title: "Test", version: "1" };

// biome-ignore lint/suspicious/noExplicitAny: tests reach deep into documents, and check what they find
type Loose = any;

/** An API's document, and its warnings. */
export function documentOf(api: Api, openapi: OpenApiVersion = "3.1"): Loose {
  const warnings: string[] = [];
  return { ...openApi(api, { info, openapi, onWarning: (text) => warnings.push(text) }), warnings };
}

/** The schema of a codec as a request's body or a message, and the components that it refers to. */
export function documented(codec: AnySchema, version: OpenApiVersion | "AsyncAPI" = "3.1"): Loose {
  if (version === "AsyncAPI") {
    const socket = webSocket({ fromClient: json(codec), fromServer: json(codec) });
    const { channels, components }: Loose = asyncApi(
      { a: endpoint(get(path()), socket) },
      { info },
    );
    return { schema: channels.a.messages.fromClient.payload, schemas: components?.schemas };
  }
  const api = { add: endpoint(post(path(), json(codec)), noContent()) };
  const { paths, components, warnings } = documentOf(api, version);
  const { schema } = paths["/"].post.requestBody.content["application/json"];
  return { schema, schemas: components?.schemas, warnings };
}

export const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
