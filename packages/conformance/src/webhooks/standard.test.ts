import { buffer } from "node:stream/consumers";
import * as e from "endpoints-ts";
import { createClient, retry } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, standardWebhooksVerifier } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { mockService } from "endpoints-ts/testkit";
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import {
  failureOf,
  hosts,
  pairs,
  type RawHeaders,
  rawRequest,
  transports,
} from "../harness/index.js";
import { duringTest, serveListener } from "../harness/support.js";

const secretOf = (seed: string) => `whsec_${Buffer.alloc(32, seed).toString("base64")}`;
const [OLD, NEW, OTHER] = [secretOf("old"), secretOf("new"), secretOf("other")];

const auth = e.standardWebhooksAuth("shop");
const Order = s.object({ note: s.string() });
const paid = e.endpoint(e.put(e.path("paid"), e.json(Order)), e.ok(e.text()), { auth });
const receiver = (...settings: Parameters<typeof standardWebhooksVerifier>) =>
  implement(
    paid,
    { verifiers: { shop: standardWebhooksVerifier(...settings) } },
    ({ note }, { principal }) => `${note} ${principal.id} ${principal.timestamp.getTime() / 1000}`,
  );

const BODY = '{ "note": "é😀" }';

/** The headers that the standardwebhooks package would send, some seconds from now. */
function signed(secret: string, seconds = 0) {
  const time = Math.floor(Date.now() / 1000) + seconds;
  return {
    "content-type": "application/json",
    "webhook-id": "msg_1",
    "webhook-timestamp": `${time}`,
    "webhook-signature": new Webhook(secret).sign("msg_1", new Date(time * 1000), BODY),
  };
}

describe.each(hosts)("what standardwebhooks signs, on $name", (host) => {
  async function start(...settings: Parameters<typeof standardWebhooksVerifier>) {
    const { url, logged } = await duringTest(host.start(receiver(...settings)));
    const send = (headers: RawHeaders, body = BODY) => rawRequest(url, "PUT /paid", headers, body);
    return {
      send,
      logged,
      status: async (...sent: Parameters<typeof send>) => (await send(...sent)).status,
    };
  }

  test("is accepted under any of the secrets, among other signatures", async () => {
    const { send, status } = await start([NEW, OLD]);
    const headers = signed(OLD);
    expect((await send(headers)).text).toBe(`é😀 msg_1 ${headers["webhook-timestamp"]}`);
    expect(await status(signed(NEW))).toBe(200);
    const all = [headers["webhook-signature"], "v1a,AAAA", signed(OTHER)["webhook-signature"]];
    expect(await status({ ...headers, "webhook-signature": all })).toBe(200);
    expect(await status({ ...headers, "webhook-signature": all.reverse().join(" ") })).toBe(200);
  });

  test("is a 401 when any part is changed or missing", async () => {
    const { status, logged } = await start(NEW);
    const good = signed(NEW);
    const signature = good["webhook-signature"];
    const changes: RawHeaders[] = [
      signed(OTHER),
      { "webhook-id": "msg_2" },
      { "webhook-id": undefined },
      { "webhook-timestamp": `${Number(good["webhook-timestamp"]) + 1}` },
      { "webhook-timestamp": `${good["webhook-timestamp"]}.0` },
      { "webhook-timestamp": undefined },
      ...[
        signature.slice(0, -1),
        `${signature}A`,
        signature.replace("v1", "v2"),
        "v1,",
        undefined,
      ].map((each) => ({ "webhook-signature": each })),
    ];
    for (const change of changes)
      expect(await status({ ...good, ...change }), JSON.stringify(change)).toBe(401);
    expect(await status(good, BODY.replace(" ", ""))).toBe(401);
    expect(logged).toEqual([]);
  });

  test("is a 401 outside the tolerance, in the past or the future", async () => {
    const [usual, wide] = [await start(NEW), await start(NEW, { tolerance: 3_600_000 })];
    const statuses = (at: typeof usual) =>
      Promise.all([-400, -200, 200, 400].map((offset) => at.status(signed(NEW, offset))));
    expect(await statuses(usual)).toEqual([401, 200, 200, 401]);
    expect(await statuses(wide)).toEqual([200, 200, 200, 200]);
  });

  test("is checked against the secrets of its own sender", async () => {
    const secrets = new Map([
      ["acme", OLD],
      ["beta", NEW],
    ]);
    const { status } = await start(async ({ header }) => secrets.get(header("x-shop") ?? ""));
    const from = (shop: string) => status({ ...signed(OLD), "x-shop": shop });
    expect([await from("acme"), await from("beta"), await from("nobody")]).toEqual([200, 401, 401]);
  });
});

describe.each(transports)("what the client signs over $name", ({ transport }) => {
  /** A receiver that is not ours, which answers with each of these statuses in turn. */
  async function recorder(...statuses: number[]) {
    const got: { body: Buffer; headers: Record<string, string> }[] = [];
    const baseUrl = await serveListener(async (request, response) => {
      got.push({ body: await buffer(request), headers: request.headers as Record<string, string> });
      response.writeHead(statuses.shift() ?? 200, { "content-type": "text/plain" }).end();
    });
    return { got, options: { baseUrl, transport } };
  }

  test("is accepted by standardwebhooks under each secret, none of which travels", async () => {
    const { got, options } = await recorder();
    await createClient(paid, { ...options, credentials: { shop: async () => [NEW, OLD] } })({
      note: "é😀",
    });
    const check = (secret: string) =>
      got.map(({ body, headers }) => new Webhook(secret).verify(`${body}`, headers));
    expect([...check(NEW), ...check(OLD)]).toEqual([{ note: "é😀" }, { note: "é😀" }]);
    expect(() => check(OTHER)).toThrow();
    expect(JSON.stringify(got)).not.toContain(NEW.slice(6, 20));
  });

  test("keeps its id through retries, and has a new one for each call", async () => {
    const { got, options } = await recorder(503);
    const interceptors = [retry({ delay: 1 })];
    const client = createClient(paid, { ...options, interceptors, credentials: { shop: NEW } });
    await client({ note: "a" });
    await client({ note: "a" });
    const [first, again, next] = got.map(({ headers }) => headers["webhook-id"]);
    expect([again === first, next === first, got.length]).toEqual([true, false, 3]);
  });

  test("is not sent with a secret that is none, and the error does not repeat it", async () => {
    const { got, options } = await recorder();
    const error = await failureOf(
      createClient(paid, { ...options, credentials: { shop: "not base64!" } })({ note: "a" }),
    );
    expect(error).toMatchObject({
      kind: "request",
      messages: [expect.stringContaining('"whsec_"')],
    });
    expect([error.message.includes("not base64"), got]).toEqual([false, []]);
  });
});

test.each(pairs)("every kind of body is signed, beside a token too: $name", async (pair) => {
  const both = { auth: e.allOf(auth, e.bearerAuth("token")) };
  const to = (name: string) => e.path(name);
  const api = e.group(both, {
    none: e.endpoint(e.get(to("none")), e.ok(e.text())),
    form: e.endpoint(e.post(to("form"), e.form({ name: s.string() })), e.ok(e.text())),
    bytes: e.endpoint(e.post(to("bytes"), e.bytes()), e.ok(e.text())),
    upload: e.endpoint(e.post(to("upload"), e.multipart({ file: s.file() })), e.ok(e.text())),
    lines: e.endpoint(e.post(to("lines"), e.jsonLines(s.int())), e.ok(e.text())),
  });
  const verifiers = { shop: standardWebhooksVerifier(NEW), token: (token: string) => token };
  const service = implement(
    api,
    { verifiers },
    {
      none: ({ principal }) => `${principal.token} ${principal.shop.id.slice(0, 4)}`,
      form: ({ name }) => name,
      bytes: (bytes) => `${bytes}`,
      upload: ({ file }) => file.text(),
      async lines(lines) {
        for await (const line of lines) return `${line}`;
        return "";
      },
    },
  );
  const { options } = await duringTest(pair.start(service));
  const client = createClient(api, { ...options, credentials: { shop: NEW, token: "t" } });
  expect(await client.none()).toBe("t msg_");
  expect(await client.form({ name: "é &" })).toBe("é &");
  expect(await client.bytes(Uint8Array.of(0, 255))).toBe("0,255");
  expect(await client.upload({ file: new File(["hi"], "a.txt") })).toBe("hi");
  expect(await client.lines([4, 5])).toBe("4");
});

test("a verifier with no usable secret, or a tolerance in seconds, is refused at once", () => {
  for (const secret of ["", "whsec_", "whpk_AAAA", [], [NEW, "?"], undefined as never]) {
    expect(() => standardWebhooksVerifier(secret)).toThrow('must be "whsec_"');
  }
  expect(() => standardWebhooksVerifier(NEW, { tolerance: 300 })).toThrow("in milliseconds");
});

test("a mock takes any signature, but asks for one", async () => {
  const client = createClient(paid, { baseUrl: "", fetch: inProcessFetch(mockService(paid)) });
  expect(await client({ note: "a" }, { credentials: { shop: OTHER } })).toBeTypeOf("string");
  expect((await failureOf(client({ note: "a" }))).status).toBe(401);
});
