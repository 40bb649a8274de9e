import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";

interface Category {
  name: string;
  children: Category[];
}

const Category: t.Type<Category> = t.recursion("Category", () =>
  t.type({ name: t.string, children: t.array(Category) }),
);
const Person = s.annotate(s.object({ name: t.string, email: s.optional(s.email()) }), {
  name: "Person",
});
const Payment = s.annotate(
  s.taggedUnion("method", [
    t.type({ method: t.literal("card"), number: s.annotate(t.string, { secret: true }) }, "Card"),
    s.object({ method: s.enumeration(["cash", "cheque"]) }),
  ]),
  { name: "Payment" },
);
const Order = s.annotate(
  s.object({
    id: s.uuid(),
    placedAt: s.dateTime(),
    buyer: s.annotate(Person, { description: "Who pays" }),
    courier: s.nullable(Person),
    state: s.nullable(s.enumeration(["open", "paid"])),
    quantity: s.withDefault(s.int({ minimum: 1, maximum: 99 }), 1),
    price: s.number({ exclusiveMinimum: 0 }),
    position: s.tuple([t.number, t.number]),
    labels: t.record(t.string, t.union([t.string, t.number, t.null])),
    signature: s.optional(s.base64()),
    serial: s.bigint(),
    category: Category,
    payment: Payment,
  }),
  { name: "Order", description: "What was bought" },
);

const scopes = { read: "Read orders", write: "Place orders" };
const oauth = e.oauth2Auth("oauth", {
  flows: { clientCredentials: { tokenUrl: "https://login.example/token", scopes } },
});
const schemes = [
  e.basicAuth("basic"),
  e.bearerAuth("bearer", { format: "JWT" }),
  e.customAuth("my token", { scheme: "Token" }),
  e.apiKeyAuth("key", { in: "cookie", key: "sid" }),
  e.openIdConnectAuth("oidc", { url: "https://login.example/.well-known/openid-configuration" }),
  oauth.withScopes("read"),
  e.anonymous,
];
const order = e.path("orders", e.segment("id", s.uuid(), { description: "The order" }));
const since = e.qs("since", s.optional(s.dateTime()), { examples: { epoch: new Date(0) } });
const filter = { page: s.withDefault(s.int(), 1), tag: t.array(t.string), by: s.optional(Person) };

/** An API with every kind of part, for the validators. */
export const shop: e.Api = {
  orders: e.group(
    { tags: ["Orders"] },
    {
      list: e.endpoint(
        e.get(e.path("orders").query(filter).query(since)).addCookies({ seen: t.array(t.string) }),
        e.ok(e.negotiated(e.json(t.string), e.text({ mediaType: "text/csv" }))),
        { summary: "List orders", auth: schemes },
      ),
      show: e.endpoint(
        e.get(order).addHeaders({ "If-None-Match": s.optional(t.string) }),
        e.wheneverFound(e.ok(e.json(Order)).addHeaders({ ETag: t.string })),
        { summary: "Show an order", externalDocs: { url: "https://shop.example/orders" } },
      ),
      place: e.endpoint(
        e.post(e.path("orders"), e.json(Order)),
        e.oneOf(
          e.created(e.json(Order)).addCookies({ last: s.uuid() }),
          e.response("4XX", e.text()),
        ),
        {
          auth: oauth.withScopes("write"),
          errors: e.problemDetails(),
          callbacks: {
            shipped: {
              "{$request.query.hook}": e.endpoint(e.post(e.path(), e.json(Order)), e.noContent()),
            },
          },
        },
      ),
      search: e.endpoint(
        e.request("QUERY", e.path("orders"), e.form(filter)),
        e.ok(e.json(t.array(Order))),
      ),
      purge: e.endpoint(e.request("PURGE", order), e.noContent(), { deprecated: true }),
    },
  ),
  upload: e.endpoint(
    e.put(
      e.path("files", e.remainingSegments()),
      e
        .multipart({ file: s.file({ mediaTypes: ["image/png"] }), owner: Person })
        .orElse(e.bytes({ examples: { tiny: new Uint8Array([1]) } })),
    ),
    e.ok(e.byteChunks()),
    { errors: e.problemDetails() },
  ),
  feed: e.endpoint(e.post(e.path("feed"), e.jsonLines(Person)), e.ok(e.events(Payment))),
  legacy: e.endpoint(e.post(e.path("old way"), e.raw()), e.oneOf(e.response("default", e.raw()))),
  rpc: e.multiplexed(e.path("rpc"), {
    add: { request: t.type({ a: t.number }), response: e.ok(e.json(t.number)), summary: "Adds" },
    greet: { request: Person, response: e.ok(e.text()) },
  }),
  chat: e.endpoint(
    e
      .get(
        e
          .path("rooms", e.segment("room", s.enumeration(["a", "b"])))
          .query(filter)
          .query(since),
      )
      .addHeaders({ "X-Trace": t.string }),
    e.webSocket({
      fromClient: e.json(Person, { examples: { ann: { name: "Ann" } } }).orElse(e.bytes()),
      fromServer: e.json(Order),
    }),
    { auth: schemes, summary: "Talk", tags: ["Live"] },
  ),
};
