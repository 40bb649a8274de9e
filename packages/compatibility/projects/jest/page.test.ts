// What a front end's tests do. These run under jsdom too, which has no fetch and no TextEncoder.
import { ClientError, createClient } from "endpoints-ts/client";
import { openApi, toYaml } from "endpoints-ts/openapi";
import { createQueries } from "endpoints-ts/query";
import { api, emma } from "./api";

function fetchMock(status: number, body: unknown) {
  return jest.fn().mockResolvedValue({
    ok: status < 300,
    status,
    headers: new Map([["content-type", "application/json"]]),
    json: async () => body,
    text: async () => JSON.stringify(body),
  });
}

test("every entry point loads", () => {
  const paths = Object.keys(require("endpoints-ts/package.json").exports);
  for (const path of paths) expect(require(path.replace(".", "endpoints-ts"))).not.toEqual({});
});

test("a client sends and reads JSON through a mock of fetch", async () => {
  const fetch = fetchMock(200, { title: "Émma", addedAt: "2031-01-09T00:00:00Z" });
  const client = createClient(api, { baseUrl: "http://127.0.0.1", fetch, timeout: 30_000 });
  expect(await client.add(emma)).toEqual(emma);
  expect(JSON.parse(fetch.mock.calls[0][1].body).title).toBe("Émma");
  expect(createQueries(api, client).show.queryKey(7)).toContain("show");
});

test("a failure is a ClientError, and the types hold", async () => {
  const client = createClient(api, { baseUrl: "http://127.0.0.1", fetch: fetchMock(500, ["no"]) });
  await expect(client.show(1)).rejects.toMatchObject({ kind: "status", messages: ["no"] });
  // @ts-expect-error An id is a number.
  await expect(client.show("one")).rejects.toBeInstanceOf(ClientError);
});

test("a document is written as YAML", () => {
  expect(toYaml(openApi(api, { info: { title: "Shelf", version: "1" } }))).toContain(
    "/books/{id}:",
  );
});
