import type { Server } from "@modelcontextprotocol/server";
import { callTool, type Target } from "./call.js";
import type { ToolOptions } from "./options.js";
import { sdk } from "./sdk.js";
import type { Tool } from "./tool/tool.js";

/** An MCP server for one request or one connection. Its tools are already prepared, so it is cheap. */
export function toolServer(
  tools: ReadonlyMap<string, Tool>,
  { info = { name: "endpoints-ts", version: "1" }, instructions, maxResult = 50_000 }: ToolOptions,
  targetOf: (tool: Tool) => Target,
): Server {
  // `McpServer` would check arguments itself, in words that tell a model less.
  const server = new sdk.Server(info, {
    capabilities: { tools: {} },
    ...(instructions && { instructions }),
  });
  server.setRequestHandler("tools/list", () => ({
    tools: [...tools.values()].map(({ definition }) => definition),
  }));
  server.setRequestHandler("tools/call", ({ params }, { mcpReq }) => {
    const tool = tools.get(params.name);
    if (!tool)
      throw new sdk.ProtocolError(
        sdk.ProtocolErrorCode.InvalidParams,
        `There is no tool ${params.name}`,
      );
    return callTool(tool, params.arguments ?? {}, targetOf(tool), mcpReq.signal, maxResult);
  });
  return server;
}
