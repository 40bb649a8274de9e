import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { onFastify } from "./listen.js";
import { manyOrders, rows, sessionOf, tokenIn, user } from "./workloads.js";

type Texts = { Params: { id: string }; Querystring: { page: string; active: string } };
type Values = { Params: { id: number }; Querystring: { page: number; active: boolean } };
type Decorated = FastifyRequest & { requestId?: unknown; session?: unknown };

/** The hooks of a secured route, which do what our middleware and verifier do. */
function securing(app: FastifyInstance) {
  app.decorateRequest("requestId").decorateRequest("session");
  return [
    async (request: Decorated) => {
      request.requestId = request.headers["x-request-id"];
    },
    async (request: Decorated, reply: FastifyReply) => {
      request.session = await sessionOf(tokenIn(request.headers.authorization));
      if (!request.session) return reply.code(401).send();
    },
  ];
}

export const bare = (): Promise<number> =>
  onFastify((app) => {
    const onRequest = securing(app);
    const show = async ({ params, query }: FastifyRequest<Texts>) =>
      user(+params.id, +query.page, query.active === "true");
    app.get<Texts>("/users/:id", show);
    app.post("/orders", async ({ body }) => body);
    app.get("/orders", async () => manyOrders);
    app.get<Texts>("/members/:id", { onRequest }, show);
    app.get("/rows", { onRequest }, async () => rows);
  });

export async function withJsonSchema(): Promise<number> {
  const { jsonSchemas } = await import("./peer-schemas.js");
  const { order, row, params, query: querystring } = jsonSchemas;
  const schema = { params, querystring, response: { 200: jsonSchemas.user } };
  const listOf = (items: object) => ({ response: { 200: { type: "array", items } } });
  const show = async ({ params, query }: FastifyRequest<Values>) =>
    user(params.id, query.page, query.active);
  return onFastify((app) => {
    const onRequest = securing(app);
    const echoed = { body: order, response: { 200: order } };
    app.get<Values>("/users/:id", { schema }, show);
    app.post("/orders", { schema: echoed }, async ({ body }) => body);
    app.get("/orders", { schema: listOf(order) }, async () => manyOrders);
    app.get<Values>("/members/:id", { schema, onRequest }, show);
    app.get("/rows", { schema: listOf(row), onRequest }, async () => rows);
  });
}

export async function tsRest(): Promise<number> {
  const { tsRestContract } = await import("./peer-schemas.js");
  const server = (await import("@ts-rest/fastify")).initServer();
  const show = async ({ params, query }) => ({
    status: 200,
    body: user(params.id, query.page, query.active),
  });
  return onFastify((app) => {
    const hooks = { onRequest: securing(app) };
    const router = server.router(tsRestContract, {
      user: show,
      echo: async ({ body }) => ({ status: 200, body }),
      list: async () => ({ status: 200, body: manyOrders }),
      member: { hooks, handler: show },
      rows: { hooks, handler: async () => ({ status: 200, body: rows }) },
    });
    return app.register(server.plugin(router), { responseValidation: true });
  });
}
