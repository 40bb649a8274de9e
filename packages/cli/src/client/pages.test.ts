import { createClient } from "@endpoints-ts/client";
import { inProcessFetch } from "@endpoints-ts/server/web";
import { mockService } from "@endpoints-ts/testkit";
import { beforeAll, expect, test } from "vitest";
import { api } from "../testing/paged-api.js";
import { temporaryProject } from "../testing/run.js";
import { type Call, type Generated, generated, settled } from "../testing/twins.js";

const project = temporaryProject();
let client: Generated;
beforeAll(async () => {
  client = await generated(project, api);
});

/** What a loop asks of a mock, and what it yields. */
async function trace(loop: (options: { baseUrl: string }) => unknown) {
  const mock = inProcessFetch(mockService(api));
  const sent: unknown[] = [];
  const fetch = (url: string, init: RequestInit) => sent.push([url, init.body]) && mock(url, init);
  const options = { baseUrl: "http://127.0.0.1", fetch };
  return { sent, ...((await settled(loop(options))) as { items: unknown[] }) };
}

test.each([
  ["cursor", [], []],
  ["offset", [{}], [{}]],
  ["numbered", [{ a: 1, b: 2 }], [1, 2]],
  ["linked", [], []],
])("%s: the loops make the requests of createClient's", async (name, args, wireArgs) => {
  const own = (what: string) =>
    trace((options) =>
      (client.exports[name + what] as Call)(client.exports.connect(options), ...wireArgs),
    );
  const expected = await trace((options) =>
    Reflect.get(createClient(api, options), name).items(...args),
  );
  expect(expected.sent.length).toBeGreaterThan(2);
  expect(await own("Items")).toEqual(expected);
  const pages = await own("Pages");
  expect(pages.sent).toEqual(expected.sent);
  expect(pages.items).toHaveLength(expected.sent.length);
});

test("an opaque cursor is a string, with no warning", () => {
  expect(client.source).toContain("after?: string");
  expect(client.warnings.filter((one) => one.startsWith("cursor"))).toEqual([]);
});
