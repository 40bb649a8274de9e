import {
  endpoint,
  events,
  form,
  get,
  header,
  json,
  jsonLines,
  multipart,
  multiplexed,
  ok,
  path,
  post,
  qs,
  segment,
} from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { assertLaws } from "endpoints-ts/testkit";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { collect, duringSuite, failureOf, pairs } from "../harness/index.js";

const at = new Date("2031-01-09T10:00:00.012Z");
const Issue = z.object({ id: z.int(), title: z.string().min(3), createdAt: z.date() });
const Filter = z.object({
  state: z.enum(["open", "closed"]).optional().describe("Which issues to list"),
  labels: z.array(z.string()).default([]),
  since: z.date().optional(),
  page: z.int().min(1).default(1),
  mine: z.boolean().optional(),
});
const Span = z
  .object({ from: z.int(), to: z.int() })
  .refine(({ from, to }) => from <= to, { message: "is before from", path: ["to"] })
  .transform(({ from, to }) => ({ length: to - from }));
const Upload = z.object({
  title: z.string(),
  due: z.date().optional(),
  cover: z.file().max(16).mime(["text/plain"]),
  pages: z.array(z.file()).default([]),
});
const Tracing = z.object({
  "x-attempt": z.int().default(1),
  "x-tags": z.array(z.string()).optional(),
});
const Session = z.object({ sid: z.uuid(), dark: z.boolean().default(false) });
const Anything = json(z.unknown());

const api = {
  list: endpoint(get(path("issues").query(Filter)), ok(json(Filter))),
  show: endpoint(
    get(path("issues", { id: z.int() }, "at", segment("at", z.date()))),
    ok(json(Issue)),
  ),
  span: endpoint(get(path("span").query(Span)), ok(json(z.int()))),
  single: endpoint(
    get(path("single").query(qs("n", z.bigint()))).addHeaders(header("x-n", z.number())),
    ok(json(z.tuple([z.bigint(), z.number()]))),
  ),
  traced: endpoint(
    get(path("traced")).addHeaders(Tracing).addCookies(Session),
    ok(Anything).addHeaders(Tracing),
  ),
  login: endpoint(post(path("login"), form(Span)), ok(json(z.int()))),
  upload: endpoint(post(path("upload"), multipart(Upload)), ok(json(z.array(z.string())))),
  watch: endpoint(get(path("watch")), ok(events(Issue))),
  lines: endpoint(get(path("lines")), ok(jsonLines(z.date()))),
  mixed: endpoint(
    get(path("mixed").query(s.object({ at: z.date() }))),
    ok(json(s.array(s.object({ issue: Issue })))),
  ),
  rpc: multiplexed(path("rpc"), {
    age: { request: z.object({ at: z.date() }), response: ok(json(z.int())) },
  }),
};

const row = { id: 7, title: "Leak", createdAt: at, passwordHash: "x" };
const issue = { id: 7, title: "Leak", createdAt: at };

const service = implement(api, {
  list: (filter) => filter,
  show: ({ id }, createdAt) => ({ ...row, id, createdAt }),
  span: ({ length }) => length,
  single: (big, small) => [big, small],
  traced: (headers, cookies) => [{ headers, cookies }, { "x-tags": ["a", "b"] }],
  login: ({ length }) => length,
  upload: async ({ title, due, cover, pages }) => [
    title,
    `${due?.getTime()}`,
    await cover.text(),
    ...pages.map(({ name }) => name),
  ],
  watch: () => [{ data: row }],
  lines: () => [at],
  mixed: ({ at: createdAt }) => [{ issue: { ...row, createdAt } }],
  rpc: { age: ({ at }) => at.getUTCFullYear() },
});

describe.each(pairs)("bare zod schemas over $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("an object is a query, each field read by its type", async () => {
    expect(await client().list()).toStrictEqual({ labels: [], page: 1 });
    expect(await client().list({ labels: [] })).toStrictEqual({ labels: [], page: 1 });
    const filter = { state: "open" as const, labels: ["a", "7"], since: at, page: 2, mine: true };
    expect(await client().list(filter)).toStrictEqual(filter);
  });

  test("segments, single parameters and bodies carry Dates and bigints", async () => {
    expect(await client().show({ id: 7 }, at)).toStrictEqual(issue);
    expect(await client().single(2n ** 70n, 1.5)).toStrictEqual([2n ** 70n, 1.5]);
    expect(await client().mixed({ at })).toStrictEqual([{ issue }]);
    expect(await client().rpc.age({ at })).toBe(2031);
  });

  test("the whole object's refinement and transform apply", async () => {
    expect(await client().span({ from: 2, to: 5 })).toBe(3);
    expect(await client().login({ from: 2, to: 5 })).toBe(3);
    expect((await failureOf(client().span({ from: 5, to: 2 }))).messages).toEqual([
      expect.stringMatching(/to.*is before from/),
    ]);
  });

  test("an object is headers or cookies", async () => {
    const sid = "0b0e7a3c-5f1d-4c58-9d53-2f6f1f3b7a10";
    expect(await client().traced({ "x-tags": ["x"] }, { sid })).toStrictEqual([
      { headers: { "x-attempt": 1, "x-tags": ["x"] }, cookies: { sid, dark: false } },
      { "x-attempt": 1, "x-tags": ["a", "b"] },
    ]);
  });

  test("an object is an upload", async () => {
    const cover = new File(["front"], "c.txt", { type: "text/plain" });
    const pages = [new File(["1"], "1.txt"), new File(["2"], "2.txt")];
    expect(await client().upload({ title: "7", due: at, cover, pages })).toEqual([
      "7",
      `${+at}`,
      "front",
      "1.txt",
      "2.txt",
    ]);
  });

  test("streams check and strip each item", async () => {
    expect(await collect(await client().watch())).toEqual([{ data: issue }]);
    expect(await collect(await client().lines())).toEqual([at]);
  });
});

describe("another client", () => {
  const link = duringSuite(() => (pairs[0] as (typeof pairs)[number]).start(service));
  async function answerTo(target: string, init?: RequestInit): Promise<[number, unknown]> {
    const response = await fetch(link().url + target, init);
    return [response.status, await response.json()];
  }

  test.each([
    [
      "/issues?since=2031-01-09T11:00:00.012+01:00&page=&other=1",
      200,
      { labels: [], page: 1, since: at.toISOString() },
    ],
    [
      "/issues?page=0&since=soon",
      400,
      [expect.stringMatching(/since.*a date-time such as/), expect.stringMatching(/page.*>=1/)],
    ],
    ["/span?from=5&to=2", 400, [expect.stringMatching(/query.*to.*is before from/)]],
    ["/span?from=5", 400, [expect.stringMatching(/to.*expected an integer, got nothing/)]],
  ])("%s", async (target, status, body) => {
    expect(await answerTo(target)).toEqual([status, body]);
  });

  test("a file's own limit is the upload's", async () => {
    const body = new FormData();
    body.set("title", "t");
    body.set("cover", new File(["x".repeat(17)], "c.txt", { type: "text/plain" }));
    expect((await answerTo("/upload", { method: "POST", body }))[0]).toBe(413);
  });
});

test("the sender is typed with the input, and the receiver with the output", () => {
  const client = createClient(api, { baseUrl: "/" });
  expectTypeOf(client.show).returns.resolves.toEqualTypeOf<z.output<typeof Issue>>();
  expectTypeOf(client.span).parameter(0).toEqualTypeOf<{ from: number; to: number }>();
  expectTypeOf(client.list).parameter(0).toEqualTypeOf<z.input<typeof Filter> | undefined>();
  // @ts-expect-error a string has no fields
  expect(() => path("a").query(z.string())).toThrow("object schema");
});

test("each field is a parameter of its own", () => {
  const { paths } = openApi(api, { info: { title: "T", version: "1" } });
  const description = "Which issues to list";
  expect(paths?.["/issues"]?.get?.parameters).toMatchObject([
    {
      name: "state",
      in: "query",
      description,
      schema: { type: "string", enum: ["open", "closed"] },
    },
    { name: "labels", schema: { type: "array", items: { type: "string" }, default: [] } },
    { name: "since", schema: { type: "string", format: "date-time" } },
    { name: "page", schema: { type: "integer", minimum: 1, default: 1 } },
    { name: "mine", schema: { type: "boolean" } },
  ]);
  expect(JSON.stringify(paths?.["/issues"]?.get?.parameters)).not.toContain('"required":true');
  expect(paths?.["/span"]?.get?.parameters).toMatchObject([{ required: true }, { required: true }]);
  expect(paths?.["/upload"]?.post?.requestBody).toMatchObject({
    content: {
      "multipart/form-data": {
        schema: {
          required: ["title", "cover"],
          properties: {
            cover: { type: "string", format: "binary", contentMediaType: "text/plain" },
          },
        },
      },
    },
  });
});

test("generated values of all of them arrive as they were sent", () =>
  assertLaws(api, { runs: 15 }));
