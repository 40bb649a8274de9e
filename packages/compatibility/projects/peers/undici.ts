import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createClient } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import { nodeListener } from "endpoints-ts/server/node";
import { notes, notesService } from "./notes.js";

const server = createServer(nodeListener(notesService())).listen(0, "127.0.0.1");
await once(server, "listening");
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const dispatcher =
  process.argv[2] === "pool" ? new (await import("undici")).Pool(baseUrl) : undefined;
const client = createClient(notes, { baseUrl, transport: undiciTransport({ dispatcher }) });

const long = { id: 1, text: "é".repeat(100_000) };
assert.deepEqual(await client.echo(long), long);
assert.equal(await client.show(0), undefined);
assert.equal(await client.upload({ file: new File(["hi"], "é.txt") }), "é.txt: hi");
assert.equal(await client.sum([1, 2, 3]), 6);
assert.equal((await client.login()).theme?.value, "dark");
for await (const { data } of await client.feed()) if (data === 2) break;
await assert.rejects(client.show(1, { signal: AbortSignal.abort() }), { kind: "abort" });

server.close();
server.closeAllConnections();
console.log("called");
