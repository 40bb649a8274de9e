const imports = `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";
`;

/** Half of the resources are written with io-ts's own objects, and half with ours. */
function schemas(n: number): string {
  return n % 2 === 0
    ? `const Draft${n} = t.intersection([
        t.type({ name${n}: t.string, price: t.number, state: t.keyof({ open: null, shut: null }) }),
        t.partial({ note: t.string, tags: t.array(t.string) }),
      ]);
      const Item${n} = t.type({
        id: s.int(), name${n}: t.string, at: s.dateTime(), owner: t.union([Owner, t.null]),
        lines: t.array(t.type({ sku: s.uuid(), count: s.int(), size: s.bigint() })),
      }, "Item${n}");`
    : `const Draft${n} = s.object({
        name${n}: s.string({ minLength: 1 }), price: s.number(), note: s.optional(s.string()),
        tags: s.withDefault(t.array(t.string), []),
      });
      const Item${n} = s.object({
        id: s.int(), name${n}: s.string(), at: s.dateTime(), owner: s.nullable(Owner),
        lines: s.withDefault(t.array(s.object({ sku: s.uuid(), count: s.optional(s.int()) })), []),
      });`;
}

function resource(n: number): string {
  const options = [
    `{ prefix: "r${n}", tags: ["r${n}"] }`,
    `{ prefix: "r${n}", auth: token }`,
    `{ prefix: "r${n}", auth: [token, key, e.anonymous], errors: e.problemDetails() }`,
  ][n % 3];
  return `r${n}: e.group(${options}, {
    list: e.endpoint(
      e.get(e.path("items").query({ page: s.withDefault(s.int(), 1), q: s.optional(t.string) })),
      e.ok(e.json(t.array(Item${n}))).addHeaders({ "x-total": s.int() }),
    ),
    show: e.endpoint(e.get(item), e.wheneverFound(e.ok(e.json(Item${n})))),
    add: e.endpoint(
      e.post(e.path("items"), e.json(Draft${n})),
      e.oneOf(e.created(e.json(Item${n})), e.conflict(e.json(Problem)), e.response("5XX", e.text())),
    ),
    replace: e.endpoint(
      e.put(item, e.json(Draft${n})).addHeaders({ "if-match": s.optional(t.string) }),
      e.preconditionFailed(e.json(Problem)).orElse(e.ok(e.json(Item${n}))),
    ),
    remove: e.endpoint(e.del(item), e.noContent(), { auth: key }),
    watch: e.endpoint(e.get(e.path("feed")), e.ok(e.events(Item${n}))),
    load: e.endpoint(e.post(e.path("load"), e.jsonLines(Draft${n})), e.ok(e.jsonLines(Item${n}))),
    attach: e.endpoint(
      e.post(e.path("files"), e.multipart({ file: s.file(), draft: Draft${n} })),
      e.created(e.text()),
    ),
    signIn: e.endpoint(
      e.post(e.path("session"), e.form({ user: t.string })),
      e.noContent().addCookies({ session: t.string }),
    ),
    team: e.group({ prefix: e.path("teams", e.segment("team", s.uuid())) }, {
      owner: e.endpoint(e.get(e.path("owner")), e.ok(e.json(Owner))),
    }),
  }),`;
}

const handlers = (n: number): string => `r${n}: {
    list: ({ page }) => find(page), show: (id) => find(id.toFixed()),
    add: async (draft) => ({ status: 409, body: { title: draft.name${n} } }),
    replace: (id, draft) => find([id, draft.price]), remove: (_, context) => find(context.principal.id),
    watch: () => find(0), load: (drafts) => find(drafts), attach: ({ file }) => file.name,
    signIn: ({ user }) => find(user), team: { owner: (team) => find(team.length) },
  },`;

/** Modules that export an API of ten endpoints a resource, its service and its client. */
export function largeApi(resources: number): Record<string, string> {
  const each = (write: (n: number) => string): string =>
    Array.from({ length: resources }, (_, n) => write(n)).join("\n");
  return {
    "api.ts": `${imports}
      const token = e.bearerAuth("token");
      const key = e.apiKeyAuth("key", { in: "header", key: "x-key" });
      const Owner = t.type({ id: s.uuid(), email: t.string }, "Owner");
      const Problem = t.type({ title: t.string }, "Problem");
      const item = e.path("items", e.segment("id", s.int()));
      ${each(schemas)}
      export const api = { ${each(resource)} };`,
    "service.ts": `import { implement } from "endpoints-ts/server";
      import { api } from "./api.js";
      declare function find(what: unknown): never;
      const verifiers = { token: (token: string) => ({ token }), key: (id: string) => ({ id }) };
      export const service = implement(api, { verifiers }, { ${each(handlers)} });`,
    "client.ts": `import { createClient, createTaskClient } from "endpoints-ts/client";
      import { api } from "./api.js";
      export const client = createClient(api, { baseUrl: "/" });
      export const tasks = createTaskClient(api, { baseUrl: "/" });
      export const { r1, r2 } = client;
      export const { list, add, replace, watch, load, attach, signIn } = client.r1;`,
  };
}
