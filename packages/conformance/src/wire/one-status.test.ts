import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import * as t from "io-ts";
import { expect, test } from "vitest";

const lines = e.ok(e.jsonLines(t.number));
const summary = e.ok(e.json(t.partial({ count: t.number })));
const root = e.get(e.path("a"));

test("a stream is not taken for an object of optional fields", async () => {
  const api = e.endpoint(root, e.oneOf(summary, lines));
  async function* numbers() {
    yield* [1, 2];
  }
  const fetch = inProcessFetch(implement(api, () => ({ status: 200 as const, body: numbers() })));
  expect(await (await fetch("http://x/a", {})).text()).toBe("1\n2\n");
});

test("a string is not taken for a stream of its characters", async () => {
  const api = e.endpoint(root, e.oneOf(lines, e.ok(e.text())));
  const fetch = inProcessFetch(implement(api, () => ({ status: 200 as const, body: "none" })));
  const call = createClient(api, { baseUrl: "http://x", fetch });
  expect(await call()).toEqual({ status: 200, body: "none" });
});
