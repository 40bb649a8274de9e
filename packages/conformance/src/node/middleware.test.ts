import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import compression from "compression";
import connect from "connect";
import cookieParser from "cookie-parser";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, middleware } from "endpoints-ts/server";
import { nodeContext, nodeListener } from "endpoints-ts/server/node";
import { inProcessFetch } from "endpoints-ts/server/web";
import type { Request, Response } from "express";
import { describe, expect, expectTypeOf, test } from "vitest";
import { collect, failureOf, rawRequest, transports } from "../harness/index.js";
import { notesService } from "../harness/notes.js";
import { fired, gate, serveListener } from "../harness/support.js";
import { tour } from "../harness/tour.js";
import { expresses } from "./frameworks.js";

const quiet = { log: () => {} };

const where = implement(
  {
    root: e.endpoint(e.get(e.path()), e.ok(e.text())),
    file: e.endpoint(e.get(e.path("files", e.segment("name", s.string()))), e.ok(e.text())),
  },
  { root: ({ url }) => `root at ${url}`, file: (name, { url }) => `${name} at ${url}` },
);

describe.each([
  ...expresses,
  // Connect's `use` is that of Express.
  { name: "Connect", express: connect as never as (typeof expresses)[0]["express"] },
])("in $name", ({ express }) => {
  test.each(transports)("every kind of endpoint works over $name", async ({ transport }) => {
    const app = express()
      .use(compression({ threshold: 0 }))
      .use(cookieParser());
    app.use("/api", nodeListener(notesService(), quiet));
    await tour({ baseUrl: `${await serveListener(app)}/api`, transport });
  });

  test.each(["POST /api/old", "PUT /api/notes/1", "OPTIONS /api/echo", "POST /api/echo/"])(
    "%s goes on to the app, with its body unread",
    async (line) => {
      const app = express().use("/api", nodeListener(notesService()));
      app.use(async (request, response) => {
        await new Promise(setImmediate);
        response.end(`${request.method} ${request.url} ${await text(request)}`);
      });
      const answer = await rawRequest(await serveListener(app), line, {}, "mine");
      expect([answer.text, answer.headers.allow]).toEqual([`${line} mine`, undefined]);
    },
  );

  test("paths start at the mount, or at basePath, and the context has the whole URL", async () => {
    const app = express().use("/a", nodeListener(where));
    app.use("/b", nodeListener(where, { basePath: "/b/c" }));
    const url = await serveListener(app);
    const said = async (path: string) => (await rawRequest(url, `GET ${path}`)).text;
    expect(await said("/a?x=1")).toBe("root at /a?x=1");
    expect(await said("/a/files/x%2Fy")).toBe("x/y at /a/files/x%2Fy");
    expect(await said("/b/c/files/z")).toBe("z at /b/c/files/z");
    expect(await said(`${url}/a/files/z?q`)).toBe("z at /a/files/z?q");
    expect(await said("/b/files/z")).toContain("Cannot GET");
  });

  test("compression holds back no item of a stream", async () => {
    const heard = gate();
    const count = e.endpoint(e.get(e.path()), e.ok(e.jsonLines(s.int())));
    const service = implement(count, async function* () {
      yield 1;
      await heard.opened;
      yield 2;
    });
    const app = express()
      .use(compression({ filter: () => true }))
      .use(nodeListener(service));
    const response = await fetch(await serveListener(app));
    expect(response.headers.get("content-encoding")).toBe("gzip");
    const lines: string[] = [];
    for await (const chunk of response.body ?? [])
      heard.open(void lines.push(`${Buffer.from(chunk)}`));
    expect(lines).toEqual(["1\n", "2\n"]);
  });
});

describe.each(expresses)("in $name", ({ name, express }) => {
  test("a router with parameters and a wildcard are mounts too", async () => {
    const app = express().use("/orgs/:org", express.Router().use(nodeListener(where)));
    app.use(name === "Express 4" ? "/any/*" : "/any/{*rest}", nodeListener(where));
    const url = await serveListener(app);
    const said = async (path: string) => (await rawRequest(url, `GET ${path}`)).text;
    expect(await said("/orgs/acme/files/a")).toBe("a at /orgs/acme/files/a");
    expect(await said("/orgs/acme")).toBe("root at /orgs/acme");
    expect(await said("/any/files/x%2Fy?q=/")).toBe("x/y at /any/files/x%2Fy?q=/");
    expect(await said("/any/")).toBe("root at /any/");
    expect(await said("/any/other")).toContain("Cannot GET");
    expect(await said("/any/files/a/")).toContain("Cannot GET");
  });

  test("a verifier and a handler reach the request and the response", async () => {
    type SignedIn = Request & { user?: string };
    const auth = e.apiKeyAuth("session", { in: "cookie", key: "name" });
    const me = e.endpoint(e.get(e.path("me")), e.ok(e.text()), { auth });
    const service = implement(
      me,
      { verifiers: { session: (_, context) => nodeContext<SignedIn>(context).request.user } },
      (context) => {
        expectTypeOf(nodeContext(context).request).toEqualTypeOf<IncomingMessage>();
        const { request, response } = nodeContext<Request, Response>(context);
        return `${context.principal} from ${request.ip} in ${response.locals.region}`;
      },
    );
    const app = express().use(cookieParser(), (request: SignedIn, response, next) => {
      if (request.cookies.name === "ada") request.user = "Ada";
      response.locals.region = "north";
      next();
    });
    const url = await serveListener(app.use(nodeListener(service)));
    const as = (name: string) => rawRequest(url, "GET /me", { cookie: `name=${name}` });
    expect((await as("ada")).text).toBe("Ada from 127.0.0.1 in north");
    expect((await as("eve")).status).toBe(401);
  });

  test("headers that middleware has set stay, and cookies and Vary add up", async () => {
    const varied = middleware(async (_, next) => {
      const reply = await next();
      Object.assign(reply.headers, { vary: "Accept", "x-gone": undefined });
      return reply;
    });
    const login = e.endpoint(e.post(e.path()), e.noContent().addCookies({ ours: s.string() }));
    const service = implement(login, { middleware: [varied] }, () => ({ ours: { value: "2" } }));
    const app = express().use((_, response, next) => {
      response.cookie("theirs", "1").vary("Origin").set("x-request-id", "7");
      next();
    });
    const answer = await rawRequest(await serveListener(app.use(nodeListener(service))), "POST /");
    expect(answer.lines("set-cookie").map((line) => line.split(";")[0])).toEqual([
      "theirs=1",
      "ours=2",
    ]);
    expect(answer.headers).toMatchObject({ vary: "Origin, Accept", "x-request-id": "7" });
    expect(answer.headers).not.toHaveProperty("x-gone");
  });

  test("when middleware answers first, the signal fires and the late answer is dropped", async () => {
    const [entered, told] = [gate(), gate<unknown>()];
    const logged: unknown[] = [];
    const slow = e.endpoint(e.get(e.path()), e.ok(e.text()));
    const service = implement(slow, async ({ signal }) => {
      entered.open();
      told.open(await fired(signal));
      return "late";
    });
    const app = express().use((_, response, next) => {
      void entered.opened.then(() => response.status(503).send("timed out"));
      next();
    });
    app.use(nodeListener(service, { log: (error) => logged.push(error) }));
    expect((await rawRequest(await serveListener(app), "GET /")).text).toBe("timed out");
    expect(await told.opened).toMatchObject({ name: "AbortError" });
    await new Promise(setImmediate);
    expect(logged).toEqual([]);
  });

  test("middleware that listens to the body loses none of it to a slow verifier", async () => {
    const echo = e.endpoint(e.post(e.path(), e.text()), e.ok(e.text()), {
      auth: e.bearerAuth("key"),
    });
    const key = () => new Promise((resolve) => setTimeout(resolve, 30, true));
    let overheard = "";
    const app = express().use((request, _, next) => {
      request.on("data", (chunk) => (overheard += chunk));
      next();
    });
    app.use(nodeListener(implement(echo, { verifiers: { key } }, (body) => body)));
    const client = createClient(echo, {
      baseUrl: await serveListener(app),
      credentials: { key: "k" },
    });
    expect([await client("AB"), overheard]).toEqual(["AB", "AB"]);
  });
});

test("a header that Node refuses is a logged 500, and closes the stream", async () => {
  const spoiled = middleware(async (_, next) => {
    const reply = await next();
    reply.headers["x-name"] = "two\nlines";
    return reply;
  });
  const [logged, closed] = [gate<unknown>(), gate<unknown>()];
  const count = e.endpoint(e.get(e.path()), e.ok(e.jsonLines(s.int())));
  const service = implement(count, { middleware: [spoiled] }, async function* ({ signal }) {
    void fired(signal).then(closed.open);
    yield* [1, 2];
  });
  const baseUrl = await serveListener(nodeListener(service, { log: logged.open }));
  const error = await failureOf(createClient(count, { baseUrl })().then(collect));
  expect(error).toMatchObject({ status: 500, messages: ["Internal Server Error"] });
  expect(String(await logged.opened)).toContain("x-name");
  await closed.opened;
});

test("nodeContext names the host that it needs", async () => {
  const logged = gate<unknown>();
  const service = implement(
    e.endpoint(e.get(e.path()), e.noContent()),
    (context) => void nodeContext(context),
  );
  await inProcessFetch(service, { log: logged.open })("/", {});
  expect(String(await logged.opened)).toContain("not served by nodeListener");
});
