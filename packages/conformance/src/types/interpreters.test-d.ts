import {
  anonymous,
  basicAuth,
  bearerAuth,
  conflict,
  created,
  del,
  endpoint,
  events,
  get,
  group,
  json,
  multiplexed,
  noContent,
  oauth2Auth,
  ok,
  oneOf,
  path,
  post,
  type ServerEvent,
  segment,
  text,
  wheneverFound,
} from "endpoints-ts";
import { type ClientError, createClient, createTaskClient, urlOf } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import {
  type Handler,
  type Handlers,
  implement,
  middleware,
  type Setup,
} from "endpoints-ts/server";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as t from "io-ts";
import { expectTypeOf, test } from "vitest";

const Book = t.type({ id: s.int(), addedAt: s.dateTime() });
type Book = { id: number; addedAt: Date };
declare const emma: Book;
const book = path("books", segment("id", s.int()));
const books = {
  list: endpoint(
    get(path("books").query({ page: s.withDefault(s.int(), 1) })),
    ok(json(t.array(Book))),
  ),
  show: endpoint(get(book), wheneverFound(ok(json(Book)))),
  add: endpoint(
    post(path("books"), json(s.object({ title: t.string }))),
    oneOf(created(json(Book)), conflict(json(t.string))),
  ),
  remove: endpoint(del(book), noContent()),
};

const token = bearerAuth("token");
const login = basicAuth("login");
const secured = group(
  { auth: token },
  {
    me: endpoint(get(path("me")), ok(text())),
    feed: endpoint(get(path("feed")), ok(events(Book)), { auth: [token, anonymous] }),
    admin: { either: endpoint(get(path("either")), ok(), { auth: [token, login] }) },
    health: endpoint(get(path("health")), ok(), { auth: anonymous }),
  },
);

test("handlers are sync, async or TaskEither, and get the received view", () => {
  implement(books, {
    list: (query) => {
      expectTypeOf(query).toEqualTypeOf<{ page: number }>();
      return [];
    },
    show: (id) => TE.right(id > 0 ? emma : undefined),
    add: async ({ title }) =>
      title ? { status: 201, body: emma } : { status: 409, body: "taken" },
    remove: async (_, context) => {
      expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>();
      expectTypeOf(context.principal).toEqualTypeOf<undefined>();
    },
  });
  implement(books.show, (id) => ({ ...emma, id }));
});

test("a missing or wrong handler does not compile", () => {
  const show: Handler<typeof books.show> = () => emma;
  // @ts-expect-error remove is missing
  implement({ show: books.show, remove: books.remove }, { show });
  // @ts-expect-error there is no such endpoint
  implement({ show: books.show }, { show, hide: show });
  // @ts-expect-error addedAt is a Date
  implement(books.show, (id) => ({ id, addedAt: "today" }));
  // @ts-expect-error 200 is not declared
  implement(books.add, () => ({ status: 200, body: emma }));
  // @ts-expect-error the body belongs to another status
  implement(books.add, () => ({ status: 409, body: emma }));
  // @ts-expect-error the id is a number
  implement(books.show, (_: string) => emma);
  // @ts-expect-error there is no such setting
  implement(books.show, { exposeError: true, deadline: 1 }, show);
});

test("the principal comes from the verifiers, and other values from middleware", () => {
  const requestId = middleware((_, next) => next({ requestId: "r" }));
  const timed = middleware((_, next) => next());
  const role = middleware(async (_, next) => next({ role: 1 }));
  implement(
    secured,
    {
      verifiers: {
        token: async (given) => (given === "t" ? { user: given } : undefined),
        login: ({ username }) => username.length,
      },
      middleware: [requestId, timed],
      groups: { admin: { middleware: [timed], groups: { either: { middleware: [role] } } } },
    },
    {
      me: ({ principal, requestId }) => {
        expectTypeOf(principal).toEqualTypeOf<{ user: string }>();
        return requestId;
      },
      async *feed({ principal }) {
        expectTypeOf(principal).toEqualTypeOf<{ user: string } | undefined>();
        yield { data: emma, id: "1" };
      },
      admin: {
        either: (context) => {
          expectTypeOf(context.principal).toEqualTypeOf<{ user: string } | number>();
          expectTypeOf(context.role).toEqualTypeOf<number>();
          expectTypeOf(context.requestId).toEqualTypeOf<string>();
        },
      },
      health: (context) => {
        expectTypeOf(context.principal).toEqualTypeOf<undefined>();
        expectTypeOf(context).not.toHaveProperty("role");
      },
    },
  );
  implement(
    books.show,
    { middleware: [middleware((_, next) => next({ n: 1 }))] },
    (id, context) => ({ ...emma, id: id + context.n }),
  );
});

test("handlers can be written apart from their setup", () => {
  const setup = {
    verifiers: { token: (given) => ({ user: given }), login: () => 1 },
  } satisfies Setup<typeof secured>;
  const admin: Handlers<typeof secured.admin, typeof setup> = {
    either: ({ principal }) =>
      void expectTypeOf(principal).toEqualTypeOf<{ user: string } | number>(),
  };
  implement(secured, setup, { me: () => "", feed: () => [], admin, health: () => {} });
});

test("a secured endpoint without a verifier does not compile", () => {
  // @ts-expect-error no setup
  implement(secured.me, () => "");
  // @ts-expect-error no verifiers
  implement(secured.me, { exposeErrors: true }, () => "");
  // @ts-expect-error no verifier for login
  implement(secured.admin.either, { verifiers: { token: () => 1 } }, () => {});
  const oauth = oauth2Auth("oauth", {
    flows: { password: { tokenUrl: "/", scopes: { read: "" } } },
  });
  const scoped = endpoint(get(path()), ok(), { auth: oauth.withScopes("read") });
  implement(scoped, { verifiers: { oauth: () => ({ scopes: ["read"] }) } }, () => {});
  // @ts-expect-error a principal of this scheme has scopes
  implement(scoped, { verifiers: { oauth: () => ({ user: 1 }) } }, () => {});
  // @ts-expect-error no such scope
  oauth.withScopes("write");
});

test("a call takes the sent view, then options", async () => {
  const client = createClient(books, { baseUrl: "/" });
  expectTypeOf(await client.show(1, { timeout: 1 })).toEqualTypeOf<Book | undefined>();
  expectTypeOf(await client.list()).toEqualTypeOf<Book[]>();
  await client.list({ page: 2 }, { headers: { "x-a": "b" } });
  expectTypeOf(createTaskClient(books.show, { baseUrl: "/" })(1)).toEqualTypeOf<
    TE.TaskEither<ClientError, Book | undefined>
  >();
  urlOf(books.list);
  urlOf(book, 1);
  // @ts-expect-error the id is required
  client.show();
  // @ts-expect-error the id is a number
  urlOf(books.show, "1");
  // @ts-expect-error options follow the query, and do not replace it
  client.list({ timeout: 1 });
  // @ts-expect-error the title is required
  client.add({});
});

test("credentials are typed by scheme", async () => {
  const client = createClient(secured, {
    baseUrl: "/",
    credentials: { token: async () => "t", login: { username: "a", password: "b" } },
  });
  expectTypeOf(await client.feed()).toEqualTypeOf<AsyncIterable<ServerEvent<Book>>>();
  // @ts-expect-error Basic takes a username and a password
  createClient(secured, { baseUrl: "/", credentials: { login: "a:b" } });
  // @ts-expect-error this endpoint does not declare the scheme
  client.me({ credentials: { login: { username: "a", password: "b" } } });
});

test("a multiplexed response follows its request's kind", async () => {
  const rpc = multiplexed(path("rpc"), {
    add: { request: t.type({ a: t.number }), response: ok(json(t.number)) },
    greet: { request: t.type({ name: t.string }), response: ok(text()) },
  });
  const client = createClient(rpc, { baseUrl: "/" });
  expectTypeOf(await client.add({ a: 1 })).toEqualTypeOf<number>();
  expectTypeOf(await client.greet({ name: "" })).toEqualTypeOf<string>();
  // @ts-expect-error greet answers text
  implement(rpc, { add: ({ a }) => a, greet: () => 1 });
});
