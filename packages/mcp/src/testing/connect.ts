import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Service } from "@endpoints-ts/server";
import { fastifyRoutes } from "@endpoints-ts/server/fastify";
import { nodeListener } from "@endpoints-ts/server/node";
import { webHandler } from "@endpoints-ts/server/web";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import Fastify, { type FastifyInstance } from "fastify";
import { onTestFinished } from "vitest";

/** Where MCP is served, and how to get there. */
export interface Site {
  readonly url: string;
  readonly fetch: (url: string | URL, init?: RequestInit) => Promise<Response>;
}

export async function listening(app: FastifyInstance): Promise<Site> {
  const base = await app.listen({ port: 0, host: "127.0.0.1" });
  onTestFinished(() => app.close());
  return { url: `${base}/v1/mcp`, fetch };
}

/** Each host serves under `/v1` until the test ends. */
export const hosts = {
  fastify: (service: Service): Promise<Site> =>
    listening(
      Fastify({ forceCloseConnections: true }).register(fastifyRoutes(service), { prefix: "/v1" }),
    ),
  async node(service: Service): Promise<Site> {
    const server = createServer(nodeListener(service, { basePath: "/v1" }));
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close().closeAllConnections());
    return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1/mcp`, fetch };
  },
  async web(service: Service): Promise<Site> {
    const handle = webHandler(service, { basePath: "/v1" });
    return { url: "http://127.0.0.1/v1/mcp", fetch: (url, init) => handle(new Request(url, init)) };
  },
};

/** The official client. It has listed the tools, so it checks each result against its schema. */
export async function connect(
  site: Site,
  headers: Record<string, string> = {},
  mode: "legacy" | "auto" = "auto",
) {
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
  const options = { fetch: site.fetch, requestInit: { headers } };
  await client.connect(new StreamableHTTPClientTransport(new URL(site.url), options));
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  /** The structured result, or the text of a tool error. */
  const call = async (name: string, args: Record<string, unknown> = {}): Promise<unknown> => {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: args,
    });
    return isError
      ? content.map((block) => block.type === "text" && block.text).join()
      : structuredContent;
  };
  return { client, tools, call };
}
