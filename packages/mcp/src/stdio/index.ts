import type { ClientOptions } from "@endpoints-ts/client";
import type { Api } from "@endpoints-ts/core";
import { operationsOf, type SchemesOf } from "@endpoints-ts/core/interpreter";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { chooseTools } from "../choose.js";
import type { ToolOptions } from "../options.js";
import { toolServer } from "../server.js";

/** Settings of `serveTools`. A described header that is in `headers` is no argument of a tool. */
export interface StdioToolOptions<Schemes = never>
  extends ToolOptions,
    Pick<ClientOptions<Schemes>, "baseUrl" | "credentials" | "headers" | "timeout" | "fetch"> {}

const OWN_OPTIONS = ["baseUrl", "credentials", "headers", "timeout", "fetch"];

/**
 * Serves endpoints of a running server as MCP tools, over this process's standard input and output.
 * It throws at once if one cannot be a tool, and resolves when the client has gone.
 */
export function serveTools<A extends Api>(
  api: A,
  options: NoInfer<StdioToolOptions<SchemesOf<A>>>,
): Promise<void> {
  const { baseUrl, credentials, headers, timeout, fetch = globalThis.fetch } = options;
  const given = Object.keys(headers ?? {}).map((name) => name.toLowerCase());
  const tools = chooseTools(
    operationsOf(api),
    options,
    OWN_OPTIONS,
    ({ kind, name }) => !given.includes(kind === "cookie" ? kind : name.toLowerCase()),
  );
  const target = { baseUrl: baseUrl.replace(/\/+$/, ""), credentials, headers, timeout, fetch };
  const transport = new StdioServerTransport();
  serveStdio(() => toolServer(tools, options, () => target), {
    transport,
    onerror: ({ message }) => console.error(message),
  });
  return new Promise((resolve) => {
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      resolve();
    };
  });
}
