import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { describe, expect, test } from "vitest";
import { duringSuite, failureOf, reply, scriptedServer, transports } from "../harness/index.js";

const at = (name: string) => e.get(e.path(name));
const ok = <C extends s.AnySchema>(body: C) => e.ok(e.json(body));

async function all<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) if (items.push(item) > 100) throw new Error("It does not end");
  return items;
}

describe.each(transports)("links followed by $name", ({ transport }) => {
  const home = duringSuite(() => scriptedServer());
  const away = duringSuite(() => scriptedServer());
  const list = e.paged(
    e.endpoint(
      at("list").addHeaders({ "x-tenant": s.string() }).addCookies({ theme: s.string() }),
      ok(s.array(s.int())).addHeaders(e.header("Link", s.optional(s.string()))),
      { auth: e.allOf(e.bearerAuth("token"), e.apiKeyAuth("key", { in: "query", key: "key" })) },
    ),
    { link: true },
  );
  const walk = () =>
    all(
      createClient(list, {
        baseUrl: `${home().url}/v1`,
        transport,
        credentials: { token: "hush-1", key: "hush-2" },
        headers: { "x-shared": "hush-3" },
        interceptors: [
          (request, next) =>
            next({ ...request, headers: { ...request.headers, "x-late": "hush-4" } }),
        ],
      }).items({ "x-tenant": "hush-5" }, { theme: "hush-6" }),
    );
  const page = (item: number, next?: string) =>
    reply(
      200,
      { "content-type": "application/json", ...(next && { link: `<${next}>; rel=next` }) },
      `[${item}]`,
    );
  const answerWith = (...links: (string | undefined)[]) =>
    home().answer(() => page(home().requests.length, links[home().requests.length - 1]));

  test("each is relative to its own page, and gets the credentials", async () => {
    answerWith("more/two#top", "three?a=1", `${home().url}/other`);
    expect(await walk()).toEqual([1, 2, 3, 4]);
    expect(home().requests.map(({ line }) => line.split(" ")[1])).toEqual([
      "/v1/list?key=hush-2",
      "/v1/more/two?key=hush-2",
      "/v1/more/three?a=1&key=hush-2",
      "/other?key=hush-2",
    ]);
    expect(JSON.stringify(home().requests[3]).match(/hush-\d/g)).toHaveLength(6);
  });

  test.each(["http:", ""])("another origin, as %s//, gets no credential", async (scheme) => {
    answerWith(`${away().url.replace("http:", scheme)}/two`);
    away().answer(() => page(9, away().requests.length === 1 ? "/three" : undefined));
    expect(await walk()).toEqual([1, 9, 9]);
    expect(JSON.stringify(away().requests)).not.toContain("hush");
  });

  test("another origin cannot have the credentials sent to a URL of its choice", async () => {
    answerWith(`${away().url}/two`, "/four");
    away().answer(page(9, `${home().url}/three`));
    expect(await walk()).toEqual([1, 9, 2, 3]);
    expect(home().requests[1]?.line).toBe("GET /three HTTP/1.1");
    expect(JSON.stringify(home().requests.slice(1))).not.toContain("hush");
  });

  test.each([
    [["/two", "/three", "/two"], 3, "gave a link again"],
    [["/v1/list"], 1, "gave a link again"],
    [["data:,[5]"], 1, "not a plain HTTP URL"],
    [["http://["], 1, "not a plain HTTP URL"],
  ])("%j stops after %i requests", async (links, count, message) => {
    answerWith(...links);
    expect(await failureOf(walk())).toMatchObject({ messages: [expect.stringContaining(message)] });
    expect(home().requests).toHaveLength(count);
  });
});
