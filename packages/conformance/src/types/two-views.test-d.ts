import {
  type AnyEndpoint,
  byteChunks,
  conflict,
  type Entity,
  endpoint,
  events,
  form,
  get,
  group,
  header,
  headers,
  html,
  json,
  jsonLines,
  type Markup,
  markup,
  multipart,
  multipartStream,
  multiplexed,
  negotiated,
  notFound,
  ok,
  oneOf,
  path,
  post,
  qs,
  type RawIncoming,
  type RawOutgoing,
  type ReceivedValue,
  raw,
  response,
  type SentValue,
  type ServerEvent,
  type SetCookie,
  type Slots,
  type Socket,
  type StreamSource,
  segment,
  text,
  textChunks,
  webSocket,
  wheneverFound,
} from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import type { Either } from "fp-ts/lib/Either.js";
import { test } from "vitest";
import { z } from "zod";

/** Sent as cents in text, and received as dollars. */
const price = s.standard(z.string().transform((cents) => Number(cents) / 100));
const page = s.object({ size: s.withDefault(s.int(), 1) });
/** Each view is assignable to the other, and yet only the sender has `note`. */
const noted = s.standard(
  z.object({ id: z.int(), note: z.string().optional() }).transform(({ id }) => ({ id })),
);

type Exactly<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** What a description's sender gives and its receiver gets. */
declare function views<T extends Slots>(description: {
  "~slots": T;
}): [SentValue<T>, ReceivedValue<T>];
declare function request<E extends AnyEndpoint>(endpoint: E): { "~slots": E["~in"] };

/** The names of the rows whose two views are not the expected ones. */
type Wrong<Rows, Expected extends Record<keyof Rows, unknown>> = {
  [Name in keyof Rows]: Exactly<Rows[Name], Expected[Name]> extends true ? never : Name;
}[keyof Rows];
declare function none<_Names extends never>(): void;

const entities = {
  transformed: json(price),
  defaulted: json(page),
  noted: json(noted),
  html: html(),
  raw: raw(),
  bytes: byteChunks(),
  text: textChunks(),
  lines: jsonLines(price),
  events: events(price),
  form: form({ price }),
  multipart: multipart({ price }),
  parts: multipartStream({ price }),
  negotiated: negotiated(json(price), json(price, { mediaType: "application/x.price+json" })),
  either: json(price).orElse(text()),
};
interface Expected {
  transformed: [string, number];
  defaulted: [{ size?: number | undefined }, { size: number }];
  noted: [{ id: number; note?: string | undefined }, { id: number }];
  html: [Markup, string];
  raw: [RawOutgoing, RawIncoming];
  bytes: [StreamSource<Uint8Array>, AsyncIterable<Uint8Array>];
  text: [StreamSource<string>, AsyncIterable<string>];
  lines: [StreamSource<string>, AsyncIterable<number>];
  events: [StreamSource<ServerEvent<string>>, AsyncIterable<ServerEvent<number>>];
  form: [{ price: string }, { price: number }];
  multipart: [{ price: string }, { price: number }];
  parts: [
    StreamSource<{ name: "price"; value: string }>,
    AsyncIterable<{ name: "price"; value: number }>,
  ];
  negotiated: [string, number];
  either: [Either<string, string>, Either<number, string>];
}

const id = header("x-id", s.int());
const wrapped = <T extends Slots>(body: Entity<T>) => ({
  alone: ok(body),
  oneOf: oneOf(ok(body), notFound()),
  second: oneOf(ok(), response(500, body)),
  oneOfWithHeaders: oneOf(ok(body).addHeaders(id), notFound()),
  headersAroundOneOf: oneOf(ok(body), notFound()).addHeaders(id),
  left: ok(body).orElse(conflict(text())),
  right: conflict(text()).orElse(ok(body)),
  leftWithHeaders: ok(body).addHeaders(id).orElse(notFound()),
  found: wheneverFound(ok(body)),
  foundWithHeaders: wheneverFound(ok(body).addHeaders(id)),
  foundOneOf: wheneverFound(oneOf(ok(body), conflict())),
  oneOfOrElse: oneOf(ok(body), conflict()).orElse(notFound()),
  entityOrElse: ok(body.orElse(text())),
  request: post(path("a", segment("id", s.int())), body),
});
type Wrapped<V> = {
  alone: V;
  oneOf: { status: 200; body: V } | { status: 404 };
  second: { status: 200 } | { status: 500; body: V };
  oneOfWithHeaders: { status: 200; body: V; headers: number } | { status: 404 };
  headersAroundOneOf: [{ status: 200; body: V } | { status: 404 }, number];
  left: Either<V, string>;
  right: Either<string, V>;
  leftWithHeaders: Either<[V, number], void>;
  found: V | undefined;
  foundWithHeaders: [V, number] | undefined;
  foundOneOf: { status: 200; body: V } | { status: 409 } | undefined;
  oneOfOrElse: Either<{ status: 200; body: V } | { status: 409 }, void>;
  entityOrElse: Either<V, string>;
  request: [number, V];
};
type ViewsOf<D> = D extends { "~slots": infer T extends Slots }
  ? [SentValue<T>, ReceivedValue<T>]
  : never;

/** The wrappers that do not keep these two views of an entity. */
declare function wrong<Name extends keyof Expected, Rows extends Record<keyof Wrapped<0>, unknown>>(
  name: Name,
  rows: Rows,
): Wrong<
  { [W in keyof Wrapped<0>]: ViewsOf<Rows[W]> },
  { [W in keyof Wrapped<0>]: [Wrapped<Expected[Name][0]>[W], Wrapped<Expected[Name][1]>[W]] }
>;

test("every entity with two views keeps both, in every wrapper", () => {
  wrong("transformed", wrapped(entities.transformed)) satisfies never;
  wrong("defaulted", wrapped(entities.defaulted)) satisfies never;
  wrong("noted", wrapped(entities.noted)) satisfies never;
  wrong("html", wrapped(entities.html)) satisfies never;
  wrong("raw", wrapped(entities.raw)) satisfies never;
  wrong("bytes", wrapped(entities.bytes)) satisfies never;
  wrong("text", wrapped(entities.text)) satisfies never;
  wrong("lines", wrapped(entities.lines)) satisfies never;
  wrong("events", wrapped(entities.events)) satisfies never;
  wrong("form", wrapped(entities.form)) satisfies never;
  wrong("multipart", wrapped(entities.multipart)) satisfies never;
  wrong("parts", wrapped(entities.parts)) satisfies never;
  wrong("negotiated", wrapped(entities.negotiated)) satisfies never;
  wrong("either", wrapped(entities.either)) satisfies never;
  // @ts-expect-error the table notices a wrong view
  wrong("transformed", wrapped(json(s.number()))) satisfies never;
});

test("headers, cookies and parameters keep both views", () => {
  const priced = header("x-price", price);
  const rows = {
    header: views(oneOf(ok().addHeaders(priced), notFound())),
    record: views(oneOf(ok(text()).addHeaders({ price }), notFound())),
    both: views(oneOf(ok(html()).addHeaders(priced).addHeaders(id))),
    cookie: views(oneOf(ok().addCookies({ price }))),
    either: views(ok().addHeaders(priced).orElse(notFound())),
    found: views(wheneverFound(ok().addHeaders(priced))),
    joined: views(headers({ price }).and(id)),
    url: views(path(segment("price", price)).query(qs("max", price))),
    cookies: views(get(path()).addCookies({ price })),
    group: views(
      request(
        group({ prefix: path(segment("at", price)) }, endpoint(post(path(), json(price)), ok())),
      ),
    ),
    multiplexed: views(
      request(multiplexed(path(), { pay: { request: s.object({ price }), response: ok() } }).pay),
    ),
  };
  type Rows<V> = {
    header: { status: 200; headers: V } | { status: 404 };
    record: { status: 200; body: string; headers: { price: V } } | { status: 404 };
    either: Either<V, void>;
    found: V | undefined;
    joined: [{ price: V }, number];
    url: [V, V];
    cookies: { price: V };
    group: [V, V];
    multiplexed: { price: V };
  };
  none<
    Wrong<
      typeof rows,
      { [Name in keyof Rows<never>]: [Rows<string>[Name], Rows<number>[Name]] } & {
        both: [
          { status: 200; body: Markup; headers: [string, number] },
          { status: 200; body: string; headers: [number, number] },
        ];
        cookie: [
          { status: 200; headers: { price: SetCookie<string> } },
          { status: 200; headers: { price: SetCookie<number> | undefined } },
        ];
      }
    >
  >();
});

test("a socket in a wrapper is a function to its handler and a socket to its caller", () => {
  const socket = webSocket({ fromClient: json(price), fromServer: json(page) });
  type Session = (socket: Socket<number, { size?: number | undefined }>) => Promise<void>;
  type Opened = Socket<{ size: number }, string>;
  const rows = {
    oneOf: views(oneOf(socket, notFound())),
    found: views(wheneverFound(socket)),
    either: views(socket.orElse(notFound())),
  };
  none<
    Wrong<
      typeof rows,
      {
        oneOf: [
          { status: 101; body: Session } | { status: 404 },
          { status: 101; body: Opened } | { status: 404 },
        ];
        found: [Session | undefined, Opened | undefined];
        either: [Either<Session, void>, Either<Opened, void>];
      }
    >
  >();
});

test("xmap gets the received view and gives the sent one", () => {
  oneOf(ok(json(price)), notFound()).xmap(
    (answer) => (answer.status === 200 ? answer.body : 0),
    (dollars) => ({ status: 200, body: `${dollars * 100}` }),
  );
  oneOf(ok(json(price)), notFound()).xmap(
    (answer) => (answer.status === 200 ? answer.body : 0),
    // @ts-expect-error cents are sent as text
    (dollars) => ({ status: 200, body: dollars }),
  );
  ok(json(price))
    .orElse(notFound())
    // @ts-expect-error cents are sent as text
    .xmap(Number, (dollars) => ({ _tag: "Left", left: dollars }));
});

test("a handler gives what is sent, and cannot give what is received", async () => {
  const answering = <T extends Slots>(body: Entity<T>) =>
    endpoint(get(path()), oneOf(ok(body), notFound()));
  const cost = endpoint(get(path()), oneOf(ok(json(price)), notFound()));
  const home = endpoint(get(path()), oneOf(ok(html()), notFound()));
  implement(cost, () => ({ status: 200, body: "1200" }));
  implement(home, () => ({ status: 200, body: markup`<p>` }));
  implement(answering(json(page)), () => ({ status: 200, body: {} }));
  implement(answering(json(noted)), () => ({ status: 200, body: { id: 1, note: "a" } }));
  implement(answering(jsonLines(price)), () => ({ status: 200, body: ["1200"] }));
  // @ts-expect-error twelve dollars would arrive as 0.12
  implement(cost, () => ({ status: 200, body: 12 }));
  // @ts-expect-error a string is not escaped markup
  implement(home, () => ({ status: 200, body: "<p>" }));
  // @ts-expect-error the items are sent as text
  implement(answering(jsonLines(price)), () => ({ status: 200, body: [12] }));

  const pay = endpoint(post(path(), json(price).orElse(text())), ok());
  await createClient(pay, { baseUrl: "/" })({ _tag: "Left", left: "1200" });
  // @ts-expect-error a caller is a sender too
  await createClient(pay, { baseUrl: "/" })({ _tag: "Left", left: 12 });
});
