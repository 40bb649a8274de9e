import { openApi } from "endpoints-ts/openapi";
import { fastifyDocs } from "endpoints-ts/openapi/docs";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { api } from "./api.js";
import { bookshelf } from "./service.js";

/** The bookshelf under `/v1`, with its docs page at `/v1/docs`. */
export async function bookshelfApp(): Promise<FastifyInstance> {
  const app = Fastify(fastifyOptions);
  const document = openApi(api, {
    info: { title: "Bookshelf", version: "1.0.0" },
    tags: [
      { name: "Tags", description: "What books are filed under" },
      { name: "Books", description: "What is on the shelf" },
    ],
  });
  await app.register(fastifyRoutes(bookshelf()), { prefix: "/v1" });
  await app.register(fastifyDocs(document), { prefix: "/v1/docs" });
  return app;
}
