import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import awsLambda from "@fastify/aws-lambda";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyServerOptions, type InjectOptions } from "fastify";
import { describe, expect, test } from "vitest";
import { rawRequest } from "../harness/index.js";
import { type Ask, AUTHORIZED, alike, injected, outcomeOf, post, twins, urlOf } from "./twins.js";

const overSocket =
  (request: string): Ask =>
  async (app) => {
    const { status, text } = await rawRequest(await urlOf(app), request, AUTHORIZED);
    return { status, text };
  };

const EVERY_OPTION = {
  ignoreTrailingSlash: true,
  ignoreDuplicateSlashes: true,
  caseSensitive: false,
  useSemicolonDelimiter: true,
};

const SERVERS: [string, FastifyServerOptions][] = [
  ["no option", {}],
  ...Object.entries(EVERY_OPTION).map(([name, value]): [string, FastifyServerOptions] => [
    name,
    { routerOptions: { [name]: value } },
  ]),
  ["every option", { routerOptions: EVERY_OPTION }],
  ["every option, at the top", EVERY_OPTION],
  ["maxParamLength", { routerOptions: { maxParamLength: 2 } }],
  ["rewriteUrl", { rewriteUrl: ({ url = "" }) => url.replace("/old/", "/v1/") }],
];

const PATHS = [
  "/v1/books/Ab",
  "/v1/books/Ab/",
  "/v1//books///Ab",
  "//v1/books/Ab",
  "/V1/BOOKS/Ab",
  "//V1/Books//Ab/;x=1",
  "/v1/books/Ab;x=1",
  "/v1/books/a%2Fb",
  "/v1/books/Ab/c",
  "/old/books/Ab",
  "/v1/search?q=a;b",
  "/v1/search;q=a",
  "/v1/Search/?q=A",
  "/old/search?q=a",
  "/v1/files/a/B",
  "//v1//FILES/a/B",
  "/v1/files/a;x=1",
  "/old/files/a/B",
];

describe.each(SERVERS)("with %s", (_, server) => {
  test("a path has the same answer, and another method on it is a 405", async () => {
    const both = await twins({ server, prefix: "/v1" });
    for (const path of PATHS) {
      const { status } = await alike(both, overSocket(`GET ${path}`));
      const wrongMethod = await outcomeOf(both.ours, overSocket(`PUT ${path}`));
      if (status === 414) continue;
      expect([path, wrongMethod.status]).toEqual([path, status === 200 ? 405 : 404]);
    }
  });
});

test("remaining segments stay as they came, and an empty segment is no value", async () => {
  const { ours } = await twins({ server: { routerOptions: EVERY_OPTION } });
  expect((await outcomeOf(ours, injected({ url: "/files/a%20b//c/" }))).text).toBe("a%20b//c/");
  const strict = await twins({});
  expect((await outcomeOf(strict.ours, injected({ url: "/books/" }))).status).toBe(404);
});

test("router options of the app go beside those of fastifyOptions", async () => {
  const routerOptions = { ...fastifyOptions.routerOptions, ignoreTrailingSlash: true };
  const both = await twins({ server: { ...fastifyOptions, routerOptions } });
  const id = "a".repeat(600);
  expect((await alike(both, injected({ url: `/books/${id}/` }))).text).toBe(id);
});

describe("inject", () => {
  const bytes = () => Readable.from([Buffer.from("A"), Buffer.from("B")], { objectMode: false });
  const note = post("/notes", "text/plain", "AB");

  test.each<[string, () => InjectOptions]>([
    ["a string", () => note],
    ["a Buffer", () => ({ ...note, body: Buffer.from("AB") })],
    ["an object", () => ({ method: "POST", url: "/books", payload: { title: "AB" } })],
    ["a stream", () => ({ ...note, body: bytes() })],
    ["a stream of strings", () => ({ ...note, body: Readable.from(["A", "B"]) })],
    ["an upload", () => ({ ...post("/uploads", "application/octet-stream", ""), body: bytes() })],
    ["a split body", () => ({ ...note, simulate: { split: true } as never })],
    ["a query object", () => ({ url: "/search", query: { q: "AB" } })],
    ["a URL object", () => ({ url: { pathname: "/search", query: { q: "AB" } } })],
    ["a whole URL", () => ({ url: "http://127.0.0.1/books/AB" })],
  ])("of %s", async (_, request) => {
    expect((await alike(await twins({}), injected(request))).received).toEqual(["AB"]);
  });

  test.each<[string, InjectOptions]>([
    ["an error", { ...note, simulate: { error: true } as never }],
    ["too few bytes", { ...note, headers: { ...note.headers, "content-length": "3" } }],
  ])("of %s is a 400", async (_, request) => {
    const outcome = await alike(await twins({}), injected(request), "own words");
    expect(outcome).toMatchObject({ status: 400, received: [] });
  });

  const asked = { url: "/lines", headers: AUTHORIZED };
  test.each<[string, Ask]>([
    [
      "a chain",
      async (app) => {
        const answer = await app.inject().get("/lines").headers(AUTHORIZED);
        return { status: answer.statusCode, text: answer.body };
      },
    ],
    [
      "a callback",
      (app) =>
        new Promise((resolve) => {
          app.inject(asked, (_, got) =>
            resolve({ status: got?.statusCode ?? 0, text: `${got?.body}` }),
          );
        }),
    ],
    [
      "payloadAsStream",
      async (app) => {
        const answer = await app.inject({ ...asked, payloadAsStream: true });
        return { status: answer.statusCode, text: await text(answer.stream()) };
      },
    ],
  ])("as %s", async (_, ask) => {
    expect((await alike(await twins({}), ask)).text).toBe("ab");
  });

  test("of FormData, and of no body where one may be left out", async () => {
    const api = {
      form: e.endpoint(e.post(e.path("form"), e.multipart({ a: s.string() })), e.ok(e.text())),
      maybe: e.endpoint(e.post(e.path("maybe"), e.json(s.optional(s.int()))), e.ok(e.text())),
    };
    const app = Fastify().register(
      fastifyRoutes(implement(api, { form: ({ a }) => a, maybe: (n) => `${n}` })),
    );
    const payload = new FormData();
    payload.set("a", "AB");
    expect((await app.inject({ method: "POST", url: "/form", payload })).body).toBe("AB");
    expect((await app.inject({ method: "POST", url: "/maybe" })).body).toBe("undefined");
  });
});

test.each([
  ["a query", { httpMethod: "GET", path: "/search", queryStringParameters: { q: "AB" } }],
  ["a path", { version: "2.0", rawPath: "/books/AB", requestContext: { http: { method: "GET" } } }],
  ["a body", { httpMethod: "POST", path: "/notes", body: "AB" }],
  ["a Base64 body", { httpMethod: "POST", path: "/notes", body: "QUI=", isBase64Encoded: true }],
])("@fastify/aws-lambda passes on %s", async (_, event) => {
  const ask: Ask = async (app) => {
    const headers = { ...AUTHORIZED, "Content-Type": "text/plain" };
    const answer = await awsLambda(app, { decorateRequest: false })(
      { ...event, headers },
      {} as never,
    );
    return { status: answer.statusCode, text: answer.body };
  };
  expect((await alike(await twins({}), ask)).text).toBe("AB");
});
