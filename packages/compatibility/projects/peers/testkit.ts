import assert from "node:assert/strict";
import { endpoint, get, noContent, path, segment } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { inProcessFetch } from "endpoints-ts/server/web";
import { arbitraryOf, assertLaws, checkLaws, mockService } from "endpoints-ts/testkit";
import * as fc from "fast-check";
import { notes } from "./notes.js";

const Book = s.object({
  year: s.int({ minimum: 1450 }),
  code: s.string({ pattern: "^[A-Z]{2}$" }),
});
await fc.assert(
  fc.asyncProperty(arbitraryOf(Book), async (book) => Book.is(book)),
  { seed: 1 },
);

const client = createClient(notes, { baseUrl: "", fetch: inProcessFetch(mockService(notes)) });
assert.equal(typeof (await client.show(1))?.text, "string");

await assertLaws(notes, { runs: 5 });
const Lossy = s.xmap(
  s.int(),
  (n) => n,
  (n) => Math.abs(n),
);
const broken = await checkLaws({ one: endpoint(get(path(segment("n", Lossy))), noContent()) });
assert.match(broken[0]?.message ?? "", /-1 became 1/);
console.log("generated");
