import { inspect } from "node:util";
import * as e from "endpoints-ts";
import { type ClientError, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  failureOf,
  pairs,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

/** Letters that no escaping changes. Each secret has them, so a leak is found in any spelling. */
const MARK = "qzxj";
const secretOf = (symbols: string) =>
  fc
    .array(fc.string({ unit: fc.constantFrom(...symbols), minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 12,
    })
    .map((gaps) => MARK + gaps.join(MARK) + MARK);
const ASCII = " \"'\\/%&+=;,:<>?#$^.*()[]{}|-_~a7";
const planted = fc.record({ header: secretOf(ASCII), other: secretOf(`${ASCII}é☃😀`) });
const RUNS = { seed: 12, numRuns: 12 };

const schemes = {
  bearer: e.bearerAuth("key"),
  basic: e.basicAuth("key"),
  custom: e.customAuth("key", { scheme: "Token" }),
  oauth: e.oauth2Auth("key", { flows: { clientCredentials: { tokenUrl: "/token", scopes: {} } } }),
  openId: e.openIdConnectAuth("key", { url: "/openid" }),
  header: e.apiKeyAuth("key", { in: "header", key: "x-pass" }),
  query: e.apiKeyAuth("key", { in: "query", key: "pass" }),
  cookie: e.apiKeyAuth("key", { in: "cookie", key: "pass" }),
};
const secret = (maxLength: number) => s.annotate(s.string({ maxLength }), { secret: true });
const describing = (auth: e.Scheme<"key", unknown>, maxLength = 999) =>
  e.endpoint(
    e
      .post(
        e.path("vault", { slot: secret(maxLength) }).query({ pin: secret(maxLength) }),
        e.json(s.object({ keys: s.array(secret(maxLength)) })),
      )
      .addCookies({ sid: s.string({ maxLength }) }),
    e.ok(e.json(s.object({ id: s.int(), token: s.optional(secret(999)) }))),
    { auth, failures: { taken: e.conflict(e.json(s.object({ said: s.string() }))) } },
  );

/** A call with a different secret in each place. */
function callWith(name: string, { header, other }: { header: string; other: string }) {
  const values = ["slot", "pin", "key", "sid"].map((place) => `${place}${other}`);
  const [slot = "", pin = "", key = "", sid = ""] = values;
  const token = /basic|query|cookie/.test(name) ? other : header;
  const credential = name === "basic" ? { username: "ann", password: token } : token;
  const options = { credentials: { key: credential }, headers: { "x-api-key": `own${header}` } };
  return {
    args: [{ slot }, { pin }, { keys: Array.of(key) }, { sid }, options] as const,
    secrets: [...values, token, `own${header}`],
    basicToken: Buffer.from(`ann:${token}`).toString("base64"),
  };
}

const unitsOf = (text: string): string =>
  text.replace(/[^\w]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const spellingsOf = (text: string): string[] => [
  text,
  encodeURIComponent(text),
  encodeURI(text).replace(/%../g, (code) => code.toLowerCase()),
  `${new URLSearchParams({ text })}`,
  JSON.stringify(text).replaceAll("/", "\\/"),
  unitsOf(text),
  text.replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`),
];

const shown = (error: ClientError): string =>
  inspect(error, { depth: 20, showHidden: true, maxStringLength: null, maxArrayLength: null });

const JSON_TYPE = { "content-type": "application/json" };
const answers: ((said: string) => Buffer)[] = [
  (said) => reply(400, JSON_TYPE, JSON.stringify([said])),
  (said) => reply(401, {}, said),
  (said) => reply(409, JSON_TYPE, JSON.stringify({ said })),
  (said) => reply(422, JSON_TYPE, JSON.stringify({ detail: [{ loc: ["body"], msg: said }] })),
];

describe.each(transports)("a server that repeats secrets, on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());

  test.each(Object.entries(schemes))("leaves none in the error, with %s", async (name, auth) => {
    const call = createClient(describing(auth), { baseUrl: peer().url, transport });
    const property = fc.asyncProperty(
      planted,
      fc.constantFrom(...answers),
      async (plant, answer) => {
        const { args, secrets, basicToken } = callWith(name, plant);
        const spelt = secrets.flatMap(spellingsOf);
        peer().answer(({ line, headers }) =>
          answer(["Refused:", line, JSON.stringify(headers), ...spelt].join(" | ")),
        );
        const text = shown(await failureOf(call(...args)));
        expect(text).toContain("Refused:");
        expect(text).not.toContain(MARK);
        expect(text).not.toContain(basicToken);
      },
    );
    await fc.assert(property, RUNS);
  });

  test("a response's own secret field and headers are masked", async () => {
    const call = createClient(describing(schemes.bearer), { baseUrl: peer().url, transport });
    const { args } = callWith("bearer", { header: `${MARK}-header`, other: `${MARK}-other` });
    const headers = { ...JSON_TYPE, "x-said": `bad ${MARK}-header` };
    peer().answer(reply(200, headers, `{"id":"1","token":"new-${MARK}"}`));
    const error = await failureOf(call(...args));
    expect(error.body).toEqual({ id: "1", token: "***" });
    expect(error.headers["x-said"]).toBe("bad ***");
  });
});

describe.each(pairs)("a server of ours that refuses secrets, $name", (pair) => {
  test.each(Object.entries(schemes))("neither says nor logs one, with %s", async (name, auth) => {
    const verifiers = { key: () => true };
    const strict = await pair.start(
      implement(describing(auth, 2), { verifiers }, () => ({ id: 1 })),
    );
    // What it returns does not fit, so it logs the value's path.
    const echoing = await pair.start(
      implement(describing(auth), { verifiers }, (_, { pin }) => ({
        id: 1,
        token: pin.repeat(99),
      })),
    );
    const property = fc.asyncProperty(planted, async (plant) => {
      const { args } = callWith(name, plant);
      const refused = await failureOf(createClient(describing(auth), strict.options)(...args));
      const broken = await failureOf(createClient(describing(auth), echoing.options)(...args));
      const unsent = await failureOf(createClient(describing(auth, 2), strict.options)(...args));
      expect([refused.status, broken.status, unsent.kind]).toEqual([400, 500, "request"]);
      // Nothing was left for the client to mask.
      expect(refused.messages.join()).not.toContain("***");
      expect([refused, broken, unsent].map(shown).join()).not.toContain(MARK);
    });
    await fc
      .assert(property, { ...RUNS, numRuns: 3 })
      .finally(() => Promise.all([strict.close(), echoing.close()]));
    expect(echoing.logged).toHaveLength(3);
    expect([...strict.logged, ...echoing.logged].join()).not.toContain(MARK);
  });
});

describe("masking", () => {
  const me = e.endpoint(e.get(e.path("me")), e.ok(), {
    auth: schemes.bearer,
    failures: { denied: e.forbidden(e.json(s.string())) },
  });
  const fail = (key: string, fetch: () => Promise<Response>) =>
    failureOf(createClient(me, { baseUrl: "/", credentials: { key }, fetch })());

  test("a short secret is hidden as a word, and a failure's value keeps such a word", async () => {
    const said = await fail("me", async () => Response.json(["me: same name"], { status: 401 }));
    expect([said.url, said.messages]).toEqual(["/me", ["***: same name"]]);
    const denied = await fail("admin", async () => Response.json("admin", { status: 403 }));
    expect(denied.failure?.value).toBe("admin");
  });

  test("a long secret is hidden where it was cut", async () => {
    const key = Array.from({ length: 4000 }, (_, at) => `k${at}.`).join("");
    const error = await fail(key, async () =>
      Response.json([`got ${key.slice(0, 80)}…`], { status: 401 }),
    );
    expect(error.messages).toEqual(["got ***…"]);
  });

  test("a cause that holds a secret is left out", async () => {
    const error = await fail(`${MARK}-token`, () => Promise.reject(new Error(`${MARK}-token!`)));
    expect([error.messages, error.cause]).toEqual([["***!"], undefined]);
  });
});
