import { isBodilessStatus } from "@endpoints-ts/core/internal";
import type { Operation } from "@endpoints-ts/core/interpreter";
import type { FastifyInstance, FastifyRequest, HTTPMethods, InjectOptions } from "fastify";
import { fieldOf } from "../field-of.js";

const countOf = (params: unknown): number => Object.keys(params ?? {}).length;

const variablesOf = (operation: unknown): number =>
  `${fieldOf(operation, "template")}`.split("{").length - 1;

/** A plain route such as `/books/export` wins over `/books/:id`, and then there are fewer values. */
function isTaken(outer: FastifyRequest, operation: Operation, path: string): boolean {
  const app: FastifyInstance = outer.server;
  const found = app.findRoute({ method: operation.method as HTTPMethods, url: path });
  const own = variablesOf(fieldOf(outer.routeOptions.config, "operation"));
  const inPrefix = countOf(outer.params) - own;
  return Boolean(found) && countOf(found.params) < inPrefix + variablesOf(operation);
}

/** Serves a gateway's request through the whole app, so that each hook and plugin applies to it. */
export async function inject(
  outer: FastifyRequest,
  operation: Operation,
  request: Request,
): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  if (isTaken(outer, operation, pathname)) throw new Error("the path is that of another route");
  const { statusCode: status, ...answer } = await outer.server.inject({
    // Fastify knows each method of the service, though its types do not.
    method: request.method as NonNullable<InjectOptions["method"]>,
    url: pathname + search,
    headers: Object.fromEntries(request.headers),
    remoteAddress: outer.socket.remoteAddress ?? "",
    signal: request.signal,
    validate: false,
    ...(request.body && { payload: Buffer.from(await request.arrayBuffer()) }),
  });
  const headers = Object.entries(answer.headers).flatMap(([name, lines = []]) =>
    [lines].flat().map((line): [string, string] => [name, `${line}`]),
  );
  const body = isBodilessStatus(status) ? null : new Uint8Array(answer.rawPayload);
  return new Response(body, { status, headers });
}
