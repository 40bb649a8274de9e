import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyHttpOptions } from "fastify";
import { describe, expect, test } from "vitest";
import { failureOf, hosts, openRaw, transports } from "../harness/index.js";
import { notes, notesService } from "../harness/notes.js";
import { duringTest, fired, gate, serveApp } from "../harness/support.js";

async function serveNotes(options: FastifyHttpOptions<never> = {}): Promise<string> {
  const app = Fastify(options as object);
  await app.register(fastifyRoutes(notesService()));
  return serveApp(app);
}

describe.each(hosts)("Expect: 100-continue on $name", (host) => {
  const headers = { expect: "100-continue", "content-type": "application/json" };

  test("the body follows the interim answer", async () => {
    const { url } = await duringTest(host.start(notesService()));
    const body = '{"id":1,"text":"a"}';
    const call = openRaw(url, "POST /echo", { ...headers, "content-length": `${body.length}` });
    const interim = await new Promise((resolve) => call.socket.once("data", resolve));
    expect(String(interim)).toMatch(/^HTTP\/1.1 100 /);
    call.socket.write(body);
    expect((await call.response).text).toBe(body);
  });

  test("a body that is too large is refused before any of it is sent", async () => {
    const { url } = await duringTest(host.start(notesService()));
    const call = openRaw(url, "POST /echo", { ...headers, "content-length": "99999999" });
    await expect.poll(() => call.received()?.status, { timeout: 10_000 }).toBe(413);
  });
});

describe.each(transports)("the host's own refusals, over $name", ({ transport }) => {
  test("431 for a head that is too large", async () => {
    const client = createClient(notes, { baseUrl: await serveNotes(), transport });
    const error = await failureOf(client.show(1, { headers: { "x-big": "x".repeat(17_000) } }));
    expect(error).toMatchObject({ kind: "status", status: 431 });
    expect(error.message).toContain("header size");
  });

  test("408 for an upload that stalls", async () => {
    const http = { connectionsCheckingInterval: 20, headersTimeout: 100 };
    const baseUrl = await serveNotes({ requestTimeout: 200, http });
    const stalling = new ReadableStream<number>({ start: (source) => source.enqueue(1) });
    const error = await failureOf(createClient(notes, { baseUrl, transport }).sum(stalling));
    expect(error).toMatchObject({ kind: "status", status: 408, messages: ["Client Timeout"] });
  });

  test("503 for Fastify's handlerTimeout, which fires the signal", async () => {
    const slow = e.endpoint(e.get(e.path("slow")), e.noContent());
    const told = gate<unknown>();
    const app = Fastify({ handlerTimeout: 30 });
    const service = implement(slow, async ({ signal }) => told.open(await fired(signal)));
    await app.register(fastifyRoutes(service));
    const error = await failureOf(
      createClient(slow, { baseUrl: await serveApp(app), transport })(),
    );
    expect(error).toMatchObject({ kind: "status", status: 503 });
    expect(error.message).toContain("timed out");
    expect(await told.opened).toMatchObject({ name: "AbortError" });
  });
});
