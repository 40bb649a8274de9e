import { get, path } from "endpoints-ts";
import { type ClientError, createClient } from "endpoints-ts/client";
import * as t from "io-ts";
import { api } from "./api.js";
import { bookshelfApp } from "./app.js";

const app = await bookshelfApp();
const origin = await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) });
const baseUrl = `${origin}/v1`;
const client = createClient(api, { baseUrl });

console.log('A success: client.books.add({ title: "Dracula", year: 1897 })');
console.log(await client.books.add({ title: "Dracula", year: 1897 }));

console.log("\nA 404: client.books.show(42)");
console.log(await client.books.show(42));

// The client refuses to send what its description forbids, so a 400 takes one that is out of date.
const outdated = createClient(
  api.books.list.mapRequest(() => get(path("books").query({ page: t.string }))),
  { baseUrl },
);
console.log('\nA 400, from a client whose description is out of date: list({ page: "last" })');
await outdated({ page: "last" }).catch((error: ClientError) => {
  console.log({ kind: error.kind, status: error.status, messages: error.messages });
});

console.log(`\nThe docs page: ${baseUrl}/docs`);
if (process.stdout.isTTY) console.log("Serving until you press Ctrl+C.");
else await app.close();
