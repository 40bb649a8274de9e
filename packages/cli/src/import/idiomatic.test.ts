import { expect, test } from "vitest";
import { loadApi } from "../load-api.js";
import { answering, documentWith, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { run, temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const [string, integer] = [{ type: "string" }, { type: "integer" }];
const json = (schema: object) => ({ content: { "application/json": { schema } } });
const inPath = (name: string, schema: object) => ({ name, in: "path", schema });
const idiomatic = { idiomatic: true };

test("segments are named, but one with text around it", async () => {
  const parameters = [inPath("org", string), inPath("pet-id", integer), inPath("type", string)];
  const document = documentWith({ parameters }, {}, "/{org}/pets/{pet-id}/photo.{type}");
  const [named, released] = [
    await imported(project, document, idiomatic),
    await imported(project, document),
  ];
  expect((await named.sent({ org: "zoo", "pet-id": 7 }, "png")).url).toBe("/zoo/pets/7/photo.png");
  expect((await released.sent("zoo", 7, "png")).url).toBe("/zoo/pets/7/photo.png");
});

test.each<[string, string[], string[]]>([
  ["repos", ["repos/get", "repos/list-for-user", "repos"], ["get", "listForUser", "repos"]],
  [
    "Pets",
    ["listPets", "findPetsByTag", "addPet", "petition"],
    ["list", "findByTag", "add", "petition"],
  ],
  ["pets", ["getPet", "getPets", "listPets", "list"], ["getPet", "getPets", "listPets", "list"]],
  [
    "code-scanning",
    ["code-scanning/get-alert", "codeScanningThen"],
    ["getAlert", "codeScanningThen"],
  ],
  ["entries", ["read_entry_0_get", "count_1_get"], ["read", "count"]],
])("in the group %s, %j are %j", async (tag, ids, keys) => {
  const paths = ids.map((operationId, index) => [
    `/${index}`,
    { get: { operationId, tags: [tag] } },
  ]);
  const file = project.write(
    "names.json",
    JSON.stringify({ openapi: "3.1.0", paths: Object.fromEntries(paths) }),
  );
  const module = project.write(
    `names-${keys[0]}.ts`,
    (await run("import", file, "--idiomatic")).out,
  );
  expect(Object.values((await loadApi(module)).api).flatMap(Object.keys)).toEqual(keys);
});

test("errors are failures, named after their statuses", async () => {
  const responses = {
    200: json(integer),
    304: {},
    404: {},
    422: json(string),
    499: {},
    "5XX": {},
    502: { content: { "text/event-stream": {} } },
    default: json(string),
  };
  const { endpoint } = await imported(project, documentWith({ responses }), idiomatic);
  expect(endpoint.failures.map(({ name, response }) => [name, response.status])).toEqual([
    ["notFound", 404],
    ["unprocessableContent", 422],
    ["status499", 499],
    ["serverError", "5XX"],
    ["otherError", "default"],
  ]);
});

test("a success beside failures is a plain value", async () => {
  const responses = { 200: json(integer), 404: json(string) };
  expect(await (await imported(project, documentWith({ responses }), idiomatic)).received(1)).toBe(
    1,
  );
});

test("with no success, the responses are returned", async () => {
  const responses = { default: json(integer) };
  const { received } = await imported(project, documentWith({ responses }), idiomatic);
  expect(await received(1)).toEqual({ status: 200, body: 1 });
});

test("an operation's x- fields stay with its descriptions", async () => {
  const operation = { ...answering(string), "x-cost": { units: 2 }, "x-link": { $ref: "#/a" } };
  const { endpoint } = await imported(project, documentWith(operation), { descriptions: true });
  expect(endpoint.docs).toEqual({ operationId: "x", "x-cost": { units: 2 } });
});

test("several schemes apply at once, but for one that has no place of its own", async () => {
  const securitySchemes = {
    key: { type: "apiKey", in: "header", name: "X-Key" },
    token: { type: "http", scheme: "bearer" },
    basic: { type: "http", scheme: "basic" },
  };
  const security = [{ key: [], token: [], basic: [] }];
  const document = { ...documentWith({ security }), components: { securitySchemes } };
  const { sent, warnings } = await imported(project, document, idiomatic);
  expect((await sent({ credentials: { key: "k", token: "t" } })).headers).toMatchObject({
    authorization: "Bearer t",
    "x-key": "k",
  });
  expect(warnings).toEqual([expect.stringContaining('"basic" travels where another scheme does')]);
});

test("all of these modules compile", async () => {
  expect(await compile(project.folder)).toBe("");
}, 120_000);
