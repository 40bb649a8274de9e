import * as e from "@endpoints-ts/core";
import * as t from "io-ts";
import { expect, it } from "vitest";
import { openApi } from "../index.js";
import { documentOf, info, ref } from "../testing/documents.js";
import { shop } from "../testing/shop.js";

const at = (name: string, options?: e.EndpointOptions) =>
  e.endpoint(e.get(e.path(name)), e.noContent(), options);

it("is 3.1 by default, with the given top-level fields", () => {
  const given = {
    info,
    servers: [{ url: "/v1" }],
    tags: [{ name: "A" }],
    externalDocs: { url: "/a" },
    "x-team": 1,
  };
  expect(openApi({}, given)).toStrictEqual({ openapi: "3.1.0", ...given, paths: {} });
});

it("carries an endpoint's docs, and names it after its keys", () => {
  const docs = {
    summary: "S",
    description: "D",
    tags: ["T"],
    deprecated: true,
    externalDocs: { url: "/a" },
  };
  const { paths } = documentOf({
    books: { list: at("a", docs), own: at("b", { operationId: "mine" }) },
  });
  expect(paths["/a"].get).toMatchObject({ ...docs, operationId: "books.list" });
  expect(paths["/b"].get.operationId).toBe("mine");
});

it("refuses what cannot be documented, and says why", () => {
  expect(() => documentOf({ a: at("a"), b: at("a") })).toThrow("a and b both answer GET /a");
  expect(() => documentOf({ a: at("a"), b: at("b", { operationId: "a" }) })).toThrow(
    'a and b both have the operationId "a"',
  );
  expect(() => openApi({}, Object({}))).toThrow("needs the option info");
  expect(() => openApi({}, Object({ info, openapi: "3.1.0" }))).toThrow('"3.2", not "3.1.0"');
});

it("joins paths that differ only in the names of segments, and escapes literal text", () => {
  const book = (name: string) => e.path("café", e.segment(name, t.string, { suffix: ":x" }));
  const { paths } = documentOf({
    show: e.endpoint(e.get(book("id")), e.noContent()),
    remove: e.endpoint(e.del(book("slug")), e.noContent()),
  });
  expect(Object.keys(paths)).toEqual(["/caf%C3%A9/{id}:x"]);
  expect(paths["/caf%C3%A9/{id}:x"].delete.parameters).toMatchObject([
    { name: "id", required: true },
  ]);
});

it("warns of a route that OpenAPI cannot tell from another", () => {
  const { warnings } = documentOf({
    one: e.endpoint(e.get(e.path(e.segment("id", t.string))), e.noContent()),
    rest: e.endpoint(e.get(e.path(e.remainingSegments())), e.noContent()),
  });
  expect(warnings).toEqual(["rest is left out: to OpenAPI, it and one are both GET /{id}."]);
});

it("has a place for any method", () => {
  const modern = documentOf(shop, "3.2").paths;
  expect(modern["/orders"].query.operationId).toBe("orders.search");
  expect(modern["/orders/{id}"].additionalOperations.PURGE.operationId).toBe("orders.purge");
  const older = documentOf(shop, "3.1").paths["/orders"];
  expect(Object.keys(older)).toEqual(["get", "post", "x-oai-additionalOperations"]);
  expect(older["x-oai-additionalOperations"].QUERY.operationId).toBe("orders.search");
});

it("lists security schemes and each way in", () => {
  const { paths, components } = documentOf(shop);
  expect(paths["/orders"].get.security).toEqual([
    { basic: [] },
    { bearer: [] },
    { my_token: [] },
    { key: [] },
    { oidc: [] },
    { oauth: ["read"] },
    {},
  ]);
  expect(paths["/orders/{id}"].get.security).toEqual([]);
  expect(components.securitySchemes).toMatchObject({
    basic: { type: "http", scheme: "basic" },
    bearer: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
    my_token: { type: "apiKey", in: "header", name: "Authorization" },
    key: { type: "apiKey", in: "cookie", name: "sid" },
    oidc: { type: "openIdConnect" },
    oauth: { type: "oauth2", flows: { clientCredentials: { scopes: { read: "Read orders" } } } },
  });
});

it("has callbacks, which may be shared, without the refusals of a server that is not ours", () => {
  const hook = e.endpoint(e.post(e.path("done"), e.text()), e.noContent(), { operationId: "done" });
  const callbacks = { finished: { "{$request.query.to}": hook } };
  const { paths } = documentOf({ a: at("a", { callbacks }), b: at("b", { callbacks }) });
  const [first, second] = ["/a", "/b"].map(
    (url) => paths[url].get.callbacks.finished["{$request.query.to}/done"].post,
  );
  expect(first.responses).toEqual({ 204: { description: "No Content" } });
  expect([first.operationId, second.operationId]).toEqual(["done", undefined]);
});

it("shows the kinds of a multiplexed URL as one operation", () => {
  const { operationId, description, requestBody, responses } = documentOf(shop).paths["/rpc"].post;
  expect(operationId).toBe("rpc");
  expect(description).toContain("- `add`: Adds\n- `greet`");
  expect(requestBody.content["application/json"].schema).toMatchObject({
    oneOf: [ref("rpc.add"), ref("rpc.greet")],
    discriminator: { propertyName: "kind" },
  });
  expect(Object.keys(responses[200].content)).toEqual(["application/json", "text/plain"]);
});
