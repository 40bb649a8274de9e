import assert from "node:assert/strict";
import { createClient } from "endpoints-ts/client";
import { gateway } from "./gateway.js";
import { api } from "./shelf.js";

const fetch = gateway(process.argv[2] === "1.0" ? "1.0" : "2.0");
const client = createClient(api, { baseUrl: "http://127.0.0.1", fetch });

const search = { name: "é a/b", tag: ["a,b", "c d"], session: "s1" };
assert.deepEqual(await client.search(search.name, { tag: search.tag }, { session: "s1" }), search);

const bytes = new Uint8Array([0, 0xff, 0xc3, 0x28]);
assert.deepEqual([...(await client.echo(bytes))], [...bytes]);
assert.equal(await client.upload({ file: new File(["hi"], "é.txt") }), "é.txt: hi");

const { session, theme } = await client.login();
assert.deepEqual([session?.value, theme?.value], ["s1", "dark"]);

const numbers = [];
for await (const number of await client.count(3)) numbers.push(number);
assert.deepEqual(numbers, [1, 2, 3]);

const bad = { method: "POST", headers: { "content-type": "application/json" }, body: "1.5" };
assert.equal((await fetch("http://127.0.0.1/count", bad)).status, 400);
console.log("served");
