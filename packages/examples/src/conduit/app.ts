import cors from "@fastify/cors";
import { openApi } from "endpoints-ts/openapi";
import { fastifyDocs } from "endpoints-ts/openapi/docs";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { api } from "./api/index.js";
import { Tokens } from "./security/tokens.js";
import { conduit } from "./service.js";
import { openDatabase } from "./storage/database.js";

export interface Settings {
  /** Signs the tokens. At least 32 bytes. */
  readonly secret: string;
  /** Where the database lives. Without it, the data is in memory. */
  readonly dataDirectory?: string;
}

/** Conduit under `/api`, with its docs page at `/api/docs`. Closing it closes the database. */
export async function conduitApp({ secret, dataDirectory }: Settings): Promise<FastifyInstance> {
  const tokens = new Tokens(secret);
  const database = await openDatabase(dataDirectory);
  const document = openApi(api, { info: { title: "Conduit", version: "1.0.0" } });

  const app = Fastify({ ...fastifyOptions, logger: { level: "warn" } });
  app.addHook("onClose", () => database.close());
  // Front ends run on origins of their own. Any may call, as no cookie gives them authority.
  await app.register(cors, { methods: ["GET", "POST", "PUT", "DELETE"] });
  await app.register(fastifyRoutes(conduit(database, tokens)), { prefix: "/api" });
  await app.register(fastifyDocs(document), { prefix: "/api/docs" });
  return app;
}
