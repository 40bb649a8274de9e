import * as e from "endpoints-ts";
import {
  attempt,
  type ClientOptions,
  createClient,
  createTaskClient,
  urlOf,
} from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { describe, expect, test } from "vitest";
import { duringSuite, failureOf, reply, scriptedServer, transports } from "../harness/index.js";

const issue = e.path("issues", { id: s.int() });
const Until = e.json(s.object({ until: s.dateTime() }));
const api = e.group(
  {
    prefix: e.path("orgs", { org: s.string() }),
    meta: { role: "member" },
    failures: { denied: e.forbidden(e.json(s.object({ needs: s.string() }))) },
  },
  {
    show: e.endpoint(e.get(issue), e.ok(e.json(s.string())), {
      meta: { audit: true },
      failures: {
        missing: e.notFound(),
        locked: e.conflict(Until),
        frozen: e.conflict(Until).addHeaders({ "retry-after": s.int() }),
      },
    }),
  },
);
const params = { org: "a b", id: 7 };
const JSON_TYPE = { "content-type": "application/json" };
const named = (name: string) => ({ ...JSON_TYPE, "failure-name": name });
const until = new Date(0);
const UNTIL = JSON.stringify({ until });

test("urlOf takes named segments", () => {
  expect(urlOf(api.show, params)).toBe("/orgs/a%20b/issues/7");
  expect(() => urlOf(issue, { id: 0.5 })).toThrow('path parameter "id": expected an integer');
});

describe.each(transports)("declared failures on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const options = (): ClientOptions => ({ baseUrl: peer().url, transport });
  const show = (answer: Buffer) => {
    peer().answer(answer);
    return createClient(api, options()).show(params);
  };

  test.each([
    ["locked", reply(409, named("locked"), UNTIL), 409, { until }],
    [
      "frozen",
      reply(409, { ...named("frozen"), "retry-after": "3" }, UNTIL),
      409,
      [{ until }, { "retry-after": 3 }],
    ],
    ["denied", reply(403, named("denied"), '{"needs":"admin"}'), 403, { needs: "admin" }],
    ["missing", reply(404, { "failure-name": "missing" }), 404, undefined],
    // Without the header, the status and the body decide.
    ["denied", reply(403, JSON_TYPE, '{"needs":"admin"}'), 403, { needs: "admin" }],
    ["missing", reply(404), 404, undefined],
  ])("%s is thrown with its decoded value", async (name, answer, status, value) => {
    const error = await failureOf(show(answer));
    expect(error).toMatchObject({ kind: "status", status, messages: [name] });
    expect(error.failure).toEqual({ name, status, value });
  });

  test.each([
    ["a verifier's 403", reply(403, JSON_TYPE, '["no"]'), "status"],
    ["a proxy's 404", reply(404, { "content-type": "text/html" }, "<title>No</title>"), "status"],
    ["a name with another status", reply(500, named("locked"), UNTIL), "status"],
    ["a name that is not declared", reply(418, named("teapot"), "{}"), "status"],
    ["a failure whose value does not fit", reply(409, named("locked"), "{}"), "body"],
  ])("%s is no failure", async (_, answer, kind) => {
    expect(await failureOf(show(answer))).toMatchObject({ kind, failure: undefined });
  });

  test("attempt gives the value or the error, and throws what is no ClientError", async () => {
    expect(await attempt(show(reply(200, JSON_TYPE, '"a"')))).toEqual({ ok: true, value: "a" });
    expect(peer().requests[0]?.line).toContain("/orgs/a%20b/issues/7");
    const result = await attempt(show(reply(404)));
    expect(!result.ok && result.error.failure?.name).toBe("missing");
    await expect(attempt(Promise.reject(new RangeError("bug")))).rejects.toThrow(RangeError);
  });

  test("a failure is the Left of a task", async () => {
    peer().answer(reply(404));
    const result = await createTaskClient(api, options()).show(params)();
    expect(result).toMatchObject({ _tag: "Left", left: { failure: { name: "missing" } } });
  });

  test("an interceptor reads the merged meta", async () => {
    peer().answer(reply(200, JSON_TYPE, '"a"'));
    const seen: unknown[] = [];
    const client = createClient(api, {
      ...options(),
      interceptors: [
        (request, next) => next(request).finally(() => seen.push(request.operation.meta)),
      ],
    });
    await client.show(params);
    expect(seen).toEqual([{ role: "member", audit: true }]);
  });
});
