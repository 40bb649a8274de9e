import { expect, test } from "vitest";
import { openApiDocument } from "../document/read.js";
import { run, temporaryProject } from "../testing/run.js";
import { diffDocuments } from "./diff.js";

const securitySchemes = {
  key: { type: "apiKey", in: "header", name: "X-Key" },
  renamed: { type: "apiKey", in: "header", name: "x-key" },
  oauth: { type: "oauth2", flows: {} },
};
const document = (fields: object) => ({
  openapi: "3.1.0",
  components: { securitySchemes },
  ...fields,
});
const api = (post: object, path = "/a") => document({ paths: { [path]: { post } } });

const lines = (old: object, now: object) =>
  diffDocuments({ old: openApiDocument(old, "old"), new: openApiDocument(now, "new") }).map(
    ({ breaking, place, message }) => `${breaking ? "!" : ""}${place}: ${message}`,
  );

const query = (more: object) => ({ parameters: [{ name: "q", in: "query", ...more }] });
const content = (type: string, schema: object = {}) => ({ content: { [type]: { schema } } });
const answers = (responses: object) => ({ responses });
const list = { schema: { type: "array" } };
const json = content("application/json", { type: "string" });

test.each<[object, object, string[]]>([
  [{}, query({ required: true }), ["!query q: added, and required"]],
  [{}, query({}), ["query q: added, optional"]],
  [query({ required: true }), {}, ["query q: removed"]],
  [query({}), query({ required: true }), ["!query q: now required"]],
  [
    query(list),
    query({ ...list, explode: false }),
    ["!query q: now written as comma-separated, not as repeated keys"],
  ],
  [
    query({ schema: { type: "string" } }),
    query({ schema: { type: "string" }, explode: false }),
    [],
  ],
  [
    query({ schema: { default: 1 } }),
    query({ schema: { default: 2 } }),
    ["query q: default changed from 1 to 2"],
  ],
  [query({ in: "header", name: "X-A" }), query({ in: "header", name: "x-a" }), []],
  [
    { requestBody: json },
    { requestBody: { ...json, required: true } },
    ["!request body: now required"],
  ],
  [
    { requestBody: json },
    { requestBody: content("text/plain") },
    ["!request body: no longer application/json", "request body: text/plain added"],
  ],
  [
    { requestBody: content("image/png", { type: "string", format: "binary" }) },
    { requestBody: content("image/png") },
    [],
  ],
  [answers({ 200: json }), answers({ 200: {} }), ["!response 200 body: application/json removed"]],
  [answers({ 200: {} }), answers({ 201: {} }), ["response 200: removed", "!response 201: added"]],
  [answers({ 200: {} }), answers({ 200: {}, 429: {} }), ["response 429: added"]],
  [
    answers({ "4xx": json }),
    answers({ "4XX": json, 404: {} }),
    ["response 404: added", "!response 404 body: application/json removed"],
  ],
  [
    answers({ 200: { headers: { ETag: { required: true } } } }),
    answers({ 200: {} }),
    ["!response 200 header ETag: removed"],
  ],
  [
    {},
    { security: [{ key: [] }] },
    ["!security: now takes the header x-key, where it took no credentials"],
  ],
  [{ security: [{ key: [] }] }, { security: [{ renamed: [] }] }, []],
  [
    { security: [{ key: [] }] },
    { security: [{ key: [] }, {}] },
    ["security: now takes no credentials or the header x-key, where it took the header x-key"],
  ],
  [
    { security: [{ oauth: ["a"] }] },
    { security: [{ oauth: ["a", "b"] }] },
    ["!security: now takes bearer credentials (a, b), where it took bearer credentials (a)"],
  ],
  [{}, { deprecated: true, summary: "Old" }, [": now deprecated"]],
])("%j to %j", (old, now, expected) => {
  expect(lines(api(old), api(now))).toEqual(expected);
});

test("path variables are matched by position, also when the path item declares them", () => {
  const id = (name: string, type: string) => ({
    parameters: [{ name, in: "path", schema: { type } }],
  });
  const now = document({ paths: { "/a/{key}": { ...id("key", "integer"), post: {} } } });
  expect(lines(api(id("id", "number"), "/a/{id}"), now)).toEqual([
    "!path key: type changed from number to integer",
  ]);
});

test("in webhooks and callbacks, clients receive the request", () => {
  const item = (...values: string[]) => ({
    post: { requestBody: content("application/json", { enum: values }) },
  });
  const hooks = (...values: string[]) => document({ webhooks: { ping: item(...values) } });
  const calls = (...values: string[]) =>
    api({ callbacks: { done: { "{$request.body#/url}": item(...values) } } });
  for (const make of [hooks, calls]) {
    expect(lines(make("a"), make("a", "b"))).toEqual(['!request body: now allows "b"']);
    expect(lines(make("a", "b"), make("a"))).toEqual(['request body: no longer allows "b"']);
  }
});

const { write } = temporaryProject();
const old = write("old.json", JSON.stringify(api({})));
const grown = write("grown.json", JSON.stringify(api(query({}))));
const moved = write("moved.json", JSON.stringify(api({}, "/b\u001b[2J")));

test("the command exits with 1 only when clients break", async () => {
  expect(await run("diff", old, old)).toMatchObject({ code: 0, out: "No changes." });
  expect(await run("diff", old, grown)).toMatchObject({
    code: 0,
    out: "POST /a\n  safe      query q: added, optional\n\n1 change, none breaking.",
  });
  expect(await run("diff", old, moved)).toMatchObject({
    code: 1,
    out: "POST /a\n  breaking  removed\n\nPOST /b\\u001b[2J\n  safe      added\n\n2 changes, 1 breaking.",
  });
});

test("--json --breaking gives the breaking changes as data", async () => {
  expect(JSON.parse((await run("diff", old, moved, "--json", "--breaking")).out)).toEqual({
    breaking: 1,
    changes: [
      {
        breaking: true,
        operation: "POST /a",
        place: "",
        message: "removed",
        old: "#/paths/~1a/post",
        new: "#",
      },
    ],
  });
});

const flow = (tokenUrl: string) => ({ tokenUrl, scopes: {} });
const oauth = (flows: object) => ({ type: "oauth2", flows });

test.each<[object, object, string[]]>([
  [
    oauth({ password: flow("/a") }),
    oauth({ password: flow("/b") }),
    ["!security: password tokenUrl changed from /a to /b"],
  ],
  [
    oauth({ password: flow("/a") }),
    oauth({ clientCredentials: flow("/a") }),
    ["!security: password tokenUrl removed", "security: clientCredentials tokenUrl added"],
  ],
  [
    { type: "openIdConnect", openIdConnectUrl: "/a" },
    { type: "openIdConnect", openIdConnectUrl: "/b" },
    ["!security: openIdConnectUrl changed from /a to /b"],
  ],
  [oauth({ password: flow("/a") }), { type: "http", scheme: "bearer" }, []],
])("where tokens come from: %j to %j", (before, after, expected) => {
  const secured = (token: object) => ({
    ...api({ security: [{ token: [] }] }),
    components: { securitySchemes: { token } },
  });
  expect(lines(secured(before), secured(after))).toEqual(expected);
});

test("a renamed optional parameter is a warning", async () => {
  const renamed = write("renamed.json", JSON.stringify(api(query({ name: "search" }))));
  expect(await run("diff", grown, renamed)).toMatchObject({
    code: 0,
    out: expect.stringMatching(
      /warning +query q: removed, and perhaps renamed to query search\n.*2 changes, none breaking, 1 warning\.$/s,
    ),
  });
});

test("a change to a shared schema is told once, unless --verbose asks for every use", async () => {
  const version = (type: string) => {
    const get = answers({ 200: content("application/json", { $ref: "#/components/schemas/A" }) });
    const paths = Object.fromEntries([..."abcde"].map((name) => [`/${name}`, { get }]));
    const schemas = { A: { properties: { n: { type } } } };
    return write(`${type}.json`, JSON.stringify(document({ paths, components: { schemas } })));
  };
  const files = [version("integer"), version("number")];
  expect((await run("diff", ...files)).out.split("\n")).toEqual([
    "#/components/schemas/A/properties/n",
    "  breaking  type changed from integer to number",
    "            in 5 operations: GET /a, GET /b, GET /c and 2 more",
    "",
    "1 change in 5 places, 1 breaking.",
  ]);
  expect((await run("diff", ...files, "--verbose")).out.match(/body\.n/g)).toHaveLength(5);
});
