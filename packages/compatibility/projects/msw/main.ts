import assert from "node:assert/strict";
import { createClient } from "endpoints-ts/client";
import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";
import { handlers } from "./mocks.js";
import { notes } from "./notes.js";

// Nothing listens here, so a request that MSW lets through fails.
const baseUrl = "http://127.0.0.1:2/api";
const client = createClient(notes, { baseUrl });
const server = setupServer(...handlers);
server.listen();

assert.equal(typeof (await client.show(1))?.text, "string");
assert.equal(await client.show(1, { headers: { prefer: "code=404" } }), undefined);
assert.equal(typeof (await client.echo({ id: 1, text: "é" })).id, "number");
assert.equal(typeof (await client.upload({ file: new File(["hi"], "a.txt") })), "string");
assert.equal((await fetch(`${baseUrl}/notes/one`)).status, 400);

const numbers = [];
for await (const number of await client.count({ to: 3 })) numbers.push(number);
assert.ok(numbers.length >= 3);

server.use(http.get("*/api/notes/1", () => HttpResponse.error()));
await assert.rejects(client.show(1), { kind: "network" });

server.close();
console.log("mocked");
