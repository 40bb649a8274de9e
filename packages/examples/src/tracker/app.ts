import { openApi } from "endpoints-ts/openapi";
import { fastifyDocs } from "endpoints-ts/openapi/docs";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { api } from "./api/index.js";
import { tracker } from "./server/service.js";
import { withAgents } from "./server/tools.js";
import type { Database } from "./storage/database.js";

/** The tracker under `/api`, with its docs page at `/api/docs`. Closing it closes the database. */
export async function trackerApp(database: Database): Promise<FastifyInstance> {
  const document = openApi(api, { info: { title: "Tracker", version: "1.0.0" } });
  const app = Fastify({ ...fastifyOptions, logger: { level: "warn" } });
  app.addHook("onClose", () => database.$client.close());
  await app.register(fastifyRoutes(withAgents(tracker(database))), { prefix: "/api" });
  await app.register(fastifyDocs(document), { prefix: "/api/docs" });
  return app;
}
