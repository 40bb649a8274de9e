import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { run, temporaryProject } from "../testing/run.js";
import type { Report } from "./report.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";
const Book = s.object({ id: s.int(), title: t.string, addedAt: s.dateTime() });
const book = e.ok(e.json(Book));
const at = (name: string) => e.get(e.path(name));
const bearer = e.bearerAuth("bearer");
const key = (place: "header" | "query" | "cookie") => e.apiKeyAuth(place, { in: place, key: "key" });
const awkward = (name: string, body, auth) => e.endpoint(
  e.post(e.path(name, e.segment("s", s.string({ pattern: "^'[$!*]" }))).query({ q: t.string }), body)
    .addHeaders({ "x-note": s.string({ pattern: "^'\\"[$]HOME" }), "x-empty": t.literal("") })
    .addCookies({ c: t.string }),
  e.noContent(), { auth });
export const api = {
  sound: {
    book: e.endpoint(at("book"), book),
    byName: e.endpoint(e.get(e.path(e.segment("name", t.keyof({ book: 0, other: 0 })))), e.ok(e.text())),
    missing: e.endpoint(at("missing"), e.wheneverFound(book)),
    ranged: e.endpoint(at("ranged"), e.oneOf(book, e.response("5XX", e.text()))),
    moved: e.endpoint(at("moved"), e.redirect(302)),
    quiet: e.endpoint(at("quiet"), e.ok(e.events(t.number))),
    locked: e.endpoint(at("locked"), book, { auth: bearer }),
    add: e.endpoint(e.post(e.path("book"), e.json(Book)), e.noContent()),
  },
  faulty: {
    wrongType: e.endpoint(at("wrongType"), book),
    wrongDate: e.endpoint(at("wrongDate"), book),
    status: e.endpoint(at("status"), book),
    header: e.endpoint(at("header"), book.addHeaders({ etag: t.string })),
    mediaType: e.endpoint(at("mediaType"), book),
    untyped: e.endpoint(at("untyped"), book),
    crash: e.endpoint(e.get(e.path("crash").query({ q: t.string })), book),
    picky: e.endpoint(e.get(e.path("picky").query({ n: s.int() })), book),
    redirect: e.endpoint(at("redirect"), book),
    line: e.endpoint(at("line"), e.ok(e.jsonLines(t.number))),
    reset: e.endpoint(at("reset"), book),
    open: e.endpoint(at("open"), book, { auth: bearer }),
    echo: e.endpoint(at("echo"), book, { auth: bearer }),
  },
  pets: {
    show: e.endpoint(e.get(e.path("pets", e.segment("petId", s.int()))), e.wheneverFound(book)),
    list: e.endpoint(e.get(e.path("pets").query({ a: s.optional(t.string), b: s.optional(s.int()) })), e.ok(e.json(t.array(Book)))),
  },
  slow: e.endpoint(e.get(e.path("slow").query({ n: s.int() })), book),
  opaque: e.endpoint(e.get(e.path("opaque").query({ q: t.refinement(t.string, () => false, "Iban") })), book),
  awkward: {
    json: awkward("json", e.json(s.string({ pattern: "^@'é\`" })), bearer),
    text: awkward("text", e.text({ examples: { lines: "-a\\n%s\\\\n'" } }), e.basicAuth("basic")),
    bytes: awkward("bytes", e.bytes(), key("header")),
    upload: awkward("upload", e.multipart({ file: s.file() }), key("query")),
    form: awkward("form", e.form({ a: t.string }), key("cookie")),
  },
};`,
);

const SECRET = `s3cret-${"x".repeat(100)}+/`;
vi.stubEnv("TOKEN", SECRET).stubEnv("LOGIN", `ann:${SECRET}`);
afterAll(() => void vi.unstubAllEnvs());

/** A server written without the library, with a fault planted at each path of `faulty`. */
function answer({ url = "", method, headers }: IncomingMessage, response: ServerResponse): unknown {
  const { pathname, searchParams } = new URL(url, "http://server");
  const book = { id: 1, title: "Emma", addedAt: "2031-01-09T10:00:00Z" };
  const send = (status: number, type: string, body: string) =>
    response.writeHead(status, { "content-type": type }).end(body);
  const json = (status: number, body: unknown) =>
    send(status, "application/json", JSON.stringify(body));
  const routes: Record<string, () => unknown> = {
    book: () =>
      method === "POST" ? response.writeHead(204).end() : json(200, { ...book, extra: 1 }),
    other: () => send(200, "text/plain", "other"),
    missing: () => response.writeHead(404).end(),
    ranged: () => send(500, "text/plain", "down"),
    moved: () => response.writeHead(302, { location: "/v1/target" }).end(),
    quiet: () =>
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n"),
    locked: () =>
      headers.authorization === `Bearer ${SECRET}` ? json(200, book) : json(401, ["no"]),
    wrongType: () => json(200, { ...book, id: "1" }),
    wrongDate: () => json(200, { ...book, addedAt: "2031-02-30T10:00:00Z" }),
    status: () => json(201, book),
    header: () => json(200, book),
    mediaType: () => send(200, "text/html", JSON.stringify(book)),
    untyped: () => response.end(JSON.stringify(book)),
    crash: () =>
      /\W/.test(searchParams.get("q") ?? "")
        ? send(500, "text/plain", "\u001b[2Joops")
        : json(200, book),
    picky: () =>
      Number(searchParams.get("n")) < 0 ? json(400, ["n is negative"]) : json(200, book),
    redirect: () => response.writeHead(302, { location: "/v1/target" }).end(),
    line: () => send(200, "application/x-ndjson", '1\n2\n"three"\n'),
    reset: () => response.destroy(),
    open: () => json(200, book),
    echo: () =>
      headers.authorization ? json(200, { ...book, id: headers.authorization }) : json(401, ["no"]),
    slow: () => {},
    pets: () => {
      if (pathname === "/v1/pets")
        return json(200, searchParams.size ? [] : [{ ...book, id: 987654321 }]);
      return pathname.endsWith("/987654321") ? json(200, {}) : response.writeHead(404).end();
    },
  };
  const hasSecret = headers.authorization || /s3cret/.test(url + JSON.stringify(headers));
  const teapot = () => (hasSecret ? json(418, "teapot") : json(401, ["no"]));
  return (routes[pathname.split("/")[2] ?? ""] ?? teapot)();
}

const described = [
  "authorization",
  "cookie",
  "key",
  "x-note",
  "x-empty",
  "x-tenant",
  "x-gate",
  "content-type",
];
let received: {
  method?: string;
  path: string;
  query: string[][];
  headers: unknown[];
  body: string;
}[] = [];
beforeEach(() => {
  received = [];
});
const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url ?? "", "http://server");
  const body = (await buffer(request)).toString("latin1");
  const headers = described.map((name) => request.headers[name]);
  received.push({
    method: request.method,
    path: pathname,
    query: [...searchParams],
    headers,
    body,
  });
  answer(request, response);
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => server.close().closeAllConnections());
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;

const verify = (...options: string[]) => run("verify", module, "--url", url, ...options);
const reportOf = async (...options: string[]): Promise<Report> =>
  JSON.parse((await verify("--json", ...options)).out);

test("a sound server passes, with progress, and gets only safe methods", async () => {
  const { code, out, err } = await verify("--only", "sound", "--auth", "bearer=TOKEN");
  expect(out).toContain("0 findings");
  expect(out).toContain("needs --unsafe: sound.add");
  expect(out).toContain("warning: sound.missing never succeeded");
  expect(err).toContain("[6/7] sound.locked: ok (200 ×1, 401 ×1)");
  expect(code).toBe(0);
  expect(new Set(received.map(({ method }) => method))).toEqual(new Set(["GET"]));
});

test("each planted fault is found, and no redirect is followed", async () => {
  const { findings } = await reportOf("--only", "faulty", "--auth", "bearer=TOKEN");
  const lines = findings.map(
    ({ endpoint, rule, message }) => `${endpoint.slice(7)} ${rule}: ${message}`,
  );
  expect(lines).toEqual(
    [
      /^wrongType body: body id: expected an integer, got "1"/,
      /^wrongDate body: body addedAt: expected a date-time/,
      /^status status: this status is not declared/,
      /^header header: header "etag"/,
      /^mediaType body: .*expected application\/json, got text\/html/,
      /^untyped header: the body has no Content-Type/,
      /^crash failed: .*oops/,
      /^picky refused: .*n is negative/,
      /^redirect status: /,
      /^line body: .*three/,
      /^reset no-answer: /,
      /^open auth: a request without credentials succeeded/,
      /^echo body: .*Bearer \*\*\*/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(received.map(({ path }) => path)).not.toContain("/v1/target");
});

test("findings exit with 1, and print no credential and no control character", async () => {
  const { code, out, err } = await verify("--only", "faulty", "--auth", "bearer=TOKEN");
  expect(code).toBe(1);
  expect(out).toContain(
    `curl -i ${url}/echo -H 'accept: application/json' -H 'authorization: Bearer '"$TOKEN"`,
  );
  expect(out + err).not.toContain("s3cret");
  expect(out + err).not.toContain("\u001b");
});

test.skipIf(spawnSync("curl", ["--help", "all"]).stdout?.includes("--url-query") !== true)(
  "a curl line repeats its request exactly",
  async () => {
    const auth = ["bearer=TOKEN", "basic=LOGIN", "header=TOKEN", "query=TOKEN", "cookie=TOKEN"];
    const headers = ["-H", "X-Tenant: a'b", "--secret-header", "X-Gate=TOKEN"];
    const credentials = auth.flatMap((each) => ["--auth", each]);
    for (const given of [credentials, headers]) {
      received = [];
      const { findings } = await reportOf("--only", "awkward", "--unsafe", "--runs", "1", ...given);
      const original = received;
      expect(findings).toHaveLength(5);
      for (const { curl } of findings) {
        received = [];
        await promisify(execFile)("sh", ["-c", curl], { env: { ...process.env, no_proxy: "*" } });
        expect(received).toHaveLength(1);
        expect(original).toContainEqual(received[0]);
        expect(curl).not.toMatch(/s3cret|\n/);
      }
    }
  },
);

test("requests are bounded by --runs and decided by --seed", async () => {
  const sent = async (seed: string) => {
    received = [];
    await verify("--only", "sound.add", "--unsafe", "--runs", "6", "--seed", seed);
    return received;
  };
  const first = await sent("1");
  expect(first).toHaveLength(6);
  expect(await sent("1")).toEqual(first);
  expect(await sent("2")).not.toEqual(first);
});

test("an id that a list gave is used to reach what it names", async () => {
  const { findings } = await reportOf("--only", "pets");
  expect(findings).toMatchObject([{ curl: expect.stringContaining("/pets/987654321") }]);
});

test("an endpoint that times out is asked once", async () => {
  const { findings, endpoints } = await reportOf("--only", "slow", "--timeout", "50");
  expect(findings).toMatchObject([{ rule: "no-answer" }]);
  expect(endpoints).toMatchObject([{ requests: 1 }]);
});

test("an endpoint without values is not a pass", async () => {
  const { code, out } = await verify("--only", "opaque");
  expect(out).toContain("opaque was not checked in full: Found no value for Iban");
  expect(code).toBe(2);
});

test("a server that has stopped is an error, not a list of findings", async () => {
  const gone = createServer();
  await once(gone.listen(0, "127.0.0.1"), "listening");
  const { port } = gone.address() as AddressInfo;
  await once(gone.close(), "close");
  const { code, err } = await run("verify", module, "--url", `http://127.0.0.1:${port}`);
  expect(err).toMatch(/cannot reach .*ECONNREFUSED/);
  expect(code).toBe(2);
});

describe("a bad command line sends nothing and repeats no secret", () => {
  test.each([
    [[], "--url is missing"],
    [["--url", url.replace("//", "//ann:s3cret@")], "no query, fragment or credentials"],
    [["--url", url, "--auth", "bearer=s3cret"], "an environment variable that is set"],
    [["--url", url, "--auth", "other=TOKEN"], "Its schemes are: bearer, basic"],
    [["--url", url, "--auth", "basic=TOKEN"], "username:password"],
    [["--url", url, "-H", "Authorization: s3cret"], "Use --auth"],
    [["--url", url, "--runs", "0"], "--runs takes a whole number"],
    [["--url", url, "--only", "soun"], 'no endpoint or group "soun"'],
    [["--url", url, "--only", "sound.add"], "nothing to check"],
  ])("%#", async (options, message) => {
    const { code, err } = await run("verify", module, ...options);
    expect([code, received]).toEqual([2, []]);
    expect(err).toContain(message);
    expect(err).not.toContain("s3cret");
  });
});
