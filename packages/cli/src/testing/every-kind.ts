import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";

const int = s.int();
const Note = s.annotate(
  s.object({ text: s.string({ maxLength: 5 }), at: s.optional(s.dateTime()) }),
  {
    name: "Note",
  },
);
const password = s.annotate(s.string({ minLength: 12 }), { secret: true });
const Expression: s.AnyCodec = s.lazy("Expression", () =>
  s.union([
    s.object({ left: Expression, right: Expression }),
    s.object({ left: Expression }),
    s.number(),
  ]),
);
const words = s.array(s.string());
const Point = s.object({ x: int, y: s.optional(s.string({ minLength: 1 })) });
const Condition: s.AnyCodec = s.lazy("Condition", () =>
  s.object({ is: s.nullable(s.dateTime()), or: s.optional(s.array(Condition, { maxItems: 2 })) }),
);
const none = e.noContent();
const echo = (name: string, codec: s.AnyCodec): e.AnyEndpoint =>
  e.endpoint(e.post(e.path(name), e.json(codec)), e.ok(e.json(codec)));
const stream = (name: string, entity: e.Entity<e.Slots>): e.AnyEndpoint =>
  e.endpoint(e.post(e.path(name), entity), e.ok(entity));

export const chat: e.Endpoint<
  [headers: { "x-room": string }],
  [
    socket: e.Views<
      (socket: e.Socket<{ text: string }, string>) => Promise<void>,
      e.Socket<string, { text: string }>
    >,
  ]
> = e.endpoint(
  e.get(e.path("chat")).addHeaders({ "x-room": s.string() }),
  e.webSocket({
    fromClient: e.json(s.object({ text: s.string({ maxLength: 5 }) })),
    fromServer: e.text(),
  }),
);

/** The kinds of endpoint and of value that the conformance fixture lacks. */
export const api: e.Api = {
  issues: e.group(
    {
      prefix: e.path("orgs", { org: s.string() }),
      auth: [e.bearerAuth("token"), e.anonymous],
      failures: { denied: e.forbidden(e.json(s.object({ needs: s.string() }))) },
    },
    {
      show: e.endpoint(e.get(e.path("issues", { id: int }, "")), e.ok(e.json(Note)), {
        failures: {
          missing: e.notFound(),
          locked: e.conflict(e.text()).addHeaders({ "retry-after": int }),
        },
      }),
    },
  ),
  ways: {
    both: e.endpoint(e.get(e.path("both")), none, {
      auth: e.allOf(e.basicAuth("basic"), e.apiKeyAuth("key", { in: "header", key: "x-key" })),
    }),
    basic: e.endpoint(e.get(e.path("basic")), none, { auth: e.basicAuth("basic") }),
    custom: e.endpoint(e.get(e.path("custom")), none, {
      auth: e.customAuth("Token", { scheme: "Token" }),
    }),
    header: e.endpoint(e.get(e.path("header")), none, {
      auth: e.apiKeyAuth("key", { in: "header", key: "x-key" }),
    }),
    query: e.endpoint(e.get(e.path("query")), none, {
      auth: e.apiKeyAuth("queryKey", { in: "query", key: "key" }),
    }),
    cookie: e.endpoint(e.get(e.path("cookie")), none, {
      auth: e.apiKeyAuth("cookieKey", { in: "cookie", key: "key" }),
    }),
  },
  secrets: e.endpoint(
    e
      .post(
        e.path("secrets").query({ reset: password }),
        e.json(s.object({ user: s.object({ password }), either: s.union([password, int]) })),
      )
      .addHeaders({ authorization: s.string({ minLength: 3 }) }),
    e.ok(e.json(s.record(s.string(), password))),
  ),
  parameters: e.endpoint(
    e.get(
      e.path("parameters", e.segment("on", s.boolean()), e.segment("day", s.date())).query({
        constructor: s.optional(s.string()),
        near: s.optional(s.object({ x: int })),
        size: s.optional(s.union([int, s.enumeration(["all"])])),
        owner: s.option(s.string()),
        level: s.optional(s.enumeration([1, 2])),
        tags: s.withDefault(s.array(s.string()), ["new"]),
      }),
    ),
    e.wheneverFound(none.addHeaders({ "x-left": s.optional(int) })),
  ),
  styles: {
    table: e.endpoint(
      e
        .get(
          e
            .path(
              "styles",
              { matrix: s.styled(Point, { style: "matrix", explode: true }) },
              { label: s.styled(s.array(int, { minItems: 1 }), { style: "label" }) },
            )
            .query({
              pipes: s.optional(s.styled(words, { style: "pipeDelimited" })),
              a: s.optional(int),
              others: s.styled(s.record(s.string(), int), { style: "form" }),
            }),
        )
        .addHeaders({ point: s.optional(s.styled(Point, { style: "simple" })) })
        .addCookies({ seen: s.optional(s.styled(words, { style: "form", explode: false })) }),
      none.addHeaders({ point: s.styled(Point, { style: "simple", explode: true }) }),
    ),
    brackets: e.endpoint(
      e.post(
        e.path("brackets").query({ where: s.bracketed(Condition) }),
        e.form({
          order: s.bracketed(
            s.object({ id: s.int64(), tags: s.withDefault(words, ["a"]), at: s.array(Point) }),
          ),
        }),
      ),
      none,
    ),
  },
  head: e.endpoint(e.head(e.path("head")), e.ok(e.json(Note)).addHeaders({ etag: s.string() })),
  small: e.endpoint(
    e.get(e.path("small")),
    e.ok(e.json(t.array(Note), { maxBytes: 60, mediaType: "application/vnd.notes+json" })),
  ),
  values: {
    optional: echo("optional", s.optional(Note)),
    options: echo("options", s.object({ one: s.option(int), all: s.array(s.option(int)) })),
    tuple: echo("tuple", s.tuple([int, s.optional(int), s.withDefault(int, 3)])),
    closed: echo("closed", s.object({ a: int }, { rest: t.never })),
    keys: echo("keys", s.record(s.enumeration(["a", "b"]), int)),
    expression: echo("expression", Expression),
    foreign: echo(
      "foreign",
      s.object({
        id: s.int64({ minimum: -9 }),
        size: s.number(),
        any: t.unknown,
        at: s.localDateTime(),
        state: s.openEnumeration(["open"]),
      }),
    ),
  },
  streams: {
    bytes: stream("bytes", e.byteChunks()),
    text: stream("text", e.textChunks()),
    lines: stream("lines", e.jsonLines(Note)),
    events: stream("events", e.events(Note, { end: "[DONE]" })),
    textEvents: stream("text-events", e.textEvents()),
    namedEvents: stream("named-events", e.namedEvents({ note: Note, count: int })),
    whole: stream("whole", e.bytes({ mediaType: "image/png" })),
    parts: e.endpoint(
      e.post(
        e.path("parts"),
        e.multipartStream({ note: Note, files: s.array(s.file({ maxBytes: 99 })) }),
      ),
      none,
    ),
  },
  negotiated: stream("negotiated", e.negotiated(e.json(s.string()), e.text())),
  optionalBody: stream("optional-body", e.optionalBody(e.text())),
  int64: e.endpoint(
    e.post(
      e.path("int64", { id: s.int64() }).query({ ids: s.array(s.int64()) }),
      e.jsonLines(s.int64()),
    ),
    e.ok(e.events(s.int64())).addHeaders({ total: s.int64() }),
  ),
};
