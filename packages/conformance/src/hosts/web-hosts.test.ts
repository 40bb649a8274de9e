import { getRequestListener } from "@hono/node-server";
import { createClient } from "endpoints-ts/client";
import { inProcessFetch, type WebOptions, webHandler } from "endpoints-ts/server/web";
import express from "express";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { describe, expect, test } from "vitest";
import { failureOf, transports } from "../harness/index.js";
import { notes, notesService } from "../harness/notes.js";
import { serveListener } from "../harness/support.js";
import { tour } from "../harness/tour.js";

const handlerOf = (options?: WebOptions) =>
  webHandler(notesService(), { basePath: "/api", log: () => {}, ...options });
const listenerOf = (handle: (request: Request) => Response | Promise<Response>) =>
  getRequestListener(handle, { overrideGlobalObjects: false });

function hono() {
  const handle = handlerOf();
  const app = new Hono();
  app.use(cors());
  app.get("/health", (c) => c.text("up"));
  app.all("/api/*", (c) => handle(c.req.raw));
  return listenerOf(app.fetch);
}

function expressApp() {
  const app = express();
  app.use("/api", listenerOf(handlerOf({ basePath: "" })));
  app.use(express.json());
  app.get("/health", (_, response) => void response.send("up"));
  return app;
}

describe.each([
  { host: "Hono", app: hono },
  { host: "Express", app: expressApp },
])("inside $host", ({ app }) => {
  test.each(transports)("every kind of endpoint works over $name", async ({ transport }) => {
    await tour({ baseUrl: `${await serveListener(app())}/api`, transport });
  });

  test("the app keeps its own routes, and the API its own 404 and 405", async () => {
    const url = await serveListener(app());
    expect(await (await fetch(`${url}/health`)).text()).toBe("up");
    expect(await (await fetch(`${url}/api/nothing`)).json()).toEqual([
      expect.stringContaining("no endpoint"),
    ]);
    const wrong = await fetch(`${url}/api/notes/1`, { method: "PUT" });
    expect([wrong.status, wrong.headers.get("allow")]).toEqual([405, "DELETE, GET, HEAD"]);
  });
});

test("Hono's middleware adds its headers to a stream", async () => {
  const response = await fetch(`${await serveListener(hono())}/api/count?to=2`);
  expect(response.headers.get("access-control-allow-origin")).toBe("*");
  expect(await response.text()).toBe("1\n2\n");
});

test("a fallback gets what no endpoint matches, with its body unread", async () => {
  const rest = new Hono().post("/api/other", async (c) => c.text(await c.req.text()));
  const handle = handlerOf({ fallback: rest.fetch });
  const other = new Request("http://host/api/other", { method: "POST", body: "mine" });
  expect(await (await handle(other)).text()).toBe("mine");
  expect((await handle(new Request("http://host/apix/notes/1"))).status).toBe(404);
  expect((await handle(new Request("http://host/api/notes/1"))).status).toBe(200);
});

test("a body that Express has parsed first is a logged 500, not the caller's fault", async () => {
  const logged: unknown[] = [];
  const handle = handlerOf({ log: (error) => logged.push(error) });
  const baseUrl = `${await serveListener(express().use(express.json(), listenerOf(handle)))}/api`;
  const error = await failureOf(createClient(notes, { baseUrl }).echo({ id: 1, text: "a" }));
  expect(error.status).toBe(500);
  expect(String(logged)).toContain("before it reached webHandler");
});

test("every kind of endpoint works in-process", async () => {
  await tour({ baseUrl: "", fetch: inProcessFetch(notesService(), { log: () => {} }) });
});
