import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Webhooks } from "@octokit/webhooks";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, type SignedRequest } from "endpoints-ts/server";
import Stripe from "stripe";
import { describe, expect, test } from "vitest";
import { failureOf, hosts, rawRequest } from "../harness/index.js";
import { duringTest, serveListener } from "../harness/support.js";

type Recipes = { [Name in "github" | "stripe"]: e.SignatureScheme<Name, string> } & Record<
  "githubVerifier" | "stripeVerifier",
  (secret: string) => (request: SignedRequest) => boolean
>;

/** Runs the block of the manual itself, so that what users copy is what is tested. */
async function loadRecipes(): Promise<Recipes> {
  const page = await readFile(join(import.meta.dirname, "../../../../docs/webhooks.md"), "utf8");
  const folder = await mkdtemp(join(tmpdir(), "recipes-"));
  const file = join(folder, "signatures.ts");
  await writeFile(file, /\/\/ signatures\.ts.*?(?=```)/s.exec(page)?.[0] ?? "");
  return import(file).finally(() => rm(folder, { recursive: true }));
}

const { github, githubVerifier, stripe, stripeVerifier } = await loadRecipes();
const SECRET = "whsec_a secret";
const BODY = '{\n  "id": "é😀"\n}';

const hook = (name: string) => e.post(e.path(name), e.json(s.object({ id: s.string() })));
const api = {
  github: e.endpoint(hook("github"), e.ok(e.text()), { auth: github }),
  stripe: e.endpoint(hook("stripe"), e.ok(e.text()), { auth: stripe }),
};
const service = implement(
  api,
  { verifiers: { github: githubVerifier(SECRET), stripe: stripeVerifier(SECRET) } },
  { github: ({ id }) => id, stripe: ({ id }) => id },
);

describe.each(hosts)("on $name", (host) => {
  async function sender(path: string, header: string) {
    const { url } = await duringTest(host.start(service));
    return async (signature: string, body = BODY) => {
      const headers = { "content-type": "application/json", [header]: signature };
      const answer = await rawRequest(url, `POST /${path}`, headers, body);
      return answer.status === 200 ? answer.text : answer.status;
    };
  }

  test("the GitHub recipe accepts what @octokit/webhooks signs, and nothing else", async () => {
    const send = await sender("github", "x-hub-signature-256");
    const sign = (secret: string) => new Webhooks({ secret }).sign(BODY);
    expect(await send(await sign(SECRET))).toBe("é😀");
    expect(await send(await sign(SECRET), BODY.replace(" ", ""))).toBe(401);
    for (const bad of [await sign("other"), "sha256=", "é".repeat(71)])
      expect(await send(bad)).toBe(401);
  });

  test("the Stripe recipe accepts what stripe signs, and nothing else", async () => {
    const send = await sender("stripe", "stripe-signature");
    const now = Math.floor(Date.now() / 1000);
    // This only computes, so no client of Stripe's API is made.
    const sign = (secret: string, timestamp = now) =>
      Stripe.webhooks.generateTestHeaderString({ payload: BODY, secret, timestamp });
    const good = sign(SECRET);
    expect(await send(good)).toBe("é😀");
    expect(await send(`${sign("rolled")},${good.split(",")[1]},v0=00`)).toBe("é😀");
    expect(await send(good, BODY.replace(" ", ""))).toBe(401);
    const moved = good.replace(`${now}`, `${now + 1}`);
    for (const bad of [
      sign("other"),
      sign(SECRET, now - 400),
      moved,
      good.replace("v1", "v0"),
      "v1=",
    ]) {
      expect(await send(bad)).toBe(401);
    }
  });
});

test("@octokit/webhooks accepts what the GitHub recipe signs", async () => {
  const baseUrl = await serveListener(async (request, response) => {
    const signature = `${request.headers["x-hub-signature-256"]}`;
    const isGood = await new Webhooks({ secret: SECRET }).verify(await text(request), signature);
    response.writeHead(200, { "content-type": "text/plain" }).end(`${isGood}`);
  });
  const send = (github: string) =>
    createClient(api, { baseUrl, credentials: { github } }).github({ id: "é😀" });
  expect([await send(SECRET), await send("other")]).toEqual(["true", "false"]);
});

test("a scheme without sign never sends its secret", async () => {
  const fetch = () => expect.unreachable();
  const client = createClient(api, { baseUrl: "", fetch, credentials: { stripe: SECRET } });
  const error = await failureOf(client.stripe({ id: "a" }));
  expect(error).toMatchObject({
    kind: "request",
    messages: [expect.stringContaining("option sign")],
  });
});
