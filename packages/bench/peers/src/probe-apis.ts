/** One small API in each library's usual spelling, with its own client. */
export interface Probed {
  readonly handle: (request: Request) => Promise<Response>;
  /** Calls `GET /names/{name}`, whose handler returns `record(name)`. */
  readonly show: (name: string) => Promise<{ name: string; at: unknown }>;
}

const baseUrl = "http://probe.test";
/** The schema has `name` and `at`. */
const record = (name: string) => ({ name, at: new Date(0), pinHash: "secret" });
const through =
  (handle: Probed["handle"]) =>
  (input: string | URL | Request, init?: RequestInit): Promise<Response> =>
    handle(new Request(input, init));

// Each also has `GET /count?n=<integer>` and `POST /notes` with `{ text }`, which echo their input.
export const probed: Readonly<Record<string, () => Promise<Probed>>> = {
  async "endpoints-ts"() {
    const [e, s] = [await import("endpoints-ts"), await import("endpoints-ts/schema")];
    const note = e.json(s.object({ text: s.string() }));
    const api = {
      show: e.endpoint(
        e.get(e.path("names", e.segment("name", s.string()))),
        e.ok(e.json(s.object({ name: s.string(), at: s.dateTime() }))),
      ),
      count: e.endpoint(e.get(e.path("count").query({ n: s.int() })), e.ok(e.json(s.int()))),
      note: e.endpoint(e.post(e.path("notes"), note), e.ok(note)),
    };
    const service = (await import("endpoints-ts/server")).implement(api, {
      show: record,
      count: ({ n }) => n,
      note: (given) => given,
    });
    const handle = (await import("endpoints-ts/server/web")).webHandler(service);
    return {
      handle,
      show: (await import("endpoints-ts/client")).createClient(api.show, {
        baseUrl,
        fetch: through(handle),
      }),
    };
  },
  async "ts-rest"() {
    const [{ z }, { initClient, initContract }] = [
      await import("zod3"),
      await import("@ts-rest/core"),
    ];
    const note = z.object({ text: z.string() });
    const contract = initContract().router({
      show: {
        method: "GET",
        path: "/names/:name",
        responses: { 200: z.object({ name: z.string(), at: z.coerce.date() }) },
      },
      count: {
        method: "GET",
        path: "/count",
        query: z.object({ n: z.coerce.number().int() }),
        responses: { 200: z.number() },
      },
      note: { method: "POST", path: "/notes", body: note, responses: { 200: note } },
    });
    const server = (await import("@ts-rest/fastify")).initServer();
    const router = server.router(contract, {
      show: async ({ params }) => ({ status: 200, body: record(params.name) }),
      count: async ({ query }) => ({ status: 200, body: query.n }),
      note: async ({ body }) => ({ status: 200, body }),
    });
    const app = (await import("fastify"))
      .default()
      .register(server.plugin(router), { responseValidation: true });
    const origin = await app.listen({ host: "127.0.0.1", port: 0 });
    const client = initClient(contract, { baseUrl: origin, validateResponse: true });
    return {
      async handle(request) {
        const { url, method, headers } = request;
        return fetch(url.replace(baseUrl, origin), {
          method,
          headers,
          body: request.body && (await request.arrayBuffer()),
        });
      },
      show: async (name) => (await client.show({ params: { name } })).body,
    };
  },
  async oRPC() {
    const [z, { oc }] = [await import("zod"), await import("@orpc/contract")];
    const note = z.object({ text: z.string() });
    const contract = {
      show: oc
        .route({ method: "GET", path: "/names/{name}" })
        .input(z.object({ name: z.string() }))
        .output(z.object({ name: z.string(), at: z.coerce.date() })),
      count: oc
        .route({ method: "GET", path: "/count" })
        .input(z.object({ n: z.coerce.number().int() }))
        .output(z.number()),
      note: oc.route({ method: "POST", path: "/notes" }).input(note).output(note),
    };
    const os = (await import("@orpc/server")).implement(contract);
    const handler = new (await import("@orpc/openapi/fetch")).OpenAPIHandler({
      show: os.show.handler(({ input }) => record(input.name)),
      count: os.count.handler(({ input }) => input.n),
      note: os.note.handler(({ input }) => input),
    });
    const handle: Probed["handle"] = async (request) =>
      (await handler.handle(request)).response ?? new Response(null, { status: 404 });
    const plugins = [
      new (await import("@orpc/contract/plugins")).ResponseValidationPlugin(contract),
    ];
    const link = new (await import("@orpc/openapi-client/fetch")).OpenAPILink(contract, {
      url: baseUrl,
      fetch: handle,
      plugins,
    });
    const client = (await import("@orpc/client")).createORPCClient(link);
    return { handle, show: (name) => client.show({ name }) };
  },
  async "Hono RPC"() {
    const [z, { Hono }, { zValidator }] = [
      await import("zod"),
      await import("hono"),
      await import("@hono/zod-validator"),
    ];
    const app = new Hono()
      .get("/names/:name", (c) => c.json(record(c.req.param("name"))))
      .get("/count", zValidator("query", z.object({ n: z.coerce.number().int() })), (c) =>
        c.json(c.req.valid("query").n),
      )
      .post("/notes", zValidator("json", z.object({ text: z.string() })), (c) =>
        c.json(c.req.valid("json")),
      );
    const handle: Probed["handle"] = async (request) => app.fetch(request);
    const client = (await import("hono/client")).hc<typeof app>(baseUrl, {
      fetch: through(handle),
    });
    return {
      handle,
      show: async (name) => (await client.names[":name"].$get({ param: { name } })).json(),
    };
  },
  async "Effect HttpApi"() {
    const { Effect, Layer, Schema } = await import("effect");
    const { FetchHttpClient, HttpRouter, HttpServer } = await import("effect/http");
    const { HttpApi, HttpApiBuilder, HttpApiClient, HttpApiEndpoint, HttpApiGroup } = await import(
      "effect/http-api"
    );
    const note = Schema.Struct({ text: Schema.String });
    const api = HttpApi.make("probe").add(
      HttpApiGroup.make("all").add(
        HttpApiEndpoint.get("show", "/names/:name", {
          params: { name: Schema.String },
          success: Schema.Struct({ name: Schema.String, at: Schema.Date }),
        }),
        HttpApiEndpoint.get("count", "/count", { query: { n: Schema.Int }, success: Schema.Int }),
        HttpApiEndpoint.post("note", "/notes", { payload: note, success: note }),
      ),
    );
    const handlers = HttpApiBuilder.group(api, "all", (group) =>
      group
        .handle("show", ({ params }) => Effect.succeed(record(params.name)))
        .handle("count", ({ query }) => Effect.succeed(query.n))
        .handle("note", ({ payload }) => Effect.succeed(payload)),
    );
    const layer = HttpApiBuilder.layer(api).pipe(
      Layer.provide(handlers),
      Layer.provide(HttpServer.layerServices),
    );
    const { handler: handle } = HttpRouter.toWebHandler(layer, { disableLogger: true });
    const show: Probed["show"] = (name) =>
      HttpApiClient.make(api, { baseUrl }).pipe(
        Effect.flatMap((client) => client.all.show({ params: { name } })),
        Effect.provide(FetchHttpClient.layer),
        Effect.provideService(FetchHttpClient.Fetch, through(handle)),
        Effect.runPromise,
      );
    return { handle, show };
  },
};
