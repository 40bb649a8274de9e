import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import formbody from "@fastify/formbody";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { type Context, implement } from "endpoints-ts/server";
import {
  type FastifyRoutesOptions,
  fastifyContext,
  fastifyRoutes,
} from "endpoints-ts/server/fastify";
import Fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
  type InjectOptions,
  type RouteShorthandOptions,
} from "fastify";
import { expect, onTestFinished } from "vitest";

const book = e.path("books", e.segment("id", s.string()));
const said = e.ok(e.text());
const api = e.group(
  { auth: e.bearerAuth("token") },
  {
    show: e.endpoint(e.get(book), said),
    search: e.endpoint(e.get(e.path("search").query({ q: s.string() })), said),
    file: e.endpoint(e.get(e.path("files", e.remainingSegments())), said),
    save: e.endpoint(e.post(e.path("books"), e.json(s.object({ title: s.string() }))), said),
    note: e.endpoint(e.post(e.path("notes"), e.text()), said),
    login: e.endpoint(e.post(e.path("login"), e.form({ user: s.string() })), said),
    upload: e.endpoint(e.post(e.path("uploads"), e.byteChunks()), said),
    remove: e.endpoint(e.del(book), e.noContent()),
    lines: e.endpoint(e.get(e.path("lines")), e.ok(e.textChunks())),
  },
);

type Step = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** What is done alike to an app of plain routes and to one of ours. */
export interface Scene {
  readonly server?: FastifyServerOptions;
  readonly prefix?: string;
  /** Adds hooks and plugins, before the routes. */
  readonly prepare?: (app: FastifyInstance, side: Side) => unknown;
  readonly route?: (app: FastifyInstance, side: Side) => RouteShorthandOptions;
  /** Runs in our verifier, and first in a plain handler. */
  readonly verify?: Step;
  /** Runs in each handler. */
  readonly handle?: Step;
  readonly ours?: FastifyRoutesOptions;
}

/** One of the two apps, with what has happened in it. */
export interface Side {
  readonly app: FastifyInstance;
  /** What handlers were given. */
  readonly received: string[];
  /** What the scene's own hooks have noted. */
  readonly notes: unknown[];
  /** How many streams of handlers are still open. */
  open: number;
}

function linesOf(side: Side): Readable {
  side.open += 1;
  return Readable.from(["a", "b"]).once("close", () => {
    side.open -= 1;
  });
}

async function addPlainRoutes(app: FastifyInstance, side: Side, scene: Scene): Promise<void> {
  await app.register(formbody);
  app.addContentTypeParser("application/octet-stream", (_, payload, done) => done(null, payload));
  type Asked = FastifyRequest<Record<"Params" | "Querystring" | "Body", Record<string, string>>>;
  const add = (method: string, url: string, read: (request: Asked) => unknown): void => {
    app.route({
      ...scene.route?.(app, side),
      method,
      url,
      async handler(request, reply) {
        const value = String(await read(request as Asked));
        await scene.verify?.(request, reply);
        side.received.push(value);
        await scene.handle?.(request, reply);
        if (method === "DELETE") return reply.code(204).send();
        return url === "/lines" ? linesOf(side) : value;
      },
    });
  };
  add("GET", "/books/:id", ({ params }) => params.id);
  add("GET", "/search", ({ query }) => query.q);
  add("GET", "/files/*", ({ params }) => params["*"]);
  add("POST", "/books", ({ body }) => body.title);
  add("POST", "/notes", ({ body }) => body);
  add("POST", "/login", ({ body }) => body.user);
  add("POST", "/uploads", ({ body }) => (body instanceof Readable ? text(body) : ""));
  add("DELETE", "/books/:id", ({ params }) => params.id);
  add("GET", "/lines", () => "");
}

async function addOurRoutes(app: FastifyInstance, side: Side, scene: Scene): Promise<void> {
  const run = (step: Step | undefined, context: Context): unknown => {
    const { request, reply } = fastifyContext(context);
    return step?.(request, reply);
  };
  const echo = async (value: string, context: Context): Promise<string> => {
    side.received.push(value);
    await run(scene.handle, context);
    return value;
  };
  const token = async (_: string, context: Context): Promise<true> => {
    // A real verifier asks a database, and the body goes on arriving meanwhile.
    await sleep(2);
    await run(scene.verify, context);
    return true;
  };
  const service = implement(
    api,
    { verifiers: { token } },
    {
      show: echo,
      search: ({ q }, context) => echo(q, context),
      file: echo,
      save: ({ title }, context) => echo(title, context),
      note: echo,
      login: ({ user }, context) => echo(user, context),
      upload: async (chunks, context) => echo(await text(chunks), context),
      remove: async (id, context) => void (await echo(id, context)),
      lines: (context) => echo("", context).then(() => linesOf(side)),
    },
  );
  const route = () => scene.route?.(app, side);
  await app.register(fastifyRoutes(service, { ...scene.ours, route }));
}

async function sideOf(scene: Scene, addRoutes: typeof addOurRoutes): Promise<Side> {
  const app = Fastify({
    logger: { level: "silent" },
    forceCloseConnections: true,
    ...scene.server,
  });
  const side: Side = { app, received: [], notes: [], open: 0 };
  onTestFinished(() => app.close());
  await scene.prepare?.(app, side);
  await app.register((inner) => addRoutes(inner, side, scene), { prefix: scene.prefix ?? "" });
  return side;
}

export interface Twins {
  readonly plain: Side;
  readonly ours: Side;
}

export async function twins(scene: Scene): Promise<Twins> {
  return { plain: await sideOf(scene, addPlainRoutes), ours: await sideOf(scene, addOurRoutes) };
}

export interface Answer {
  readonly status: number;
  readonly text: string;
}

export interface Outcome extends Answer {
  readonly received: string[];
  readonly notes: unknown[];
}

/** Makes one request of an app. */
export type Ask = (app: FastifyInstance) => Promise<Answer>;

export const AUTHORIZED = { authorization: "Bearer t" };

export function injected(request: InjectOptions | (() => InjectOptions)): Ask {
  return async (app) => {
    const options = typeof request === "function" ? request() : request;
    const answer = await app.inject({ ...options, headers: { ...AUTHORIZED, ...options.headers } });
    return { status: answer.statusCode, text: answer.body };
  };
}

export async function urlOf(app: FastifyInstance): Promise<string> {
  if (!app.server.listening) await app.listen({ host: "127.0.0.1", port: 0 });
  return app.listeningOrigin;
}

export async function outcomeOf(side: Side, ask: Ask): Promise<Outcome> {
  const answer = await ask(side.app);
  // Hooks that follow the response have run by then.
  await new Promise(setImmediate);
  return { ...answer, received: side.received.splice(0), notes: side.notes.splice(0) };
}

/**
 * Asks both apps, expects the same of both, and gives it. With `"own words"`, the text may differ,
 * as it does where ours is in the API's error format.
 */
export async function alike(both: Twins, ask: Ask, wording?: "own words"): Promise<Outcome> {
  const plain = await outcomeOf(both.plain, ask);
  const ours = await outcomeOf(both.ours, ask);
  expect(ours).toEqual(wording ? { ...plain, text: ours.text } : plain);
  await expect.poll(() => both.ours.open, { interval: 2 }).toBe(0);
  return ours;
}

export const post = (url: string, type: string, body: string | Buffer, headers = {}) =>
  ({ method: "POST", url, body, headers: { "content-type": type, ...headers } }) as const;

export const FORM = "application/x-www-form-urlencoded";

/** A good request of each kind. */
export const REQUESTS: readonly InjectOptions[] = [
  { url: "/books/1" },
  { method: "HEAD", url: "/books/1" },
  { method: "DELETE", url: "/books/1" },
  { url: "/lines" },
  post("/books", "application/json", '{"title":"AB"}'),
  post("/notes", "text/plain", "AB"),
  post("/login", FORM, "user=AB"),
  post("/uploads", "application/octet-stream", "AB"),
];
