import { createClient, createTaskClient } from "endpoints-ts/client";
import * as E from "fp-ts/lib/Either.js";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts, pairs, rawRequest, reply, scriptedServer } from "../harness/index.js";
import { api } from "./fixture/api.js";
import { roundTrips } from "./fixture/round-trips.js";
import { service } from "./fixture/service.js";
import { tour } from "./fixture/tour.js";

describe.each(pairs)("the fixture from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test.each(Object.entries(tour))("%s", (_, visit) => visit(createClient(api, link().options)));

  test.each(Object.entries(roundTrips))("any value in %s comes back equal", (_, check) =>
    check(createClient(api, link().options), Number(process.env.RUNS ?? 40)),
  );

  test("a TaskEither call is sent each time it is run", async () => {
    const { spans } = createTaskClient(api, link().options);
    const span = { from: 2, to: 5 };
    const task = spans.query(span);
    expect(await task()).toEqual(E.right(3));
    span.to = 0;
    expect(await task()).toMatchObject(E.left({ kind: "status", status: 400 }));
  });
});

describe.each(hosts)("the fixture on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test.each([
    ["segment/5,2", 'path parameter "span": ends before it starts'],
    ["path/5/2", "path: ends before it starts"],
    ["query?from=5&to=2", "query: ends before it starts"],
    ["url/5?to=2", "ends before it starts"],
    ["query?from=5&to=x", 'query parameter "to": expected an integer, got "x"'],
  ])("a refinement's refusal of %s has its place", async (target, first) => {
    expect((await rawRequest(server().url, `GET /spans/${target}`)).json).toHaveProperty(
      [0],
      first,
    );
  });

  test.each([
    ["{}", 'body kind: expected "add" or "greet", got nothing'],
    ['{"kind":"toString"}', 'body kind: expected "add" or "greet", got "toString"'],
    ['{"kind":"add","a":1}', "body b: expected an integer, got nothing"],
    ["null", "body: expected an object, got null"],
  ])("a multiplexed URL refuses %s", async (body, message) => {
    const headers = { "content-type": "application/json" };
    const response = await rawRequest(server().url, "POST /rpc", headers, body);
    expect(response).toMatchObject({ status: 400, json: [message] });
  });
});

describe("a multiplexed call", () => {
  const peer = duringSuite(() =>
    scriptedServer(reply(200, { "content-type": "text/plain" }, "Hello")),
  );

  test("sends its kind, and refuses the answer of another", async () => {
    const { rpc } = createClient(api, { baseUrl: peer().url });
    await expect(rpc.add({ a: 1, b: 2 })).rejects.toMatchObject({
      kind: "body",
      endpoint: "rpc.add",
    });
    expect(peer().requests[0]?.text).toBe('{"kind":"add","a":1,"b":2}');
  });
});
