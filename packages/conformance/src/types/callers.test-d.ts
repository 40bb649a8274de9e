import * as e from "endpoints-ts";
import {
  attempt,
  ClientError,
  createClient,
  createTaskClient,
  type ErrorOf,
  urlOf,
} from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { expectTypeOf, test } from "vitest";

const issue = e.path("issues", { id: s.int() });
const api = e.group(
  {
    prefix: e.path("orgs", { org: s.string() }),
    failures: { denied: e.forbidden(e.json(s.object({ since: s.dateTime() }))) },
  },
  {
    show: e.endpoint(e.get(issue), e.ok(e.json(s.string())), {
      failures: { missing: e.notFound() },
    }),
    remove: e.endpoint(e.del(issue), e.noContent()),
  },
);
const client = createClient(api, { baseUrl: "/" });
const params = { org: "acme", id: 7 };

test("named segments are one argument", () => {
  urlOf(api.show, params);
  // @ts-expect-error the group's segment is missing
  client.show({ id: 7 });
  // @ts-expect-error the ids are swapped
  client.show({ org: 7, id: "acme" });
  // @ts-expect-error a name is misspelt
  urlOf(api.show, { org: "acme", ID: 7 });
});

test("attempt narrows on ok, and then on the failure's name", async () => {
  const result = await attempt(client.show(params));
  if (result.ok) return expectTypeOf(result.value).toEqualTypeOf<string>();
  const { failure } = result.error;
  expectTypeOf(failure?.name).toEqualTypeOf<"denied" | "missing" | undefined>();
  if (failure?.name !== "denied") return;
  expectTypeOf(failure.status).toEqualTypeOf<403>();
  expectTypeOf(failure.value.since).toEqualTypeOf<Date>();
});

test("an endpoint has its groups' failures, and not its neighbours'", () => {
  type Names = NonNullable<ErrorOf<typeof api.remove>["failure"]>["name"];
  expectTypeOf<Names>().toEqualTypeOf<"denied">();
  expectTypeOf<ErrorOf<typeof api.show>>().toExtend<ClientError>();
});

test("a task's Left is typed", async () => {
  const result = await createTaskClient(api, { baseUrl: "/" }).show(params)();
  if (result._tag === "Left") expectTypeOf(result.left).toEqualTypeOf<ErrorOf<typeof api.show>>();
});

test("instanceof narrows with no any, to a subclass too", () => {
  class Special extends ClientError {
    readonly extra: number = 1;
  }
  const error: unknown = undefined;
  if (error instanceof ClientError)
    expectTypeOf(error.failure).toEqualTypeOf<e.Failure | undefined>();
  if (error instanceof Special) expectTypeOf(error.extra).toEqualTypeOf<number>();
});
