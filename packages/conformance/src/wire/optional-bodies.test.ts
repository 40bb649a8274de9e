import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { checkLaws } from "endpoints-ts/testkit";
import { describe, expect, test } from "vitest";
import { collect, duringSuite, hosts, pairs, rawRequest } from "../harness/index.js";

const taking = <T extends e.Slots>(name: string, entity: e.Entity<T>) =>
  e.endpoint(e.post(e.path(name), e.optionalBody(entity)), e.noContent());
const api = {
  json: taking("json", e.json(s.nullable(s.int()))),
  text: taking("text", e.text()),
  html: taking("html", e.html()),
  bytes: taking("bytes", e.bytes()),
  form: taking("form", e.form({ n: s.int(), page: s.withDefault(s.int(), 1) })),
  upload: taking("upload", e.multipart({ n: s.int() })),
  lines: taking("lines", e.jsonLines(s.int())),
  raw: taking("raw", e.raw()),
  either: taking("either", e.negotiated(e.json(s.string()), e.text())),
};
// Not text/plain, which Hono's Node adapter puts on every response that has no type.
const note = e.endpoint(
  e.get(e.path("note").query({ text: s.optional(s.string()) })),
  e.ok(e.optionalBody(e.text({ mediaType: "text/csv" }))),
);
const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);
const service = implement(
  { ...api, note },
  {
    json: see,
    text: see,
    html: see,
    bytes: see,
    form: see,
    upload: see,
    either: see,
    lines: async (items) => see(items && (await collect(items))),
    raw: (message) => see(message && "raw"),
    note: ({ text }) => text,
  },
);
const names = Object.keys(api) as (keyof typeof api)[];

describe.each(pairs)("optional bodies from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient({ ...api, note }, link().options);

  test("each kind may be left out", async () => {
    for (const name of names) await client()[name]();
    expect(seen.splice(0)).toEqual(names.map(() => undefined));
  });

  test("an empty one is not an absent one", async () => {
    await client().json(null);
    await client().text("");
    await client().bytes(new Uint8Array());
    await client().form({ n: 2 });
    await client().lines([]);
    expect(seen.splice(0)).toEqual([null, "", new Uint8Array(), { n: 2, page: 1 }, []]);
  });

  test.each([undefined, "", "a"])("a response's may be %j", async (text) => {
    expect(await client().note({ text })).toBe(text);
  });
});

describe.each(hosts)("optional bodies on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test.each([
    ["/form", "application/x-www-form-urlencoded"],
    ["/upload", "multipart/form-data; boundary=a"],
    ["/json", "application/json"],
  ])("%s is absent when only its type is sent", async (target, type) => {
    const { status } = await rawRequest(
      server().url,
      `POST ${target}`,
      { "content-type": type },
      "",
    );
    expect([status, seen.splice(0)]).toEqual([204, [undefined]]);
  });

  test.each([
    ["application/x-www-form-urlencoded", 400],
    ["text/csv", 415],
  ])("one that is sent as %s is still checked", async (type, status) => {
    expect(
      await rawRequest(server().url, "POST /form", { "content-type": type }, "n=x"),
    ).toMatchObject({ status });
  });
});

test("the document does not require them, and the laws hold", async () => {
  const { paths } = openApi(api, { info: { title: "Bodies", version: "1" } });
  for (const name of names)
    expect(paths?.[`/${name}`]?.post?.requestBody).toMatchObject({ required: false });
  expect(await checkLaws({ ...api, note }, { runs: 20 })).toEqual([]);
});
