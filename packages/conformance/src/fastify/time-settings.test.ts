import { setTimeout as sleep } from "node:timers/promises";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { describe, expect, test } from "vitest";
import { collect } from "../harness/index.js";
import { gate } from "../harness/support.js";
import { clientOf, echo, nextOf, serve, talk } from "../sockets/fixture.js";
import { producer } from "../wire/producer.js";

const lines = e.endpoint(e.get(e.path("lines")), e.ok(e.jsonLines(s.int())));
const feed = e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int())));

/** A timer that has overflowed fires after 1 ms, and so before this one. */
const outlastOverflow = (): Promise<void> => sleep(20);

describe.each([Infinity, 2 ** 31])("%d ms never pass", (never) => {
  test("as closeGrace", async () => {
    const source = producer<number>().give(1);
    const { app, url } = await serve(
      implement(lines, () => source),
      { closeGrace: never },
    );
    const items = collect(await clientOf({ lines }, url).lines());
    const closed = app.close();
    await outlastOverflow();
    source.give(2).end();
    expect(await items).toEqual([1, 2]);
    await closed;
  });

  test("as deadline, pingInterval or idleTimeout", async () => {
    const service = implement(talk, { deadline: never }, () => outlastOverflow().then(() => echo));
    const { url } = await serve(service, { sockets: { pingInterval: never, idleTimeout: never } });
    const socket = await clientOf({ talk }, url).talk();
    await outlastOverflow();
    await socket.send("a");
    expect(await nextOf(socket)).toBe("a");
  });
});

test("an event stream that starts during app.close() is cut, whatever the grace", async () => {
  const [entered, release] = [gate(), gate()];
  const service = implement(feed, async () => {
    entered.open();
    await release.opened;
    return producer<e.ServerEvent<number>>().give({ data: 1 });
  });
  const { app, url } = await serve(service, { closeGrace: Infinity });
  const call = clientOf({ feed }, url).feed();
  await entered.opened;
  const closed = app.close();
  await expect.poll(() => app.server.listening).toBe(false);
  release.open();
  await expect(call).rejects.toMatchObject({ kind: "network" });
  await closed;
});

test.each([Number.NaN, -1])("a closeGrace of %d is refused", (closeGrace) => {
  const service = implement(lines, () => []);
  expect(() => fastifyRoutes(service, { closeGrace })).toThrow("closeGrace must be 0 ms or more");
});
