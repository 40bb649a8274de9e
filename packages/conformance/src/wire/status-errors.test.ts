import { createServer } from "node:http";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { Agent, interceptors, request } from "undici";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts, listenNode, rawRequest } from "../harness/index.js";

const api = {
  run: e.endpoint(e.get(e.path("run")), e.oneOf(e.noContent(), e.conflict(e.text()))),
  note: e.endpoint(e.post(e.path("note"), e.text()), e.noContent()),
};
const failing = (fields: object): Error => Object.assign(new Error("why"), fields);

describe.each(hosts)("$name", (host) => {
  let run: () => Promise<never>;
  const onError = (error: unknown) => {
    if (error instanceof RangeError) return { status: 409, body: "mapped" };
    if (error instanceof URIError) throw failing({ statusCode: 410 });
  };
  const service = implement(api, { onError }, { run: () => run(), note: () => {} });
  const server = duringSuite(() => host.start(service));
  const upstream = duringSuite(() =>
    listenNode(createServer((_, response) => response.writeHead(404).end())),
  );
  const answerTo = async (handler: () => Promise<unknown>) => {
    run = handler as typeof run;
    const answer = await rawRequest(server().url, "GET /run");
    return { ...answer, isLogged: server().logged.splice(0).length > 0 };
  };
  const INTERNAL = { status: 500, json: ["Internal Server Error"], isLogged: true };

  test.each<[unknown, object]>([
    [failing({ statusCode: 404 }), { status: 404, json: ["why"], isLogged: false }],
    [{ statusCode: 429 }, { status: 429, json: ["Too Many Requests"] }],
    [failing({ statusCode: 403, expose: false }), { status: 403, json: ["Forbidden"] }],
    [failing({ statusCode: 400, expose: true, body: "{" }), { status: 400, json: ["why"] }],
    [
      failing({ statusCode: 429, headers: { "Retry-After": 5, "Content-Type": "text/html" } }),
      {
        json: ["why"],
        headers: { "retry-after": "5", "content-type": expect.stringMatching(/json/) },
      },
    ],
    [failing({ statusCode: 503 }), { status: 503, json: ["Service Unavailable"], isLogged: true }],
    [Object.assign(new RangeError(), { statusCode: 404 }), { status: 409, text: "mapped" }],
    [new URIError(), { status: 410, json: ["why"] }],
    [failing({ statusCode: 302 }), INTERNAL],
    [failing({ statusCode: "404" }), INTERNAL],
    [failing({ status: 404 }), INTERNAL],
    [failing({ statusCode: 401, response: {} }), INTERNAL],
    [failing({ statusCode: 401, requestId: "req_1", raw: {} }), INTERNAL],
  ])(
    "%#: an error's statusCode is the answer, unless it is another server's",
    async (error, expected) => {
      expect(await answerTo(() => Promise.reject(error))).toMatchObject(expected);
    },
  );

  test("the 404 of another server is a 500, from our client and from undici", async () => {
    const client = createClient(api, { baseUrl: upstream().url });
    expect(await answerTo(() => client.run())).toMatchObject(INTERNAL);
    const agent = new Agent();
    const dispatcher = agent.compose(interceptors.responseError());
    const call = () => request(upstream().url, { dispatcher });
    await expect(call()).rejects.toMatchObject({ statusCode: 404 });
    expect(await answerTo(call)).toMatchObject(INTERNAL);
    await agent.close();
  });

  test.each([
    [{ "content-type": "text/plain", "content-encoding": "lzma" }, "gzip, deflate, br"],
    [{ "content-type": "text/plain; charset=nope", "content-encoding": "gzip" }, undefined],
    [{ "content-type": "image/png" }, undefined],
  ])("a 415 lists our codings only where the coding is its cause: %j", async (sent, listed) => {
    const { status, headers } = await rawRequest(server().url, "POST /note", sent, "a");
    expect([status, headers["accept-encoding"]]).toEqual([415, listed]);
  });
});
