import { afterAll, expect, test } from "vitest";
import { main } from "../main.js";
import { run, temporaryProject } from "../testing/run.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
const Book = s.object({ id: s.int(), title: s.string() });
export const api = {
  show: e.endpoint(e.get(e.path("books", e.segment("id", s.int()))), e.wheneverFound(e.ok(e.json(Book)).addHeaders({ etag: s.string() }))),
  add: e.endpoint(e.post(e.path("books"), e.json(Book)), e.created(e.json(Book)), { auth: e.bearerAuth("token") }),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(Book)).addCookies({ a: s.string(), b: s.int() })),
  real: e.endpoint(e.get(e.path("real")), e.ok(e.text())),
  chat: e.endpoint(e.get(e.path("chat")), e.webSocket({ fromClient: e.text(), fromServer: e.text() })),
};
export const openApiOptions = { servers: [{ url: "https://api.example.com" }] };
export const mockHandlers = { real: () => "from a handler" };`,
);

const log: string[] = [];
let exited: Promise<number> | undefined;
const { url, docs } = await new Promise<{ url: string; docs: string }>((resolve) => {
  const argv = [
    "mock",
    module,
    "--port",
    "0",
    "--prefix",
    "v1/",
    "--origin",
    "https://app.example.com",
    "--json",
  ];
  exited = main(argv, { out: (text) => resolve(JSON.parse(text)), err: (text) => log.push(text) });
});
afterAll(async () => {
  process.emit("SIGINT");
  expect(await exited).toBe(0);
});

test("it serves on loopback, checks requests, and runs the module's handlers", async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/v1$/);
  expect(await (await fetch(`${url}/books/1`)).json()).toEqual({
    id: expect.any(Number),
    title: expect.any(String),
  });
  expect((await fetch(`${url}/books/one?key=hidden`)).status).toBe(400);
  expect(await (await fetch(`${url}/real`)).text()).toBe("from a handler");
  expect((await fetch(`${url}/feed`)).headers.getSetCookie()).toHaveLength(2);
  expect(log).toContain("GET /v1/books/one 400");
  expect(log[0]).toContain("chat is left out");
});

test("its docs page calls the mock, not the document's servers", async () => {
  expect((await fetch(docs)).headers.get("content-type")).toContain("text/html");
  expect((await (await fetch(`${docs}/openapi.json`)).json()).servers).toEqual([{ url: "/v1" }]);
});

test("pages on localhost and on a named origin may call, and others may not", async () => {
  const asking = {
    "access-control-request-method": "POST",
    "access-control-request-headers": "authorization",
  };
  const preflight = (origin: string) =>
    fetch(`${url}/books`, { method: "OPTIONS", headers: { origin, ...asking } });
  for (const origin of ["http://localhost:5173", "https://app.example.com"]) {
    expect(Object.fromEntries((await preflight(origin)).headers)).toMatchObject({
      "access-control-allow-origin": origin,
      "access-control-allow-methods": "POST",
      "access-control-allow-headers": "authorization",
    });
  }
  expect((await preflight("http://localhost.example.com")).status).toBe(403);
  const { headers } = await fetch(`${url}/books/1`, {
    headers: { origin: "http://localhost:5173" },
  });
  expect(headers.get("access-control-expose-headers")).toContain("etag");
});

test("verify finds nothing wrong with it", async () => {
  const { code, out } = await run("verify", module, "--url", url, "--unsafe");
  expect(out).toContain("to 4 endpoints, seed 0: 0 findings");
  expect(code).toBe(0);
});

test("a body is read, and one over the limit is refused", async () => {
  const headers = { authorization: "Bearer any", "content-type": "application/json" };
  const add = (title: unknown) =>
    fetch(`${url}/books`, { method: "POST", headers, body: JSON.stringify({ id: 1, title }) });
  expect((await add("Emma")).status).toBe(201);
  expect(await (await add(1)).text()).toContain("body title");
  expect((await add("a".repeat(1 << 20))).status).toBe(413);
});

test("a port that is in use, or is no port, is a plain error", async () => {
  expect((await run("mock", module, "--port", new URL(url).port)).err).toContain("it is in use");
  expect(await run("mock", module, "--port", "70000")).toMatchObject({
    code: 2,
    err: expect.stringContaining("0 to 65535"),
  });
});
