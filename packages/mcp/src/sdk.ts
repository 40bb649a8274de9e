import * as installed from "@modelcontextprotocol/server";
import type { Tool } from "./tool/tool.js";

// The peer's range is open, so that it blocks no install. This is where a wrong version is told.
if (typeof installed.createMcpHandler !== "function") {
  throw new Error(
    "Tools need version 2 of the MCP SDK: npm install @modelcontextprotocol/server@2",
  );
}

export const sdk: typeof installed = installed;

const validators = new WeakMap<Tool, installed.StandardSchemaWithJSON>();

/** What a client would find wrong with a result. It would throw the whole result away. */
export async function outputProblems(tool: Tool, result: unknown): Promise<string[]> {
  const { outputSchema } = tool.definition;
  if (!outputSchema) return [];
  const validator =
    validators.get(tool) ?? sdk.fromJsonSchema(outputSchema as installed.JsonSchemaType);
  validators.set(tool, validator);
  const { issues = [] } = await validator["~standard"].validate(result);
  return issues.map(({ message }) => message);
}
