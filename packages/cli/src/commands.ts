import type { Command } from "./command.js";

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly command: Command }>;
}

/** Every subcommand, in the order of the help. Each loads only when it is asked for. */
export const commands: Readonly<Record<string, Entry>> = {
  openapi: {
    summary: "Write an API's OpenAPI document, or check that a saved one is current",
    load: () => import("./openapi/command.js"),
  },
  routes: {
    summary: "List an API's routes, and what is wrong or doubtful in them",
    load: () => import("./routes/command.js"),
  },
  mock: {
    summary: "Serve an API with made-up data, with its docs page",
    load: () => import("./mock/command.js"),
  },
  verify: {
    summary: "Send generated requests to a running server, and report answers that break the API",
    load: () => import("./verify/command.js"),
  },
  mcp: {
    summary: "Serve chosen endpoints of a running server as MCP tools, over stdio",
    load: () => import("./mcp/command.js"),
  },
  diff: {
    summary:
      "List the changes between two versions of an API, and fail on those that break clients",
    load: () => import("./diff/command.js"),
  },
  client: {
    summary:
      "Write a small typed client with a function for each endpoint, or check that it is current",
    load: () => import("./client/command.js"),
  },
  import: {
    summary: "Turn an OpenAPI document into a module that exports api",
    load: () => import("./import/command.js"),
  },
};
