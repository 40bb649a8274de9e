import {
  type Auth,
  type Endpoint,
  endpoint,
  json,
  oneOf,
  path,
  post,
  type RawOutgoing,
  raw,
  response,
} from "@endpoints-ts/core";
import type { Operation, SchemeNode } from "@endpoints-ts/core/interpreter";
import { toCodec } from "@endpoints-ts/schema/shape";
import { needsSignature } from "./tool/tool.js";

const distinct = <T extends { readonly name: string }>(all: readonly T[]): T[] =>
  all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);

/** Any way in to any tool, without its scopes, which each call checks. None if a tool is public. */
function waysIn(operations: readonly Operation[]): SchemeNode[] {
  const isPublic = ({ auth }: Operation): boolean =>
    auth.length === 0 || auth.some(({ kind }) => kind === "anonymous");
  if (operations.some(isPublic)) return [];
  const ways = operations.flatMap(({ auth }) => auth).filter((way) => way.kind !== "anonymous");
  return distinct(ways.filter((way) => !needsSignature(way))).map((way) =>
    way.kind === "allOf"
      ? { ...way, scopes: [], schemes: way.schemes.map((scheme) => ({ ...scheme, scopes: [] })) }
      : { ...way, scopes: [] },
  );
}

/** The endpoint that takes MCP's messages for these operations. */
export function mcpEndpoint(
  operations: readonly Operation[],
  at: string,
  auth: Auth | undefined,
): McpEndpoint {
  const described = endpoint(
    post(path(at), json(toCodec({ kind: "any" }))),
    oneOf(response("default", raw())),
    {
      ...(auth && { auth }),
    },
  );
  const mcp = {
    ...described,
    auth: auth ? described.auth : waysIn(operations),
    errors: operations[0]?.endpoint.errors,
    // The service's verifiers and middleware run here too, and may throw these.
    failures: distinct(operations.flatMap(({ endpoint }) => endpoint.failures)),
  };
  return mcp as unknown as McpEndpoint;
}

/** Its schemes and failures are known only at run time. */
export type McpEndpoint = Endpoint<[message: unknown], [{ status: number; body: RawOutgoing }]>;
