import { once } from "node:events";
import { PassThrough } from "node:stream";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, middleware, Refusal } from "endpoints-ts/server";
import { describe, expect, test } from "vitest";
import { collect, failureOf, pairs } from "../harness/index.js";
import { duringTest, fired, gate } from "../harness/support.js";

const token = e.bearerAuth("token");
const api = {
  who: e.endpoint(e.get(e.path("who")), e.ok(e.text())),
  admin: e.group({ auth: token }, { purge: e.endpoint(e.post(e.path("purge")), e.ok(e.text())) }),
};
const book = e.endpoint(
  e.post(e.path("seats", e.segment("seat", s.int()))),
  e.oneOf(e.noContent(), e.conflict(e.json(s.object({ seat: s.int() })))),
);

class Taken extends Error {
  readonly seat = 1;
}

describe.each(pairs)("$name", (pair) => {
  test("middleware runs in order, sees the endpoint and the reply, and adds values", async () => {
    const log: string[] = [];
    const logging = middleware(async ({ operation }, next) => {
      const reply = await next({ requestId: "r1" });
      log.push(`${operation.name} ${operation.template} ${reply.status}`);
      return reply;
    });
    const adminOnly = middleware(async ({ authenticate }, next) => {
      log.push("adminOnly");
      if ((await authenticate()) !== "root") throw new Refusal(403, "for administrators");
      return next({ level: 9 });
    });
    const service = implement(
      api,
      {
        verifiers: { token: (given: string) => given },
        middleware: [logging],
        groups: { admin: { middleware: [adminOnly] } },
      },
      {
        who: ({ requestId }) => requestId,
        admin: { purge: ({ requestId, level }) => `${requestId} ${level}` },
      },
    );
    const client = createClient(api, (await duringTest(pair.start(service))).options);
    expect(await client.who()).toBe("r1");
    expect(await client.admin.purge({ credentials: { token: "root" } })).toBe("r1 9");
    const refused = await failureOf(client.admin.purge({ credentials: { token: "guest" } }));
    expect(refused).toMatchObject({ status: 403, messages: ["for administrators"] });
    expect(log).toEqual([
      "who /who 200",
      ...["adminOnly", "admin.purge /purge 200", "adminOnly", "admin.purge /purge 403"],
    ]);
  });

  test("the error hook maps a domain error, and only to a declared response", async () => {
    const onError = (error: unknown) => {
      if (error instanceof Taken) return { status: 409, body: { seat: error.seat } };
      return error === "undeclared" ? { status: 418 } : undefined;
    };
    const thrown = [new Taken(), "undeclared", new Error("the disk is full")];
    const service = implement(book, { onError }, (seat) => Promise.reject(thrown[seat]));
    const { options, logged } = await duringTest(pair.start(service));
    const client = createClient(book, options);
    expect(await client(0)).toEqual({ status: 409, body: { seat: 1 } });
    expect(logged).toEqual([]);
    expect((await failureOf(client(1))).status).toBe(500);
    expect((await failureOf(client(2))).message).not.toContain("disk");
    expect(logged).toContain("the disk is full");
  });

  test("the deadline fires the signal and answers 503", async () => {
    const told = gate<unknown>();
    const service = implement(api.who, { deadline: 20 }, async ({ signal }) => {
      told.open(await fired(signal));
      throw signal.reason;
    });
    const { options, logged } = await duringTest(pair.start(service));
    const error = await failureOf(createClient(api.who, options)());
    expect([error.status, error.message]).toEqual([503, expect.stringContaining("20 ms")]);
    expect(await told.opened).toMatchObject({ name: "TimeoutError" });
    expect(logged).toEqual([]);
  });

  test("a stream that comes after the deadline is closed", async () => {
    const source = new PassThrough();
    const download = e.endpoint(e.get(e.path("late")), e.ok(e.byteChunks()));
    const service = implement(download, { deadline: 20 }, async ({ signal }) => {
      await fired(signal);
      return source;
    });
    const closed = once(source, "close");
    const client = createClient(download, (await duringTest(pair.start(service))).options);
    expect(await failureOf(client())).toMatchObject({ status: 503 });
    await closed;
  });

  test("a Content-Type among a client's headers never relabels a body", async () => {
    const echo = e.endpoint(
      e.post(e.path("echo"), e.json(s.int()).orElse(e.text())),
      e.ok(e.text()),
    );
    const service = implement(echo, (body) => body._tag);
    const client = createClient(echo, (await duringTest(pair.start(service))).options);
    const headers = { "Content-Type": "application/json" };
    expect(await client({ _tag: "Right", right: "5" }, { headers })).toBe("Right");
  });

  test("neither the deadline nor the client's timeout cuts a stream that has begun", async () => {
    const ticks = e.endpoint(e.get(e.path("ticks")), e.ok(e.jsonLines(s.int())));
    const service = implement(ticks, { deadline: 20 }, async function* () {
      yield 1;
      await new Promise((resolve) => setTimeout(resolve, 1100));
      yield 2;
    });
    const client = createClient(ticks, (await duringTest(pair.start(service))).options);
    expect(await collect(await client({ timeout: 1000 }))).toEqual([1, 2]);
  });
});

test.each([0, -1, Number.NaN])("a deadline of %d is refused at once", (deadline) => {
  expect(() => implement(api.who, { deadline }, () => "")).toThrow("must be above 0 ms");
});
