import { inspect } from "node:util";
import * as e from "endpoints-ts";
import { ClientError, createClient, formErrors } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { describe, expect, test, vi } from "vitest";
import {
  duringSuite,
  failureOf,
  pairs,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const saving = (minimum: number) =>
  e.endpoint(
    e.post(
      e.path("orders"),
      e.json(
        s.object({
          title: s.string({ minLength: minimum }),
          items: s.array(s.object({ qty: s.int({ minimum }) })),
        }),
      ),
    ),
    e.ok(e.json(s.object({ id: s.int() }))),
    { errors: e.problemDetails() },
  );
const order = { title: "a", items: [{ qty: 0 }] };
const JSON_TYPE = { "content-type": "application/json" };

describe.each(pairs)("issues, $name", (pair) => {
  const link = duringSuite(() => pair.start(implement(saving(2), () => ({ id: 1 }))));

  test.each([
    ["the client's own check", 2, "request"],
    ["the server's format", 0, "status"],
  ])("come from %s, and sort by field", async (_, minimum, kind) => {
    const error = await failureOf(createClient(saving(minimum), link().options)(order));
    expect(error).toMatchObject({
      kind,
      issues: [
        { place: "body", path: ["title"], code: "constraint" },
        { place: "body", path: ["items", 0, "qty"], code: "constraint" },
      ],
    });
    expect(formErrors(error)).toEqual({
      fields: {
        title: ['expected at least 2 characters, got "a"'],
        "items[0].qty": ["expected at least 2, got 0"],
      },
      form: [],
    });
  });
});

describe.each(transports)("what arrived, on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const fail = (answer: Buffer) => {
    peer().answer(answer);
    return failureOf(createClient(saving(0), { baseUrl: peer().url, transport })(order));
  };

  test("the body and headers are kept, but not printed", async () => {
    const headers = { ...JSON_TYPE, "retry-after": "30", "set-cookie": "sid=abc; Path=/" };
    const error = await fail(reply(429, headers, '{"message":"slow","plan":"gratis"}'));
    expect(error.body).toEqual({ message: "slow", plan: "gratis" });
    expect(error.headers["retry-after"]).toBe("30");
    expect([error.headers["set-cookie"]].flat()).toEqual(["sid=***; Path=/"]);
    expect(inspect(error) + JSON.stringify(error)).not.toContain("gratis");
    expect(formErrors(error)).toEqual({ fields: {}, form: ["slow"] });
  });

  test("a body that is not JSON is text, and an empty one is absent", async () => {
    expect((await fail(reply(502, {}, "<p>é"))).body).toBe("<p>é");
    expect((await fail(reply(502))).body).toBeUndefined();
  });

  test("a response that does not fit has issues, which are not a form's", async () => {
    const error = await fail(reply(200, JSON_TYPE, '{"id":"1"}'));
    expect(error).toMatchObject({ body: { id: "1" }, issues: [{ path: ["id"], code: "type" }] });
    expect(formErrors(error)).toEqual({ fields: {}, form: error.messages });
  });

  test.each([
    [{ detail: [{ msg: "too short" }] }, ["too short"]],
    [{ message: ["a is empty", "b is empty"] }, ["a is empty", "b is empty"]],
    [{ detail: { message: "no" } }, ["no"]],
    [{ detail: { reason: 7 } }, ['{"reason":7}']],
    [{ message: 7 }, ["7"]],
    [{ detail: [null] }, ["null"]],
  ])("the messages of %j are readable", async (body, messages) => {
    const error = await fail(reply(422, JSON_TYPE, JSON.stringify(body)));
    expect(error).toMatchObject({ messages, issues: [] });
  });

  test("FastAPI's errors sort by field too", async () => {
    const detail = [{ type: "too_short", loc: ["body", "constructor"], msg: "too short" }];
    const error = await fail(reply(422, JSON_TYPE, JSON.stringify({ detail })));
    expect(formErrors(error).fields.constructor).toEqual(["too short"]);
  });
});

test("a form has no messages before it is sent, and shows any other error whole", () => {
  expect(formErrors(null)).toEqual({ fields: {}, form: [] });
  expect(formErrors(new Error("offline")).form).toEqual(["offline"]);
});

test("instanceof holds across two copies, and keeps its meaning for a subclass", async () => {
  vi.resetModules();
  const other = await import("endpoints-ts/client");
  expect(other.ClientError).not.toBe(ClientError);
  const fetch = async () => new Response(null, { status: 500 });
  const error = await failureOf(other.createClient(saving(0), { baseUrl: "/", fetch })(order));
  class Special extends ClientError {}
  expect([error instanceof Special, new Special(error) instanceof Special]).toEqual([false, true]);
  for (const value of [null, "text", new Error(), { ...error }]) {
    expect(value).not.toBeInstanceOf(ClientError);
  }
});
