import { endpoint, json, ok, path, post, segment } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import type { FastifyInstance } from "fastify";
import * as t from "io-ts";

const NAMES = Array.from({ length: 1000 }, (_, n) => `r${n}`);

/** Each defines and mounts 1,000 endpoints, every one with a body schema of its own. */
export const mounts: Readonly<Record<string, (app: FastifyInstance) => unknown>> = {
  "Fastify, JSON Schema"(app) {
    for (const name of NAMES) {
      const properties = {
        [name]: { type: "string" },
        qty: { type: "integer" },
        tags: { type: "array", items: { type: "string" } },
      };
      const body = { type: "object", required: Object.keys(properties), properties };
      const params = { type: "object", required: ["id"], properties: { id: { type: "integer" } } };
      app.post(
        `/${name}/:id`,
        { schema: { params, body, response: { 200: body } } },
        (request) => request.body,
      );
    }
  },
  "endpoints-ts"(app) {
    const described = NAMES.map((name) => {
      const body = json(t.type({ [name]: t.string, qty: s.int(), tags: t.array(t.string) }));
      return [name, endpoint(post(path(name, segment("id", s.int())), body), ok(body))];
    });
    const handlers = NAMES.map((name) => [name, (_: number, body: unknown) => body]);
    return app.register(
      fastifyRoutes(implement(Object.fromEntries(described), Object.fromEntries(handlers))),
    );
  },
};
