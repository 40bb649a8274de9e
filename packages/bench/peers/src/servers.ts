import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import Fastify, { type FastifyInstance } from "fastify";
import { manyOrders, user } from "./workloads.js";

// Each contender imports only its own libraries, so that none pays for another's.
type Start = () => Promise<number>;
type Texts = { Params: { id: string }; Querystring: { page: string; active: string } };

async function onFastify(setUp: (app: FastifyInstance) => unknown): Promise<number> {
  const app = Fastify();
  await setUp(app);
  await app.listen({ host: "127.0.0.1", port: 0 });
  return (app.server.address() as AddressInfo).port;
}

const listening = (server: Server): Promise<number> =>
  new Promise((resolve) =>
    server.listen(0, "127.0.0.1", () => resolve((server.address() as AddressInfo).port)),
  );

async function onAdapter(
  fetch: (request: Request) => Response | Promise<Response>,
): Promise<number> {
  const { getRequestListener } = await import("@hono/node-server");
  return listening(createServer(getRequestListener(fetch)));
}

async function ourService(extraRoutes: number) {
  const [e, s, { implement }, { api }] = await Promise.all([
    import("endpoints-ts"),
    import("endpoints-ts/schema"),
    import("endpoints-ts/server"),
    import("./api.js"),
  ]);
  const names = Array.from({ length: extraRoutes }, (_, n) => `extra${n}`);
  const extra = (name: string) =>
    e.endpoint(e.get(e.path(name, e.segment("id", s.int()))), e.ok(e.text()));
  return implement(
    { ...api, extra: Object.fromEntries(names.map((name) => [name, extra(name)])) },
    {
      user: (id, { page, active }) => user(id, page, active),
      echo: (order) => order,
      list: () => manyOrders,
      extra: Object.fromEntries(names.map((name) => [name, () => name])),
    },
  );
}

const ours =
  (routes: number): Start =>
  async () => {
    const { fastifyRoutes } = await import("endpoints-ts/server/fastify");
    return onFastify(async (app) => app.register(fastifyRoutes(await ourService(routes - 3))));
  };

const bare: Start = () =>
  onFastify((app) => {
    app.get<Texts>("/users/:id", ({ params, query }) =>
      user(+params.id, +query.page, query.active === "true"),
    );
    app.post("/orders", ({ body }) => body);
    app.get("/orders", () => manyOrders);
  });

export const servers: Readonly<Record<string, Start>> = {
  "Fastify, no validation": bare,
  "the baseline again": bare,
  "endpoints-ts": ours(3),
  "endpoints-ts, 1,000 routes": ours(1000),
  async "Fastify, JSON Schema"() {
    const { order, params, query, user: answer } = (await import("./peer-schemas.js")).jsonSchemas;
    return onFastify((app) => {
      app.get<{ Params: { id: number }; Querystring: { page: number; active: boolean } }>(
        "/users/:id",
        { schema: { params, querystring: query, response: { 200: answer } } },
        (request) => user(request.params.id, request.query.page, request.query.active),
      );
      app.post(
        "/orders",
        { schema: { body: order, response: { 200: order } } },
        ({ body }) => body,
      );
      app.get(
        "/orders",
        { schema: { response: { 200: { type: "array", items: order } } } },
        () => manyOrders,
      );
    });
  },
  async "io-ts on Fastify"() {
    const { ioTsOrder, ioTsUser } = await import("./peer-schemas.js");
    return onFastify((app) => {
      app.get<Texts>("/users/:id", ({ params, query }, reply) => {
        const given = ioTsUser.decode(user(+params.id, +query.page, query.active === "true"));
        return given._tag === "Right" ? ioTsUser.encode(given.right) : reply.code(400).send();
      });
      app.post("/orders", ({ body }, reply) => {
        const given = ioTsOrder.decode(body);
        return given._tag === "Right" ? ioTsOrder.encode(given.right) : reply.code(400).send();
      });
      app.get("/orders", () => manyOrders.map((order) => ioTsOrder.encode(order as never)));
    });
  },
  async "ts-rest"() {
    const { tsRestContract } = await import("./peer-schemas.js");
    const server = (await import("@ts-rest/fastify")).initServer();
    const router = server.router(tsRestContract, {
      user: async ({ params, query }) => ({
        status: 200,
        body: user(params.id, query.page, query.active),
      }),
      echo: async ({ body }) => ({ status: 200, body }),
      list: async () => ({ status: 200, body: manyOrders }),
    });
    return onFastify((app) => app.register(server.plugin(router), { responseValidation: true }));
  },
  async oRPC() {
    const os = (await import("@orpc/server")).implement(
      (await import("./peer-schemas.js")).orpcContract,
    );
    const handler = new (await import("@orpc/openapi/node")).OpenAPIHandler({
      user: os.user.handler(({ input }) => user(input.id, input.page, input.active)),
      echo: os.echo.handler(({ input }) => input),
      list: os.list.handler(() => manyOrders),
    });
    return listening(createServer((request, response) => void handler.handle(request, response)));
  },
  async "Hono, requests only"() {
    const [{ Hono }, { zValidator }, { compile }, { zod4 }] = await Promise.all([
      import("hono"),
      import("@hono/zod-validator"),
      import("zod"),
      import("./peer-schemas.js"),
    ]);
    const app = new Hono()
      .get(
        "/users/:id",
        zValidator("param", compile(zod4.params)),
        zValidator("query", compile(zod4.query)),
        (c) => {
          const { page, active } = c.req.valid("query");
          return c.json(user(c.req.valid("param").id, page, active));
        },
      )
      .post("/orders", zValidator("json", compile(zod4.order)), (c) => c.json(c.req.valid("json")))
      .get("/orders", (c) => c.json(manyOrders));
    return onAdapter(app.fetch);
  },
  async "endpoints-ts nodeListener"() {
    const { nodeListener } = await import("endpoints-ts/server/node");
    return listening(createServer(nodeListener(await ourService(0))));
  },
  async "endpoints-ts webHandler"() {
    return onAdapter((await import("endpoints-ts/server/web")).webHandler(await ourService(0)));
  },
};
