// Next.js itself is run by packages/compatibility. These errors have the marks that it gives them.
import * as e from "endpoints-ts";
import {
  attempt,
  type ClientOptions,
  createClient,
  createTaskClient,
  retry,
} from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import { describe, expect, test, vi } from "vitest";
import { failureOf } from "../harness/index.js";

const auth = e.bearerAuth("token");
const me = e.endpoint(e.get(e.path("me")), e.noContent(), { auth });
const base = { baseUrl: "/", fetch: async () => new Response(null, { status: 204 }) };
const marked = (marks: object): Error => Object.assign(new Error("steer"), marks);

describe.each([
  { digest: "NEXT_REDIRECT;replace;/login;307;" },
  { digest: "NEXT_HTTP_ERROR_FALLBACK;404" },
  { digest: "DYNAMIC_SERVER_USAGE" },
  { digest: "HANGING_PROMISE_REJECTION" },
  { code: "NEXT_STATIC_GEN_BAILOUT" },
])("an error with %o", (marks) => {
  const thrown = marked(marks);
  const steer = (): never => {
    throw thrown;
  };

  test.each<[string, Partial<ClientOptions<typeof auth>>]>([
    ["a credential", { credentials: { token: steer } }],
    ["headers", { headers: steer }],
    ["an interceptor", { interceptors: [steer] }],
    ["fetch", { fetch: steer }],
  ])("from %s reaches the caller as it was thrown", async (_, given) => {
    const options = { ...base, ...given };
    await expect(createClient(me, options)()).rejects.toBe(thrown);
    await expect(attempt(createClient(me, options)())).rejects.toBe(thrown);
    await expect(createTaskClient(me, options)()()).rejects.toBe(thrown);
  });

  test("is not retried", async () => {
    const fetch = vi.fn(steer);
    await expect(createClient(me, { ...base, fetch, interceptors: [retry()] })()).rejects.toBe(
      thrown,
    );
    expect(fetch).toHaveBeenCalledOnce();
  });

  test.each([
    ["a handler", () => true, steer],
    ["a verifier", steer, () => {}],
  ])("from %s leaves the web handler, unlogged and unmapped", async (_, token, handler) => {
    const heard = vi.fn();
    const service = implement(me, { verifiers: { token }, onError: heard }, handler);
    const request = new Request("http://in-process/me", { headers: { authorization: "Bearer a" } });
    await expect(webHandler(service, { log: heard })(request)).rejects.toBe(thrown);
    expect(heard).not.toHaveBeenCalled();
  });
});

test("an error with some other digest is wrapped", async () => {
  const cause = marked({ digest: "2738156301" });
  const call = createClient(me, { ...base, headers: () => Promise.reject(cause) });
  expect(await failureOf(call())).toMatchObject({ kind: "request", cause });
});
