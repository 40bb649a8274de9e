import * as e from "@endpoints-ts/core";
import { mapEndpoints } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import { implement } from "@endpoints-ts/server";
import * as t from "io-ts";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { type HttpToolOptions, withTools } from "./index.js";
import { connect, hosts } from "./testing/connect.js";

const toolsOf = (
  api: e.Api,
  options: HttpToolOptions,
  handler: (...args: never[]) => unknown = () => {},
) => withTools(implement(api, mapEndpoints(api, () => handler) as never), options);

/** One endpoint as a tool, with the slots that its handler last got. */
async function toolOf(
  endpoint: e.AnyEndpoint,
  answer: (...args: never[]) => unknown = () => {},
  options = {},
) {
  const got: unknown[] = [];
  const service = toolsOf({ it: endpoint }, { only: ["it"], ...options }, (...args) => {
    got.splice(0, got.length, ...args.slice(0, -1));
    return answer(...args);
  });
  const { tools, call } = await connect(await hosts.web(service));
  return { ...tools[0], got, call: (args?: Record<string, unknown>) => call("it", args) };
}

const here = e.path("it");
const echo = (codec: s.AnySchema) =>
  toolOf(e.endpoint(e.post(here, e.json(codec)), e.ok(e.json(codec))), (body) => body);

test("a path, a query and a body may share names", async () => {
  const url = e
    .path("a", { id: s.int() })
    .query({ id: s.string(), body: s.boolean(), "page[size]": s.array(s.int()) });
  const tool = await toolOf(
    e.endpoint(e.put(url, e.json(s.object({ id: s.int() }))), e.noContent()),
  );
  expect(Object.keys(tool.inputSchema?.properties ?? {})).toEqual([
    "path_id",
    "query_id",
    "query_body",
    "page_size",
    "body",
  ]);
  expect(tool.inputSchema?.required).toEqual(["path_id", "query_id", "query_body", "body"]);
  await tool.call({ path_id: 1, query_id: "2", query_body: true, page_size: [4], body: { id: 3 } });
  expect(tool.got).toEqual([{ id: 1 }, { id: "2", body: true, "page[size]": [4] }, { id: 3 }]);
});

test.each([
  ["a list", s.array(s.int()), [1, 2]],
  ["a string", s.string(), "x"],
  ["false", s.boolean(), false],
  ["null", s.nullable(s.object({ a: s.int() })), null],
  ["zod's null", z.object({ a: z.int() }).nullable(), null],
  ["a tuple", s.tuple([s.dateTime(), s.bigint()]), ["2030-01-02T03:04:05.000Z", "7"]],
  ["an option", s.array(s.option(s.base64())), ["AAE=", "AQ=="]],
  ["valibot's list", v.array(v.string()), ["a"]],
  [
    "a tagged union",
    s.taggedUnion("is", [
      s.object({ is: t.literal("a"), n: s.int() }),
      s.object({ is: t.literal("b") }),
    ]),
    { is: "a", n: 1 },
  ],
  ["anything", t.unknown, { a: [null] }],
])("%s travels as `body`, both ways", async (_, codec, body) => {
  const tool = await echo(codec);
  expect([tool.inputSchema?.type, tool.outputSchema?.type]).toEqual(["object", "object"]);
  expect(JSON.stringify(tool)).not.toContain("components");
  expect(await tool.call({ body })).toEqual({ status: 200, body });
});

test("zod's constraints are listed, and its transforms and refinements run once, on the server", async () => {
  const Order = z.object({
    cents: z
      .int()
      .min(1)
      .describe("The price")
      .transform((cents) => cents / 100),
    due: z.date(),
    code: z.string().refine((code) => code !== "x", "x is reserved"),
    size: z.enum(["s", "m"]).default("m"),
  });
  const url = here.query(
    z.object({ tags: z.array(z.string()).default([]), at: z.date().optional() }),
  );
  const tool = await toolOf(
    e.endpoint(e.post(url, e.json(Order)), e.created(e.json(z.object({ due: z.date() })))),
    (_, order) => order,
  );
  expect(tool.inputSchema).toMatchObject({
    required: ["body"],
    properties: {
      at: { type: "string", format: "date-time" },
      body: {
        required: ["cents", "due", "code"],
        properties: { cents: { minimum: 1, description: "The price" }, size: { default: "m" } },
      },
    },
  });
  const due = "2030-01-02T03:04:05.000Z";
  expect(await tool.call({ at: due, body: { cents: 250, due, code: "y" } })).toEqual({ due });
  expect(tool.got).toEqual([
    { tags: [], at: new Date(due) },
    { cents: 2.5, due: new Date(due), code: "y", size: "m" },
  ]);
  expect(await tool.call({ body: { cents: 1, due, code: "x" } })).toMatch(/400.*\n.*x is reserved/);
  expect(await tool.call({ tags: [1], body: { cents: "1", due, code: "y" } })).toBe(
    'Nothing was sent, since the arguments are not valid:\n- tags[0]: expected a string, got 1\n- body.cents: expected an integer, got "1"',
  );
});

test("a 64-bit integer keeps its digits, and one that was rounded is refused", async () => {
  const Row = s.object({ id: s.int64(), small: s.int64() });
  const tool = await toolOf(
    e.endpoint(e.put(e.path({ id: s.int64() }), e.json(Row)), e.ok(e.json(Row))),
    (_, row) => row,
  );
  const body = { id: "9223372036854775807", small: 7 };
  expect(await tool.call({ id: "9007199254740993", body })).toEqual(body);
  expect(tool.got).toEqual([{ id: 9007199254740993n }, { id: 2n ** 63n - 1n, small: 7n }]);
  expect(await tool.call({ id: 2 ** 60, body })).toMatch(/^Nothing was sent.*\n- id/);
});

test("a schema has only the definitions that it uses twice, and its root is never a reference", async () => {
  const User = s.annotate(s.object({ name: s.string() }), { name: "User" });
  const Tree: s.AnyCodec = s.lazy("Tree", () => s.object({ owner: User, kids: s.array(Tree) }));
  const tool = await echo(Tree);
  expect(tool.outputSchema).toMatchObject({
    type: "object",
    properties: { owner: { type: "object" }, kids: { items: { $ref: "#/$defs/Tree" } } },
  });
  expect(Object.keys(tool.outputSchema?.$defs ?? {})).toEqual(["Tree"]);
  const body = { owner: { name: "a" }, kids: [{ owner: { name: "b" }, kids: [] }] };
  expect(await tool.call({ body })).toEqual(body);
});

test("forms, uploads with no file, optional bodies, mapped slots and multiplexed kinds", async () => {
  const fields = { a: s.int(), list: s.array(s.string()) };
  for (const entity of [e.form(fields), e.multipart({ ...fields, photo: s.optional(s.file()) })]) {
    const tool = await toolOf(e.endpoint(e.post(here, entity as never), e.ok()));
    expect(tool.inputSchema?.properties?.body).toMatchObject({ required: ["a"] });
    await tool.call({ body: { a: 1 } });
    expect(tool.got).toEqual([{ a: 1, list: [] }]);
  }
  const url = here.query({ n: s.int() }).xmap(
    ({ n }) => -n,
    (n) => ({ n: -n }),
  );
  const optional = await toolOf(e.endpoint(e.post(url, e.optionalBody(e.text())), e.ok()));
  await optional.call({ n: 1 });
  expect(optional.got).toEqual([-1, undefined]);
  await optional.call({ n: 2, body: "x" });
  expect(optional.got).toEqual([-2, "x"]);
  const kind = { request: s.object({ n: s.int() }), response: e.ok(e.text()) };
  const rpc = toolsOf(
    e.multiplexed(here, { read: kind, wipe: kind }),
    { only: ["read"] },
    () => "ran",
  );
  const { call } = await connect(await hosts.web(rpc));
  expect(await call("read", { body: { kind: "read", n: 1 } })).toEqual({
    status: 200,
    body: "ran",
  });
  expect(await call("read", { body: { kind: "wipe", n: 1 } })).toMatch(/^Nothing was sent/);
});

test("several successes and described headers come in an envelope, and a declared 404 is an error", async () => {
  const response = e.oneOf(
    e.ok(e.json(s.object({ a: s.int() }))).addHeaders({ "x-total": s.int() }),
    e.noContent(),
    e.notFound(undefined, { description: "No such row" }),
  );
  const answers = [
    { status: 200, body: { a: 1 }, headers: { "x-total": 9 } },
    { status: 204 },
    { status: 404 },
  ];
  const tool = await toolOf(
    e.endpoint(e.get(e.path({ n: s.int() })), response),
    ({ n }) => answers[n],
  );
  expect(await tool.call({ n: 0 })).toEqual(answers[0]);
  expect(await tool.call({ n: 1 })).toEqual(answers[1]);
  expect(await tool.call({ n: 2 })).toBe("The server answered 404 Not Found: No such row");
});

test("JSON is asked for where bytes are on offer too", async () => {
  const Row = s.object({ a: s.int() });
  const response = e.oneOf(e.ok(e.bytes()), e.ok(e.json(Row)));
  const tool = await toolOf(e.endpoint(e.get(here), response), () => ({
    status: 200,
    body: { a: 1 },
  }));
  expect(await tool.call()).toEqual({ a: 1 });
});

test("styled parameters keep their style", async () => {
  const filter = s.bracketed(s.object({ after: s.dateTime(), ids: s.array(s.int()) }));
  const url = e
    .path({ color: s.styled(s.array(s.string()), { style: "matrix" }) })
    .query({ filter });
  const tool = await toolOf(e.endpoint(e.get(url), e.ok()));
  const after = "2030-01-02T03:04:05.000Z";
  await tool.call({ color: ["a", "b"], filter: { after, ids: [1] } });
  expect(tool.got).toEqual([
    { color: ["a", "b"] },
    { filter: { after: new Date(after), ids: [1] } },
  ]);
});

test("the rest of a path cannot climb out", async () => {
  const tool = await toolOf(
    e.endpoint(e.get(e.path("files", e.remainingSegments("rest"))), e.ok()),
  );
  expect(await tool.call({ rest: "a/b" })).toEqual({ status: 200 });
  expect(await tool.call({ rest: "../mcp" })).toMatch(/^Nothing was sent/);
});

test("a huge result is cut, and says how to ask for less", async () => {
  const rows = e.ok(e.json(s.array(s.string())));
  const many = () => Array(1000).fill("a row");
  const list = await toolOf(
    e.endpoint(e.get(here.query({ limit: s.optional(s.int()) })), rows),
    many,
    { maxResult: 100 },
  );
  const text = String(await list.call());
  expect(text).toMatch(
    /^The call succeeded, but its result has 8023 characters and the limit is 100. Ask for less, with limit.*\n\{.*\(cut\)$/,
  );
  expect(text.length).toBeLessThan(700);
  const change = await toolOf(e.endpoint(e.post(here), rows), many, { maxResult: 100 });
  expect(await change.call()).toMatch(/^The call took effect and must not be repeated/);
});

test("a huge schema of results is left out", async () => {
  const wide = s.object(
    Object.fromEntries(
      Array.from({ length: 900 }, (_, n) => [`field${n}`, s.optional(s.string())]),
    ),
  );
  const tool = await toolOf(e.endpoint(e.get(here), e.ok(e.json(wide))), () => ({ field1: "x" }));
  expect([tool.outputSchema, await tool.call()]).toEqual([undefined, { field1: "x" }]);
});

test.each([
  ["GET", e.ok(), true, false, true],
  ["POST", e.created(), false, false, false],
  ["POST", e.ok(), false, true, false],
  ["PUT", e.ok(), false, true, true],
  ["PATCH", e.ok(), false, true, false],
  ["DELETE", e.ok(), false, true, true],
] as const)(
  "hints follow %s",
  async (method, response, readOnlyHint, destructiveHint, idempotentHint) => {
    const { annotations } = await toolOf(e.endpoint(e.request(method, here), response));
    expect(annotations).toEqual({ readOnlyHint, destructiveHint, idempotentHint });
  },
);

test("a signed webhook is refused by name", () => {
  const hook = e.endpoint(e.post(here, e.text()), e.ok(), {
    auth: e.signatureAuth("sender", { header: "x-signature" }),
  });
  const service = implement({ hook }, { verifiers: { sender: () => true } }, { hook: () => {} });
  expect(() => withTools(service, { only: ["hook"] })).toThrow("hook needs a signed body");
});

test("what cannot be a tool is refused by name, all at once", () => {
  const at = (name: string) => e.path(name);
  const api = {
    all: {
      fine: e.endpoint(e.get(at("a")), e.ok()),
      feed: e.endpoint(e.get(at("b")), e.ok(e.events(s.int()))),
      chat: e.endpoint(e.get(at("c")), e.webSocket({ fromClient: e.text(), fromServer: e.text() })),
      upload: e.endpoint(e.post(at("d"), e.multipart({ file: s.file() })), e.ok()),
      image: e.endpoint(e.get(at("e")), e.ok(e.bytes())),
      twin: e.endpoint(e.get(at("f")), e.ok(), { operationId: "all.fine!" }),
    },
  };
  expect(() => toolsOf(api, { only: ["all"] })).toThrow(
    /feed answers with a stream.*\n.*chat answers with a WebSocket.*\n.*upload takes a file.*\n.*image answers with bytes.*\n.*twin and all.fine would both be the tool all_fine/,
  );
  expect(() => toolsOf(api, { only: ["all.fin"] })).toThrow('no endpoint or group "all.fin"');
  expect(() => toolsOf(api, { only: [] })).toThrow("no endpoint is named");
  expect(() => toolsOf(api, { only: ["all"], maxTools: 5 })).toThrow("6 endpoints are named");
  expect(() => toolsOf(api, { only: ["all"], exclude: [] } as never)).toThrow(
    '"exclude" is not an option',
  );
});
