import { Pool } from "undici";
import { oneOrder, WORKLOADS } from "./workloads.js";

export interface Calls {
  a(): Promise<unknown>;
  b(): Promise<unknown>;
}
type Make = (origin: string) => Promise<Calls>;

const JSON_TYPE = { "content-type": "application/json" };
const userPath = (id: number, page: number, active: boolean): string =>
  `/users/${id}?page=${page}&active=${active}`;

const dispatch: Make = async (origin) => {
  const pool = new Pool(origin);
  const send = (options: Parameters<Pool["dispatch"]>[0]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      pool.dispatch(options, {
        onRequestStart() {},
        onResponseStart() {},
        onResponseData: (_, chunk) => void chunks.push(chunk),
        onResponseEnd: () => resolve(JSON.parse(Buffer.concat(chunks).toString())),
        onResponseError: (_, error) => reject(error),
      });
    });
  return {
    a: () => send({ method: "GET", path: userPath(42, 3, true) }),
    b: () =>
      send({
        method: "POST",
        path: WORKLOADS.b.path,
        headers: JSON_TYPE,
        body: JSON.stringify(oneOrder),
      }),
  };
};

const bareFetch: Make = async (origin) => ({
  a: async () => (await fetch(origin + userPath(42, 3, true))).json(),
  b: async () =>
    (
      await fetch(`${origin}/orders`, {
        method: "POST",
        headers: JSON_TYPE,
        body: JSON.stringify(oneOrder),
      })
    ).json(),
});

const ours =
  (onUndici: boolean, timeout?: number): Make =>
  async (baseUrl) => {
    const { createClient } = await import("endpoints-ts/client");
    const { undiciTransport } = await import("endpoints-ts/client/undici");
    const transport = onUndici ? undiciTransport({ dispatcher: new Pool(baseUrl) }) : undefined;
    const client = createClient((await import("./api.js")).api, { baseUrl, transport, timeout });
    return { a: () => client.user(42, { page: 3, active: true }), b: () => client.echo(oneOrder) };
  };

export const undiciClients: Readonly<Record<string, Make>> = {
  "Pool.dispatch": dispatch,
  "the baseline again": dispatch,
  "endpoints-ts": ours(true),
  "endpoints-ts, with a timeout": ours(true, 10_000),
  async "pool.request"(origin) {
    const pool = new Pool(origin);
    const post = { method: "POST", path: "/orders", headers: JSON_TYPE };
    return {
      a: async () =>
        (await pool.request({ method: "GET", path: userPath(42, 3, true) })).body.json(),
      b: async () => (await pool.request({ ...post, body: JSON.stringify(oneOrder) })).body.json(),
    };
  },
  "global fetch": bareFetch,
};

export const fetchClients: Readonly<Record<string, Make>> = {
  fetch: bareFetch,
  "the baseline again": bareFetch,
  "endpoints-ts": ours(false),
  "endpoints-ts, with a timeout": ours(false, 10_000),
  async "hono/client, no checks"(origin) {
    const client = (await import("hono/client")).hc(origin);
    const query = { page: "3", active: "true" };
    return {
      a: async () => (await client.users[":id"].$get({ param: { id: "42" }, query })).json(),
      b: async () => (await client.orders.$post({ json: oneOrder })).json(),
    };
  },
  async "ts-rest"(baseUrl) {
    const { tsRestContract } = await import("./peer-schemas.js");
    const client = (await import("@ts-rest/core")).initClient(tsRestContract, {
      baseUrl,
      validateResponse: true,
    });
    return {
      a: async () =>
        (await client.user({ params: { id: 42 }, query: { page: 3, active: "true" } })).body,
      b: async () => (await client.echo({ body: oneOrder })).body,
    };
  },
  async oRPC(url) {
    const { orpcContract } = await import("./peer-schemas.js");
    const { ResponseValidationPlugin } = await import("@orpc/contract/plugins");
    const { OpenAPILink } = await import("@orpc/openapi-client/fetch");
    const link = new OpenAPILink(orpcContract, {
      url,
      plugins: [new ResponseValidationPlugin(orpcContract)],
    });
    const client = (await import("@orpc/client")).createORPCClient(link);
    return {
      a: () => client.user({ id: 42, page: 3, active: "true" }),
      b: () => client.echo(oneOrder),
    };
  },
};
