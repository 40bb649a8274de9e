import * as e from "endpoints-ts";
import { type ClientOptions, createClient, type Interceptor, retry } from "endpoints-ts/client";
import { CookieJar } from "tough-cookie";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failureOf, reply, type Script, scriptedServer, transports } from "../harness/index.js";
import { duringTest } from "../harness/support.js";

const answer = e.ok(e.text());
const api = {
  read: e.endpoint(e.get(e.path("it")), answer, { auth: e.bearerAuth("token") }),
  post: e.endpoint(e.post(e.path("it"), e.text()), answer),
  put: e.endpoint(e.put(e.path("it"), e.text()), answer),
  pour: e.endpoint(e.put(e.path("pour"), e.textChunks()), answer),
};
const done = reply(200, {}, "done");
const reset: Script = (_, socket) => void socket.resetAndDestroy();
const quickly = { interceptors: [retry({ delay: 1 })] };

describe.each(transports)("$name", ({ transport }) => {
  /** The server gives each answer in turn, and then the last one for ever. */
  async function against(answers: (Script | Uint8Array)[], options: object) {
    let turn = 0;
    const { url, requests } = await duringTest(
      scriptedServer((request, socket) => {
        const next = answers[turn++] ?? answers.at(-1);
        return typeof next === "function" ? next(request, socket) : next;
      }),
    );
    const settings: ClientOptions = { baseUrl: url, transport, ...options };
    return { requests, client: createClient(api, settings) };
  }

  test.each<[string, Script | Uint8Array]>([
    ["a 503", reply(503)],
    ["a reset", reset],
    ["a body cut short", Buffer.from("HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nab")],
  ])("retries a PUT, body and all, and never a POST, after %s", async (_, failure) => {
    const put = await against([failure, failure, done], quickly);
    expect(await put.client.put("sent")).toBe("done");
    expect(put.requests.map(({ text }) => text)).toEqual(["sent", "sent", "sent"]);
    const post = await against([failure, done], quickly);
    await failureOf(post.client.post("sent"));
    expect(post.requests).toHaveLength(1);
  });

  test("retries a POST when told to, but never a stream or a 500", async () => {
    const always = { interceptors: [retry({ delay: 1, when: () => true })] };
    expect(await (await against([reply(503), done], always)).client.post("a")).toBe("done");
    const streamed = await against([reply(503), done], always);
    expect((await failureOf(streamed.client.pour(["a"]))).status).toBe(503);
    const broken = await against([reply(500), done], always);
    expect((await failureOf(broken.client.read())).status).toBe(500);
  });

  test("gives the last failure once the attempts are spent", async () => {
    const { client, requests } = await against(
      [reset, reply(502), reply(429, {}, "slow")],
      quickly,
    );
    expect(await failureOf(client.read())).toMatchObject({ status: 429, messages: ["slow"] });
    expect(requests).toHaveLength(3);
  });

  test("keeps the limit on a body", async () => {
    const { client } = await against([done], { ...quickly, limits: { body: 3 } });
    expect((await failureOf(client.read())).message).toContain("limits.body");
  });

  test.each([
    ["seconds", () => "8"],
    ["a date", () => new Date(Date.now() + 9000).toUTCString()],
  ])("waits for a Retry-After in %s, within the call's timeout", async (_, value) => {
    const { client, requests } = await against(
      [reply(429, { "retry-after": value() }), done],
      quickly,
    );
    expect((await failureOf(client.read({ timeout: 500 }))).kind).toBe("timeout");
    expect(requests).toHaveLength(1);
  });

  test("gives up at once on a Retry-After past maxDelay", async () => {
    const { client } = await against([reply(503, { "retry-after": "3600" }), done], quickly);
    expect((await failureOf(client.read())).status).toBe(503);
  });

  test("doubles its wait up to maxDelay, of which half is random", async () => {
    const interceptors = [retry({ attempts: 5, delay: 2, maxDelay: 10 })];
    const { client } = await against([reply(503)], { interceptors });
    vi.spyOn(Math, "random").mockReturnValue(0.125);
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => void vi.restoreAllMocks());
    await failureOf(client.read());
    const waits = timers.mock.calls.map(([, wait = 0]) => wait).filter((wait) => wait % 1 > 0);
    expect(waits).toEqual([2, 4, 8, 10].map((longest) => longest * 0.5625));
  });

  test("an interceptor refreshes a token, which it never sees", async () => {
    let token = "old";
    const refresh: Interceptor = async (request, next) => {
      expect(request.headers.authorization).toBeUndefined();
      const response = await next(request);
      if (response.status !== 401) return response;
      token = "new";
      return next(request);
    };
    const options = { interceptors: [refresh], credentials: { token: () => token } };
    const { client, requests } = await against([reply(401), done], options);
    expect(await client.read()).toBe("done");
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([
      "Bearer old",
      "Bearer new",
    ]);
  });

  test("an interceptor keeps cookies in a jar", async () => {
    const jar = new CookieJar();
    const cookies: Interceptor = async (request, next) => {
      const cookie = (await jar.getCookieString(request.url)) || undefined;
      const response = await next({ ...request, headers: { ...request.headers, cookie } });
      for (const line of [response.headers()["set-cookie"] ?? []].flat()) {
        await jar.setCookie(line, request.url);
      }
      return response;
    };
    const setting = reply(200, {
      "set-cookie": ["a=1; Expires=Thu, 01 Jan 2099 00:00:00 GMT", "b=2"],
    });
    const { client, requests } = await against([setting, done], { interceptors: [cookies] });
    await client.read();
    await client.read();
    expect(requests.map(({ headers }) => headers.cookie)).toEqual([undefined, "a=1; b=2"]);
  });
});
