import { once } from "node:events";
import { createServer } from "node:http";
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer";
import { Context, Effect, Layer, Redacted, Schema } from "effect";
import { HttpRouter, HttpServerRequest } from "effect/http";
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSecurity,
} from "effect/http-api";
import { portOf } from "./listen.js";
import { manyOrders, rows, sessionOf, user } from "./workloads.js";

const { Struct, Int: int, String: text, Finite: number, Boolean: flag } = Schema;
const Order = Struct({
  id: int,
  status: Schema.Literals(["open", "paid", "sent"]),
  customer: Struct({ id: int, name: text, email: text }),
  items: Schema.Array(Struct({ sku: text, name: text, qty: int, price: number, gift: flag })),
  total: number,
  note: Schema.optionalKey(text),
});
const Row = Struct({
  id: text.check(Schema.isUUID()),
  title: text,
  createdAt: Schema.Date,
  updatedAt: Schema.Date,
  closedAt: Schema.NullOr(Schema.Date),
  score: number,
  owner: Schema.Union([
    Struct({ kind: Schema.Literal("user"), id: int }),
    Struct({ kind: Schema.Literal("team"), slug: text }),
  ]),
});
const shown = {
  params: { id: int },
  query: { page: int, active: flag },
  success: Struct({ id: int, page: int, active: flag, name: text }),
};

class Session extends Context.Service<Session, { id: number }>()("Session") {}
class RequestId extends Context.Service<RequestId, string | undefined>()("RequestId") {}
class Identified extends HttpApiMiddleware.Service<Identified>()("Identified") {}
class SignedIn extends HttpApiMiddleware.Service<SignedIn>()("SignedIn", {
  security: { bearer: HttpApiSecurity.bearer },
  error: HttpApiError.Unauthorized,
}) {}

const api = HttpApi.make("bench").add(
  HttpApiGroup.make("all")
    .add(
      HttpApiEndpoint.get("member", "/members/:id", shown),
      HttpApiEndpoint.get("rows", "/rows", { success: Schema.Array(Row) }),
    )
    // Middleware applies to the endpoints before it.
    .middleware(SignedIn)
    .middleware(Identified)
    .add(
      HttpApiEndpoint.get("user", "/users/:id", shown),
      HttpApiEndpoint.post("echo", "/orders", { payload: Order, success: Order }),
      HttpApiEndpoint.get("list", "/orders", { success: Schema.Array(Order) }),
    ),
);

const identified = Layer.succeed(Identified, (next) =>
  Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ headers }) =>
    Effect.provideService(next, RequestId, headers["x-request-id"]),
  ),
);
const signedIn = Layer.succeed(SignedIn, {
  bearer: (next, { credential }) =>
    Effect.flatMap(
      Effect.promise(() => sessionOf(Redacted.value(credential))),
      (session) =>
        session
          ? Effect.provideService(next, Session, session)
          : Effect.fail(new HttpApiError.Unauthorized()),
    ),
});

const show = ({ params, query }) =>
  Effect.promise(async () => user(params.id, query.page, query.active));
const handlers = HttpApiBuilder.group(api, "all", (group) =>
  group
    .handle("user", show)
    .handle("echo", ({ payload }) => Effect.promise(async () => payload))
    .handle("list", () => Effect.promise(async () => manyOrders))
    .handle("member", show)
    .handle("rows", () => Effect.promise(async () => rows)),
);

export async function serve(): Promise<number> {
  const server = createServer();
  const isListening = once(server, "listening");
  const routes = HttpApiBuilder.layer(api).pipe(
    Layer.provide(handlers),
    Layer.provide([identified, signedIn]),
  );
  HttpRouter.serve(routes, { disableLogger: true, disableListenLog: true }).pipe(
    Layer.provide(NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })),
    Layer.launch,
    Effect.runPromise,
  );
  await isListening;
  return portOf(server);
}
