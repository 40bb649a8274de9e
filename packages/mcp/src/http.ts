import type { Auth } from "@endpoints-ts/core";
import { type Operation, schemesIn } from "@endpoints-ts/core/interpreter";
import { type Context, Refusal, type Service } from "@endpoints-ts/server";
import { type Forward, withGateway } from "@endpoints-ts/server/gateway";
import type { Target } from "./call.js";
import { chooseTools } from "./choose.js";
import { mcpEndpoint } from "./endpoint.js";
import type { ToolOptions } from "./options.js";
import { sdk } from "./sdk.js";
import { toolServer } from "./server.js";

/** Settings of `withTools`. */
export interface HttpToolOptions extends ToolOptions {
  /** Where MCP is served, under the service's own prefix. Default: `"/mcp"`. */
  readonly path?: string | undefined;
  /** Who may connect and list the tools. Default: whoever has credentials that some tool takes. */
  readonly auth?: Auth | undefined;
  /** Origins of pages that may connect, such as `"https://app.example"`. Default: none. */
  readonly origins?: readonly string[] | undefined;
  /**
   * The described headers that a model may give. Others come from the caller's own request, since
   * a service may trust what its proxy sets. Default: `If-Match`, `If-None-Match`, `Idempotency-Key`.
   */
  readonly headerArguments?: readonly string[] | undefined;
}

const OWN_OPTIONS = ["path", "auth", "origins", "headerArguments"];
const HEADER_ARGUMENTS = ["if-match", "if-none-match", "idempotency-key"];
const BASE_URL = "http://in-process";

/** All that the SDK reads of a request's headers. */
const PROTOCOL_HEADERS = [
  "accept",
  "content-type",
  "mcp-protocol-version",
  "mcp-method",
  "mcp-name",
];

function protocolRequest({ header, signal }: Context): Request {
  const headers = PROTOCOL_HEADERS.flatMap((name): [string, string][] => {
    const value = header(name);
    return value === undefined ? [] : [[name, value]];
  });
  return new Request(BASE_URL, { method: "POST", headers, signal });
}

/** The caller's headers are forwarded, but a key in its query has to be passed on. */
function keysInQuery({ auth }: Operation, { url }: Context): object {
  const query = new URLSearchParams(url.replace(/^[^?]*/, ""));
  const keys = auth
    .flatMap(schemesIn)
    .flatMap((scheme) =>
      scheme.kind === "apiKey" && scheme.in === "query"
        ? [[scheme.name, query.get(scheme.key) ?? undefined]]
        : [],
    );
  return Object.fromEntries(keys);
}

function targetOf(operation: Operation, context: Context, forward: Forward): Target {
  return {
    baseUrl: BASE_URL,
    credentials: keysInQuery(operation, context),
    fetch: (url, init) => forward(context, operation, url.slice(BASE_URL.length), init),
  };
}

/** A page could otherwise use its visitor's cookies, or reach a server on the visitor's machine. */
function checkOrigin(origin: string | undefined, allowed: readonly string[]): void {
  if (origin === undefined || allowed.includes(origin)) return;
  throw new Refusal(403, "pages of this origin may not use the tools; see the option `origins`");
}

/**
 * A service that also serves some of its endpoints as MCP tools, on any host. Each call of a tool
 * is a request to its endpoint, with the caller's own credentials.
 *
 * @example
 * await app.register(fastifyRoutes(withTools(service, { only: ["books.list", "books.show"] })));
 */
export function withTools(service: Service, options: HttpToolOptions): Service {
  if (service?.kind !== "service")
    throw new TypeError("withTools needs the result of implement(api, handlers)");
  const { path = "/mcp", auth, origins = [], headerArguments = HEADER_ARGUMENTS } = options;
  const tools = chooseTools(
    service.operations,
    options,
    OWN_OPTIONS,
    ({ kind, name }) =>
      kind === "header" && headerArguments.some((one) => one.toLowerCase() === name.toLowerCase()),
  );
  const operations = [...tools.values()].map(({ operation }) => operation);
  return withGateway(service, { mcp: mcpEndpoint(operations, path, auth) }, (forward) => ({
    mcp: async (message, context) => {
      checkOrigin(context.header("origin"), origins);
      const handler = sdk.createMcpHandler(() =>
        toolServer(tools, options, ({ operation }) => targetOf(operation, context, forward)),
      );
      const answer = await handler.fetch(protocolRequest(context), { parsedBody: message ?? null });
      const headers = Object.fromEntries(answer.headers);
      return {
        status: answer.status,
        body: { headers, ...(answer.body && { body: answer.body }) },
      };
    },
  }));
}
