import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import type * as t from "io-ts";
import { api, type Book } from "./api.js";

const books = new Map<number, t.TypeOf<typeof Book>>();

const service = implement(api, {
  books: {
    list: ({ page }) => [...books.values()].slice((page - 1) * 10, page * 10),
    show: (id) => books.get(id),
    add: async ({ title }) => {
      const isTaken = [...books.values()].some((book) => book.title === title);
      if (isTaken) return { status: 409, body: `${title} is on the shelf` };
      const book = { id: books.size + 1, title, addedAt: new Date("2020-02-02") };
      books.set(book.id, book);
      return { status: 201, body: book };
    },
    remove: (id, context) => {
      if (!context.signal.aborted) books.delete(id);
    },
  },
});

async function main(): Promise<void> {
  const app = Fastify();
  await app.register(fastifyRoutes(service), { prefix: "/v1" });
  const origin = await app.listen({ host: "127.0.0.1", port: 0 });
  const client = createClient(api, { baseUrl: `${origin}/v1` });

  const added = await client.books.add({ title: "Emma" }, { timeout: 20_000 });
  const again = await client.books.add({ title: "Emma" });
  const year = (await client.books.show(1))?.addedAt.getUTCFullYear();
  const listed = await client.books.list();
  // @ts-expect-error A title is required, so the types have not decayed to `any`.
  const refused = await client.books.add({}).catch(() => "refused");
  await client.books.remove(1);
  const { paths } = openApi(api, { info: { title: "Shelf", version: "1.0.0" } });

  console.log(
    JSON.stringify({
      id: added.status === 201 && added.body.id,
      again,
      year,
      titles: listed.map(({ title }) => title),
      refused,
      isGone: (await client.books.show(1)) === undefined,
      paths: Object.keys(paths ?? {}),
    }),
  );
  await app.close();
}

void main();
