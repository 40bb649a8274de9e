import { text } from "node:stream/consumers";
import * as e from "endpoints-ts";
import { createWebhookSender } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { Webhook } from "standardwebhooks";
import { describe, expect, expectTypeOf, test } from "vitest";
import { failureOf, transports } from "../harness/index.js";
import { serveListener } from "../harness/support.js";

const secretOf = (seed: string) => `whsec_${Buffer.alloc(32, seed).toString("base64")}`;
const Order = e.json(s.object({ id: s.int() }));
const webhooks = e.group(
  { auth: e.standardWebhooksAuth("shop") },
  {
    orders: {
      paid: e.endpoint(e.post(e.path("paid"), Order), e.response("2XX")),
      sent: e.endpoint(e.post(e.path().query({ try: s.int() }), Order), e.ok(e.text())),
    },
  },
);

describe.each(transports)("a sender on $name", ({ transport }) => {
  const send = createWebhookSender(webhooks, { transport });

  /** It answers with the status and the number of bytes that its path asks for. */
  async function subscriber() {
    const got: { url: string; body: string; headers: Record<string, string> }[] = [];
    const origin = await serveListener(async (request, response) => {
      const { url = "" } = request;
      got.push({
        url,
        body: await text(request),
        headers: request.headers as Record<string, string>,
      });
      const [status = 200, size = 0] = url.match(/(?<=\/)\d+/g)?.map(Number) ?? [];
      response.writeHead(status, { location: "/elsewhere", "content-type": "text/plain" });
      response.end("x".repeat(size));
    });
    return { origin, got };
  }

  test("calls each subscriber's own URL, signed with its own secret", async () => {
    const { origin, got } = await subscriber();
    await send.orders.paid(
      `${origin}/a/?key=x%20y#top`,
      { id: 1 },
      { credentials: { shop: secretOf("a") } },
    );
    await send.orders.sent(
      new URL(`${origin}/b?key=z`),
      { try: 2 },
      { id: 2 },
      { credentials: { shop: secretOf("b") } },
    );
    expect(got.map(({ url }) => url)).toEqual(["/a/?key=x%20y", "/b?key=z&try=2"]);
    const checked = got.map(({ url, body, headers }) =>
      new Webhook(secretOf(url.charAt(1))).verify(body, headers),
    );
    expect(checked).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test.each([301, 302, 303, 307, 308])("follows no %i", async (status) => {
    const { origin, got } = await subscriber();
    const error = await failureOf(send.orders.paid(`${origin}/${status}`, { id: 1 }));
    expect(error).toMatchObject({
      kind: "redirect",
      messages: [expect.stringContaining(`${status}`)],
    });
    expect(got).toHaveLength(1);
  });

  test("takes any 2xx where that is described, and reports other statuses", async () => {
    const { origin } = await subscriber();
    for (const path of ["200/2", "202", "204"])
      await send.orders.paid(`${origin}/${path}`, { id: 1 });
    const error = await failureOf(send.orders.paid(`${origin}/410`, { id: 1 }));
    expect(error).toMatchObject({ kind: "status", status: 410, url: `${origin}/410` });
  });

  test("reads no more than 1 MiB of an answer", async () => {
    const { origin } = await subscriber();
    const error = await failureOf(send.orders.sent(`${origin}/200/1048577`, { try: 1 }, { id: 1 }));
    expect(error.message).toContain("limits.body");
  });
});

test.each([
  "/relative",
  "ftp://subscriber.example/",
  "https://ada:hunter2@subscriber.example/",
  "",
])("nothing is sent to %j", async (url) => {
  const send = createWebhookSender(webhooks, { fetch: () => expect.unreachable() });
  const error = await failureOf(send.orders.paid(url, { id: 1 }));
  expect(error).toMatchObject({
    kind: "request",
    messages: [expect.stringContaining("http or https")],
  });
  expect(error.message).not.toContain("hunter2");
});

test("a webhook is typed as its endpoint is, and cannot have a value in its path", () => {
  const { paid } = createWebhookSender(webhooks).orders;
  expectTypeOf(paid).parameter(1).toEqualTypeOf<{ id: number }>();
  const byId = e.endpoint(e.post(e.path(e.segment("id", s.int()))), e.noContent());
  expect(() => createWebhookSender({ byId })).toThrow("byId has a value in its path");
});
