import { execFileSync } from "node:child_process";
import { progress, retry } from "@endpoints-ts/client";
import * as e from "@endpoints-ts/core";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import { implement, standardWebhooksVerifier } from "@endpoints-ts/server";
import { inProcessFetch } from "@endpoints-ts/server/web";
import { beforeAll, expect, test } from "vitest";
import { esbuild } from "../testing/bundlers.js";
import { temporaryProject } from "../testing/run.js";
import { answerOf, type Call, type Generated, generated, traceBoth } from "../testing/twins.js";

const project = temporaryProject();
const password = s.annotate(s.string(), { secret: true });
const sending = (name: string, body: e.Entity<e.Slots>) =>
  e.endpoint(e.post(e.path(name), body), e.ok(e.json(s.object({ id: s.int() }))));
const api = {
  plain: sending("plain", e.json(s.string())),
  negotiated: sending("negotiated", e.negotiated(e.json(s.string()), e.text())),
  login: sending("login", e.json(s.object({ password }))),
  me: e.endpoint(e.get(e.path("me")), e.noContent(), { auth: e.bearerAuth("token") }),
  hook: e.endpoint(e.post(e.path("hook"), e.json(s.int())), e.ok(e.json(s.int())), {
    auth: e.standardWebhooksAuth("standard"),
  }),
  own: e.endpoint(e.post(e.path("own")), e.noContent(), {
    auth: e.signatureAuth("own", { header: "x-signature", sign: () => "signed" }),
  }),
  styled: e.endpoint(
    e.get(
      e.path("styled").query({
        page: s.optional(s.int()),
        rest: s.styled(s.record(s.string(), s.int()), { style: "form" }),
      }),
    ),
    e.noContent(),
  ),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int(), { failures: true })), {
    failures: { spent: e.conflict(e.json(s.dateTime())) },
  }),
};

let client: Generated;
beforeAll(async () => {
  client = await generated(project, api);
});

/** Makes a call with both clients, which must agree. */
async function both(name: string, args: unknown[], response: Response, options = {}) {
  const operation = operationsOf(api).find((one) => one.name === name);
  if (!operation) throw new Error(`no endpoint ${name}`);
  const trial = { operation, args: () => args, answer: () => answerOf(response), options };
  const [expected, actual] = await traceBoth(client, trial);
  expect(actual).toEqual(expected);
  return actual;
}

const refusal = (words: string) => ({ error: { message: expect.stringContaining(words) } });

test.each([
  ["plain", { mediaType: "application/json" }, { id: 1 }],
  ["plain", { mediaType: "text/plain" }, refusal("no mediaType")],
  ["negotiated", { mediaType: "text/plain" }, { id: 1 }],
  ["plain", { headers: async () => new Headers({ a: "b" }), init: { cache: "reload" } }, { id: 1 }],
  ["plain", { cache: "reload" }, refusal("would be ignored")],
  ["plain", { signal: AbortSignal.abort() }, refusal("the signal fired")],
  ["plain", { onProgress: progress(() => {}), timeout: 9_000 }, { id: 1 }],
])("a call of %s takes the options %j", async (name, options, outcome) => {
  expect(await both(name, ["a", options], Response.json({ id: 1 }))).toMatchObject({ outcome });
});

test("a connection takes interceptors, and refuses an option that it would ignore", async () => {
  const options = { interceptors: [retry()], credentials: { token: "a-long-token" } };
  const busy = new Response("busy", { status: 503, headers: { "retry-after": "0" } });
  expect((await both("me", [], busy, options)).sent.length).toBeGreaterThan(1);
  expect(() => client.exports.connect({ baseUrl: "/", timeOut: 1 })).toThrow("would be ignored");
});

test("an error hides a secret that the server repeats", async () => {
  const answer = Response.json(["hunter2 is too short"], { status: 400 });
  const { outcome } = await both("login", [{ password: "hunter2" }], answer);
  expect(outcome).toMatchObject({ error: { messages: ["*** is too short"] } });
});

test("an exploded object cannot take the name of another parameter", async () => {
  const { outcome } = await both("styled", [{ rest: { page: 1 } }], new Response());
  expect(outcome).toMatchObject(refusal("it would be read as another value"));
});

test("a declared failure ends an event stream", async () => {
  const headers = { "content-type": "application/json" };
  const failure = { name: "spent", status: 409, headers, body: '"2031-01-09T10:00:00Z"' };
  const events = `data: 1\n\nevent: failure\ndata: ${JSON.stringify(failure)}\n\n`;
  const answer = new Response(events, { headers: { "content-type": "text/event-stream" } });
  expect((await both("feed", [], answer)).outcome).toMatchObject({
    items: [{ data: 1 }],
    end: { error: { failure: { name: "spent", value: new Date("2031-01-09T10:00:00Z") } } },
  });
});

test("a Standard Webhook is signed, and the secret of any other signature never travels", async () => {
  const secret = `whsec_${btoa("thirty-two bytes of a test's key")}`;
  const verifiers = { standard: standardWebhooksVerifier(secret) };
  const service = implement({ hook: api.hook }, { verifiers }, { hook: (count) => count + 1 });
  const { connect, hook, own } = client.exports;
  const connection = connect({
    baseUrl: "http://127.0.0.1",
    fetch: inProcessFetch(service),
    credentials: { standard: secret, own: secret },
  });
  expect(await (hook as Call)(connection, 1)).toBe(2);
  await expect((own as Call)(connection)).rejects.toMatchObject({ kind: "request" });
  expect(client.warnings).toEqual([
    "the scheme own: sign cannot be copied, so set x-signature in an interceptor",
  ]);
});

/** What a page prints once it is bundled, when its server answers with this JSON and status. */
async function printedBy(call: string, options: string, answer: string): Promise<string> {
  const page = project.write(
    "page.ts",
    `import * as sdk from ${JSON.stringify(client.file)};
    const fetch = async () => Response.json(${answer});
    const connection = sdk.connect({ baseUrl: "/", fetch, ${options} });
    (async () => sdk.${call})().then(console.log, (error) => console.log(error.message));`,
  );
  const script = project.write("page.js", await esbuild(page));
  return execFileSync(process.execPath, [script], { encoding: "utf8" });
}

test.each([
  ["me(connection)", 'credentials: { token: "t0k3n" }', '["t0k3n?"], { status: 401 }', ": ***?"],
  ['login(connection, { password: "pa55" })', "", '["pa55?"], { status: 400 }', ": ***?"],
  ['plain(connection, "")', "onMismatch: sdk.tolerant(() => {})", '{ id: "1" }', "{ id: '1' }"],
  ['plain(connection, "")', "onMismatch() {}", "1", "this client's own tolerant(listener)"],
])(
  "in a bundle, %s with { %s } brings the code that it needs",
  async (call, options, answer, text) => {
    expect(await printedBy(call, options, answer)).toContain(text);
  },
);
