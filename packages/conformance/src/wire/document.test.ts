import { Validator } from "@seriousme/openapi-schema-validator";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts } from "../harness/index.js";
import { api } from "./fixture/api.js";
import { judgeOf } from "./fixture/judge.js";
import { roundTrips } from "./fixture/round-trips.js";
import { service } from "./fixture/service.js";
import { tour } from "./fixture/tour.js";

const info = { title: "Fixture", version: "1.0.0" };
const judge = judgeOf(openApi(api, { info, openapi: "3.2" }));
const JSON_TYPE = { "content-type": "application/json" };

test.each(["3.0", "3.1", "3.2"] as const)("a validator accepts version %s", async (openapi) => {
  const printed = JSON.stringify(openApi(api, { info, openapi }));
  expect(await new Validator().validate(JSON.parse(printed))).toEqual({ valid: true });
  expect(JSON.stringify(openApi(api, { info, openapi }))).toBe(printed);
});

test("a named codec is one component, which null leaves unchanged", () => {
  const ref = { $ref: "#/components/schemas/Person" };
  const schemasOf = (openapi: "3.0" | "3.1") => openApi(api, { info, openapi }).components?.schemas;
  expect(schemasOf("3.1")?.Item).toMatchObject({
    properties: { maker: { anyOf: [ref, { type: "null" }] }, buyers: { items: ref } },
  });
  expect(JSON.stringify(Object(schemasOf("3.0")?.Item).properties.maker)).toContain(
    '"nullable":true',
  );
  for (const version of ["3.0", "3.1"] as const) {
    expect(schemasOf(version)?.Person).toHaveProperty("type", "object");
    expect(schemasOf(version)?.Person).not.toHaveProperty("nullable");
  }
});

test("two codecs with one name are an error that names both uses", () => {
  const rival = e.endpoint(e.get(e.path("rival")), e.ok(e.json(t.type({}, "Person"))));
  expect(() => openApi({ add: api.items.add, rival }, { info })).toThrow(/add[\s\S]*rival/);
});

test("groups and mapDocs reach the document", () => {
  const { paths } = openApi(api, { info });
  expect(paths?.["/tenants/{tenant}/me"]?.get).toMatchObject({
    operationId: "whoAmI",
    deprecated: true,
  });
  expect(paths?.["/spans/query"]?.get?.tags).toEqual(["spans"]);
});

test("the judge of the tests below can find fault", async () => {
  const request = new Request("http://host/items?page=0&other=1");
  expect(await judge(request, Response.json({ page: "1" }))).toEqual([
    "page: data must be >= 1",
    "the query has other",
    expect.stringContaining("the response: "),
  ]);
  expect(
    await judge(new Request("http://host/items"), new Response(null, { status: 410 })),
  ).toEqual(["status 410 is not documented"]);
});

describe.each(hosts)("the document is true of $name", (host) => {
  const server = duringSuite(() => host.start(service));
  /** Sends a request, and gives the response with what the document has against the two. */
  const judged = async (request: Request) => {
    const body = request.body && (await request.arrayBuffer());
    const { url, method, headers } = request;
    const copy = () => new Request(url, { method, headers, body, redirect: "manual" });
    const response = await fetch(copy());
    return { response, faults: await judge(copy(), response.clone()) };
  };

  test("all that the client sends and the server answers is valid", async () => {
    const found: string[] = [];
    const called = new Set<string>();
    const client = createClient(api, {
      baseUrl: server().url,
      interceptors: [
        (request, next) => {
          called.add(request.operation.name);
          return next(request);
        },
      ],
      async fetch(url, init) {
        const { response, faults } = await judged(new Request(url, init));
        found.push(...faults.map((fault) => `${init.method} ${url}: ${fault}`));
        return response;
      },
    });
    for (const visit of Object.values(tour)) await visit(client);
    for (const check of Object.values(roundTrips)) await check(client, 20);
    expect(found).toEqual([]);
    expect(called).toEqual(new Set(service.operations.map(({ name }) => name)));
  });

  test.each<[string, RequestInit, number]>([
    ["/items/%E9", {}, 400],
    ["/items", { method: "POST", headers: JSON_TYPE, body: "{" }, 400],
    ["/items", { method: "POST", body: "a" }, 415],
    ["/items", { method: "POST", headers: JSON_TYPE, body: " ".repeat(2 ** 20 + 1) }, 413],
    ["/status/s1.5.json", { method: "PUT" }, 400],
    ["/tenants/a/me", { headers: { authorization: "Bearer good" } }, 400],
    ["/numbers", { headers: { accept: "image/png" } }, 406],
  ])("%#: a refusal at %s is documented", async (path, init, status) => {
    const response = await fetch(server().url + path, init);
    expect(response.status).toBe(status);
    const asked = new Request(server().url + path.replace("%E9", "1"), {
      method: init.method ?? "GET",
    });
    const faults = await judge(asked, response);
    expect(faults.filter((fault) => /^(status|the response)/.test(fault))).toEqual([]);
  });
});
