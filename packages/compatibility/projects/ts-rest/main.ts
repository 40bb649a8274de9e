import assert from "node:assert/strict";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { initClient } from "@ts-rest/core";
import { createExpressEndpoints } from "@ts-rest/express";
import { attempt, createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { nodeListener } from "endpoints-ts/server/node";
import express from "express";
import { api } from "./after.js";
import { app as moved } from "./app.js";
import { contract, router } from "./before.js";
import { posts } from "./schemas.js";

const unmoved = express().use(express.json());
createExpressEndpoints(contract, router, unmoved);

const show = implement(api.show, ({ id }, { fail }) => posts[id] ?? fail("missing"));
const halfMoved = express().use(nodeListener(show), express.json());
createExpressEndpoints(contract, router, halfMoved);

// Our 400 is a list of messages and ts-rest's is an object, which tells who answered.
for (const [app, ours] of [
  [unmoved, { show: false, add: false }],
  [halfMoved, { show: true, add: false }],
  [moved, { show: true, add: true }],
] as const) {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // ts-rest's client leaves the id 0 out of a path, so that one is taken.
  posts.splice(0, posts.length, { title: "first", id: 0 });

  const old = initClient(contract, { baseUrl });
  assert.deepEqual((await old.add({ body: { title: "a" } })).body, { title: "a", id: 1 });
  assert.deepEqual((await old.show({ params: { id: 1 } })).body, { title: "a", id: 1 });
  assert.equal((await old.show({ params: { id: 9 } })).status, 404);
  const refusals = {
    show: Array.isArray((await old.show({ params: { id: 0.5 } })).body),
    add: Array.isArray((await old.add({ body: { title: "" } })).body),
  };
  assert.deepEqual(refusals, ours);

  const client = createClient(api, { baseUrl });
  assert.deepEqual(await client.show(await client.add({ title: "b" })), { title: "b", id: 2 });
  const missing = await attempt(client.show({ id: 9 }));
  assert.equal(!missing.ok && missing.error.failure?.name, "missing");

  server.close();
}
console.log("moved");
