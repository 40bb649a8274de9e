import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { BENCH, ROOT } from "./workspace.js";

/** What a page's call gives for a body, as JSON. Its globals are its own, so nothing else is loaded. */
function received(codec: string, body: unknown): Promise<string> {
  const program = `import * as t from "io-ts";
    import { endpoint, get, json, ok, path } from "endpoints-ts";
    import { createClient } from "endpoints-ts/client";
    import * as s from "endpoints-ts/schema";
    createClient(endpoint(get(path()), ok(json(${codec}))), { baseUrl: "/" })()
      .catch((error) => error.messages)
      .then((outcome) => report(JSON.stringify(outcome)));`;
  const script = bundle(program, BENCH, join(ROOT, "tsconfig.base.json"));
  const fetch = async (): Promise<Response> => Response.json(body);
  return new Promise((report) => {
    runInNewContext(script, { AbortController, Blob, TextDecoder, clearTimeout, fetch, report });
  });
}

test.each([
  [`t.type({ id: s.int() }, "Book")`, { id: 1, more: 2 }, { id: 1 }],
  [`t.type({ id: s.int() }, "Book")`, { id: "1" }, ['body id: expected an integer, got "1"']],
  [`t.recursion("List", (List) => t.array(List))`, [[], [[]]], [[], [[]]]],
  [
    "t.type({ at: s.dateTime() })",
    { at: "2031-01-09T11:00:00+01:00" },
    { at: "2031-01-09T10:00:00.000Z" },
  ],
  ["t.type({ page: s.withDefault(t.number, 1) })", {}, { page: 1 }],
  ["s.array(t.number, { uniqueItems: true })", [1, 1], [expect.stringContaining("body: expected")]],
])("a page has the code for %s, given %j", async (codec, body, outcome) => {
  expect(JSON.parse(await received(codec, body))).toEqual(outcome);
});
