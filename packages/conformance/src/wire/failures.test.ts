import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, Refusal } from "endpoints-ts/server";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts, openRaw, rawRequest } from "../harness/index.js";

const boom = (): never => {
  throw new Error("db password is hunter2");
};
const Explosive = new t.Type<string>("Explosive", t.string.is, boom, boom);
const answering = <T extends e.Slots>(name: string, response: e.ResponseLike<T>) =>
  e.endpoint(e.get(e.path(name)), response);
const number = e.ok(e.json(t.number));

const api = {
  guarded: e.endpoint(
    e.post(e.path("orders", e.segment("id", s.int())), e.json(t.number, { maxBytes: 8 })),
    e.ok(e.negotiated(e.json(t.string), e.text())),
    { auth: e.bearerAuth("token") },
  ),
  many: e.endpoint(
    e
      .get(e.path("many", e.segment("id", s.int())).query({ b: s.boolean(), a: s.int() }))
      .addHeaders({ "x-key": t.string }),
    e.noContent(),
  ),
  throws: answering("throws", number),
  rejects: answering("rejects", number),
  left: answering("left", number),
  decoder: e.endpoint(e.get(e.path("decoder").query({ q: Explosive })), number),
  encoder: answering("encoder", e.ok(e.json(Explosive))),
  reading: e.endpoint(e.get(e.path("reading")).xmap(boom, boom), number),
  writing: answering("writing", number.xmap<number>(boom, boom)),
  misfit: answering("misfit", e.ok(e.json(t.type({ items: t.array(t.type({ qty: s.int() })) })))),
  status: answering("status", e.oneOf(number)),
  forgot: answering("forgot", number),
  refuses: answering("refuses", number),
};
const serve = (exposeErrors: boolean) =>
  implement(
    api,
    {
      exposeErrors,
      verifiers: {
        token: (token) => {
          if (token === "banned") throw new Refusal(403, "this account is suspended");
          return token === "good";
        },
      },
    },
    {
      guarded: () => "done",
      many: () => {},
      throws: boom,
      rejects: async () => boom(),
      left: () => TE.left(new Error("db password is hunter2")),
      decoder: () => 1,
      encoder: () => "a",
      reading: () => 1,
      writing: () => 1,
      misfit: () => ({ items: [{ qty: 1 }, { qty: 1.5 }] }),
      status: () => ({ status: 201 as 200, body: 1 }),
      forgot: () => undefined as unknown as number,
      refuses: () => {
        throw new Refusal(429, ["slow down", "really"], { headers: { "retry-after": "5" } });
      },
    },
  );

describe.each(hosts)("failures on $name", (host) => {
  const server = duringSuite(() => host.start(serve(false)));
  const exposing = duringSuite(() => host.start(serve(true)));

  test("mending one fault at a time meets them in order", async () => {
    let request = {
      method: "PUT",
      path: "/order/x",
      authorization: "Bearer bad",
      "content-type": "text/csv",
      accept: "image/png",
      body: "not a number",
    };
    const statuses: number[] = [];
    for (const mend of [
      {},
      { path: "/orders/x" },
      { method: "POST" },
      { authorization: "Bearer banned" },
      { authorization: "Bearer good" },
      { "content-type": "application/json" },
      { accept: "text/plain" },
      { body: "1" },
      { path: "/orders/1" },
    ]) {
      request = { ...request, ...mend };
      const { method, path, body, ...headers } = request;
      statuses.push((await rawRequest(server().url, `${method} ${path}`, headers, body)).status);
    }
    expect(statuses).toEqual([404, 405, 401, 403, 415, 406, 413, 400, 200]);
  });

  test("405 says what is allowed", async () => {
    expect(await rawRequest(server().url, "DELETE /throws")).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD" },
      json: ["expected the method to be one of GET, HEAD, got DELETE"],
    });
  });

  test("credentials are refused before the body is sent", async () => {
    const headers = { "content-type": "application/json", "content-length": "5" };
    expect((await openRaw(server().url, "POST /orders/1", headers).response).status).toBe(401);
  });

  test("one 400 has every problem, in declared order", async () => {
    const response = await rawRequest(server().url, "GET /many/x?a=one&b=maybe");
    expect(response.status).toBe(400);
    expect(response.headers["content-type"]).toMatch(/^application\/json/);
    expect(response.json).toEqual([
      'path parameter "id": expected an integer, got "x"',
      'query parameter "b": expected a boolean, got "maybe"',
      'query parameter "a": expected an integer, got "one"',
      'header "x-key": expected a string, got nothing',
    ]);
  });

  test.each(["throws", "rejects", "left", "decoder?q=1", "encoder", "reading", "writing"])(
    "an error in /%s is a logged 500 that reveals nothing unless asked to",
    async (path) => {
      const hidden = await rawRequest(server().url, `GET /${path}`);
      expect(hidden).toMatchObject({ status: 500, text: '["Internal Server Error"]' });
      expect(server().logged.splice(0)).toEqual(["db password is hunter2"]);
      const shown = await rawRequest(exposing().url, `GET /${path}`);
      expect(shown).toMatchObject({ status: 500, json: ["db password is hunter2"] });
    },
  );

  test.each([
    ["misfit", "body items[1].qty: expected an integer, got 1.5"],
    ["status", "expected a status among 200, got 201"],
    ["forgot", "body: expected a number, got nothing"],
  ])("the value of /%s does not fit, and is a logged 500", async (name, message) => {
    const response = await rawRequest(server().url, `GET /${name}`);
    expect(response).toMatchObject({ status: 500, json: ["Internal Server Error"] });
    expect(server().logged.splice(0)).toEqual([`The response of ${name} does not fit: ${message}`]);
  });

  test("a Refusal is answered in the error format, and is not logged", async () => {
    expect(await rawRequest(server().url, "GET /refuses")).toMatchObject({
      status: 429,
      headers: { "retry-after": "5" },
      json: ["slow down", "really"],
    });
    expect(server().logged).toEqual([]);
  });
});
