import { calls, draft, groupOf, groups, item, tree, zodSchemas } from "./workload.js";

const page = (n: number): string =>
  `page: z.coerce.number().default(1), q${n}: z.string().optional()`;
const ID = "z.object({ id: z.coerce.number() })";

export const orpcProgram = (): string => `import * as z from "zod";
import { oc, type ContractRouterClient } from "@orpc/contract";
import { implement } from "@orpc/server";
${zodSchemas()}
const contract = ${tree((n) => {
  const route = (method: string, rest = ""): string =>
    `oc.route({ method: "${method}", path: "/r${n}${rest}" })`;
  return {
    list: `${route("GET")}.input(z.object({ ${page(n)} })).output(z.array(Item${n}))`,
    show: `${route("GET", "/{id}")}.input(${ID}).output(Item${n})`,
    add: `${route("POST")}.errors({ CONFLICT: {} }).input(Draft${n}).output(Item${n})`,
    update: `${route("PUT", "/{id}")}.input(z.object({ id: z.coerce.number(), draft: Draft${n} })).output(Item${n})`,
    remove: `${route("DELETE", "/{id}")}.input(${ID}).output(Item${n})`,
  };
})};
const os = implement(contract);
export const router: unknown = os.router(${tree((n) => ({
  list: `os.${groupOf(n)}.list.handler(({ input }) => [{ ...${item(n)}, id: input.page }])`,
  show: `os.${groupOf(n)}.show.handler(({ input }) => ({ ...${item(n)}, id: input.id }))`,
  add: `os.${groupOf(n)}.add.handler(async ({ input }) => ({ ...${item(n)}, ...input }))`,
  update: `os.${groupOf(n)}.update.handler(async ({ input }) => ({ ...${item(n)}, ...input.draft, id: input.id }))`,
  remove: `os.${groupOf(n)}.remove.handler(({ input }) => ({ ...${item(n)}, id: input.id }))`,
}))});
declare const client: ContractRouterClient<typeof contract>;
${calls((n) => ({
  list: `return (await client.${groupOf(n)}.list({ page: 2 }))[0]?.name${n};`,
  show: `return (await client.${groupOf(n)}.show({ id: 1 })).owner.email${n};`,
  add: `return (await client.${groupOf(n)}.add(${draft(n)})).name${n};`,
  update: `return (await client.${groupOf(n)}.update({ id: 1, draft: ${draft(n)} })).name${n};`,
  remove: `return (await client.${groupOf(n)}.remove({ id: 1 })).name${n};`,
}))}`;

export const tsRestProgram = (): string => `import { z } from "zod3";
import { initClient, initContract } from "@ts-rest/core";
import { initServer } from "@ts-rest/fastify";
${zodSchemas()}
const contract = initContract().router(${tree((n) => {
  const one = `path: "/r${n}/:id", pathParams: ${ID}`;
  return {
    list: `{ method: "GET", path: "/r${n}", query: z.object({ ${page(n)} }), responses: { 200: z.array(Item${n}) } }`,
    show: `{ method: "GET", ${one}, responses: { 200: Item${n}, 404: z.null() } }`,
    add: `{ method: "POST", path: "/r${n}", body: Draft${n}, responses: { 201: Item${n}, 409: z.string() } }`,
    update: `{ method: "PUT", ${one}, body: Draft${n}, responses: { 200: Item${n} } }`,
    remove: `{ method: "DELETE", ${one}, responses: { 200: Item${n} } }`,
  };
})});
export const router: unknown = initServer().router(contract, ${tree((n) => ({
  list: `async ({ query }) => ({ status: 200, body: [{ ...${item(n)}, id: query.page }] })`,
  show: `async ({ params }) => ({ status: 200, body: { ...${item(n)}, id: params.id } })`,
  add: `async ({ body }) => ({ status: 201, body: { ...${item(n)}, ...body } })`,
  update: `async ({ params, body }) => ({ status: 200, body: { ...${item(n)}, ...body, id: params.id } })`,
  remove: `async ({ params }) => ({ status: 200, body: { ...${item(n)}, id: params.id } })`,
}))});
const client = initClient(contract, { baseUrl: "/" });
${calls((n) => {
  const use = (call: string, status: number, field: string): string =>
    `const r = await client.${groupOf(n)}.${call}; return r.status === ${status} && r.body${field};`;
  return {
    list: use("list({ query: { page: 2 } })", 200, `[0]?.name${n}`),
    show: use("show({ params: { id: 1 } })", 200, `.owner.email${n}`),
    add: use(`add({ body: ${draft(n)} })`, 201, `.name${n}`),
    update: use(`update({ params: { id: 1 }, body: ${draft(n)} })`, 200, `.name${n}`),
    remove: use("remove({ params: { id: 1 } })", 200, `.name${n}`),
  };
})}`;

// One app and one client for each group, which is Hono's own advice for a large API.
export const honoProgram = (): string => `import * as z from "zod";
import { Hono } from "hono";
import { hc } from "hono/client";
import { zValidator } from "@hono/zod-validator";
${zodSchemas()}
${groups(
  (n) => {
    const id = `"/r${n}/:id", zValidator("param", ${ID})`;
    const body = `zValidator("json", Draft${n})`;
    const answer = (fields: string): string => `Item${n}.parse({ ...${item(n)}, ${fields} })`;
    const withId = answer('id: c.req.valid("param").id');
    const withBody = answer('...c.req.valid("json")');
    return {
      list: `.get("/r${n}", zValidator("query", z.object({ ${page(n)} })), (c) => c.json([${answer('id: c.req.valid("query").page')}]))`,
      show: `.get(${id}, (c) => c.json(${withId}))`,
      add: `.post("/r${n}", ${body}, (c) => (Date.now() ? c.json(${withBody}, 201) : c.json("taken", 409)))`,
      update: `.put(${id}, ${body}, (c) => c.json(${withBody}))`,
      remove: `.delete(${id}, (c) => c.json(${withId}))`,
    };
  },
  (name, pieces) => `const ${name}App = new Hono()${pieces.map(([, text]) => text).join("\n")};
const ${name} = hc<typeof ${name}App>("/");`,
)}
${calls((n) => {
  const use = (call: string, status: number, field: string): string =>
    `const r = await ${groupOf(n)}.r${n}${call}; return r.status === ${status} && (await r.json())${field};`;
  const param = 'param: { id: "1" }';
  return {
    list: use('.$get({ query: { page: "2" } })', 200, `[0]?.name${n}`),
    show: use(`[":id"].$get({ ${param} })`, 200, `.owner.email${n}`),
    add: use(`.$post({ json: ${draft(n)} })`, 201, `.name${n}`),
    update: use(`[":id"].$put({ ${param}, json: ${draft(n)} })`, 200, `.name${n}`),
    remove: use(`[":id"].$delete({ ${param} })`, 200, `.name${n}`),
  };
})}`;
