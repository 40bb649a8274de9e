import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import * as t from "io-ts";
import { expect, test } from "vitest";

const basic = e.basicAuth("basic");
const guarded = e.endpoint(e.get(e.path("a")), e.noContent(), { auth: basic });
const headers = { authorization: `Basic ${btoa("ann:")}` };

async function statusWith(verifier: (given: e.BasicCredential) => unknown): Promise<number> {
  const service = implement(guarded, { verifiers: { basic: verifier } }, () => {});
  return (await inProcessFetch(service, { log() {} })("http://in-process/a", { headers })).status;
}

test.each<[string, (given: e.BasicCredential) => unknown, number]>([
  ["the empty password, from &&", ({ password }) => password && password === "right", 401],
  ["None", () => ({ _tag: "None" }), 401],
  ["Left", async () => ({ _tag: "Left", left: "unknown" }), 401],
  ["a TaskEither that was not run", () => async () => ({ _tag: "Left", left: "unknown" }), 500],
  ["the id 0", () => 0, 204],
])("a verifier returns %s", async (_, verifier, status) => {
  expect(await statusWith(verifier)).toBe(status);
});

test("an empty list of schemes does not opt out of a group's", async () => {
  const open = e.endpoint(e.get(e.path("a")), e.ok(e.json(t.string)), { auth: [] });
  const api = e.group({ auth: basic }, { open });
  const verifiers = { basic: () => ({ name: "ann" }) };
  const service = implement(api, { verifiers }, { open: ({ principal }) => principal.name });
  const client = createClient(api, { baseUrl: "http://x", fetch: inProcessFetch(service) });
  await expect(client.open()).rejects.toMatchObject({ status: 401 });
  expect(await client.open({ headers })).toBe("ann");
});
