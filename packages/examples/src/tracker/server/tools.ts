import { withTools } from "endpoints-ts/mcp";
import type { Service } from "endpoints-ts/server";
import { token } from "../api/access.js";

/** Lets an agent work on issues at `/mcp`, with its user's token. It cannot log in or change roles. */
export function withAgents(service: Service): Service {
  return withTools(service, {
    only: ["org.projects.list", "org.members.list", "org.issues"],
    auth: token,
    info: { name: "tracker", version: "1.0.0" },
    instructions:
      "An organisation and a project are named by their slugs, and an issue by its number.",
  });
}
