import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import {
  type Context,
  defineSetup,
  type Fail,
  guard,
  type Handler,
  type Handlers,
  implement,
  type MiddlewareContext,
  middleware,
  type Setup,
} from "endpoints-ts/server";
import { expectTypeOf, test } from "vitest";

interface User {
  name: string;
}

const failures = { denied: e.forbidden(e.json(s.object({ needs: s.string() }))) };
const org = e.path("orgs", { org: s.string() });
const tenants = e.group(
  { prefix: org, auth: e.bearerAuth("token"), failures },
  {
    show: e.endpoint(e.get(e.path("issues", { id: s.int() })), e.ok(e.text()), {
      failures: { missing: e.notFound() },
    }),
    admin: { purge: e.endpoint(e.del(e.path("issues")), e.noContent()) },
  },
);
const api = { health: e.endpoint(e.get(e.path("health")), e.ok()), tenants };

const verifiers = { token: (name: string): User => ({ name }) };
const tenancy = guard(({ principal, params }: { principal: User; params: { org: string } }, next) =>
  next({ tenant: { org: params.org, by: principal.name } }),
);
const roles = guard(
  ({ tenant, fail }: { tenant: { by: string }; fail: Fail<typeof failures> }, next) =>
    tenant.by ? next({ role: "admin" as const }) : fail("denied", { needs: "admin" }),
);
const requestId = middleware((_, next) => next({ requestId: "r" }));
const plain = { show: () => "", admin: { purge: () => {} } };

test("a handler sees its params, its failures, and what guards and middleware added", () => {
  implement(
    tenants,
    { verifiers, middleware: [requestId], guards: [tenancy, roles] },
    {
      show: (params, context) => {
        expectTypeOf(params).toEqualTypeOf<{ org: string; id: number }>();
        expectTypeOf(context.params).toEqualTypeOf<{ org: string; id: number }>();
        expectTypeOf(context.principal).toEqualTypeOf<User>();
        expectTypeOf(context.tenant).toEqualTypeOf<{ org: string; by: string }>();
        expectTypeOf(context.role).toEqualTypeOf<"admin">();
        expectTypeOf(context.requestId).toEqualTypeOf<string>();
        return params.id ? context.fail("missing") : context.fail("denied", { needs: "x" });
      },
      admin: {
        purge: (_, { fail }) => {
          // @ts-expect-error it is another endpoint's
          fail("missing");
          // @ts-expect-error the value is missing
          fail("denied");
          // @ts-expect-error the value does not fit
          fail("denied", { needs: 1 });
        },
      },
    },
  );
});

test("the context of an endpoint with no names and no failures is as it was", () => {
  implement(api.health, (context) => {
    expectTypeOf(context).toEqualTypeOf<Context<undefined>>();
  });
});

test("a guard gets the principal of a verifier that is written inline", () => {
  implement(
    tenants,
    { verifiers: { token: (name) => ({ name }) }, guards: [tenancy, roles] },
    {
      ...plain,
      show: (_, { principal, role }) => {
        expectTypeOf(principal).toEqualTypeOf<{ name: string }>();
        return role;
      },
    },
  );
  const grouped = { show: { guards: [tenancy] } };
  implement(tenants, { verifiers: { token: (name) => ({ name }) }, groups: grouped }, plain);
  // @ts-expect-error the principal is of another type
  implement(tenants, { verifiers: { token: (name) => name.length }, guards: [tenancy] }, plain);
});

test("a guard does not compile where its needs are not met", () => {
  // @ts-expect-error there is no principal and no org
  implement(api.health, { guards: [tenancy] }, () => {});
  // @ts-expect-error the tenant comes too late
  implement(tenants, { verifiers, guards: [roles, tenancy] }, plain);
  // @ts-expect-error the principal is of another type
  implement(tenants, { verifiers: { token: () => 1 }, guards: [tenancy] }, plain);
  const byId = guard((_: { params: { id: number } }, next) => next());
  // @ts-expect-error purge has no id
  implement(tenants, { verifiers, guards: [byId] }, plain);
  implement(tenants, { verifiers, groups: { show: { guards: [byId] } } }, plain);
  const finding = guard((_: { fail: (name: "missing") => never }, next) => next());
  // @ts-expect-error purge does not declare it
  implement(tenants, { verifiers, guards: [finding] }, plain);
  implement(tenants, { verifiers, groups: { show: { guards: [finding] } } }, plain);
  const optional = e.endpoint(e.get(org), e.ok(), { auth: [e.bearerAuth("token"), e.anonymous] });
  // @ts-expect-error the principal may be absent
  implement(optional, { verifiers, guards: [tenancy] }, () => {});
});

test("a guard may need the whole context, or a value of middleware, or nothing", () => {
  const whole = guard((context: Context<User> & { requestId: string; extra?: 1 }, next) =>
    next({ name: context.operation.name }),
  );
  implement(tenants, { verifiers, middleware: [requestId], guards: [whole] }, plain);
  // @ts-expect-error nothing gives requestId
  implement(tenants, { verifiers, guards: [whole] }, plain);
  implement(api.health, { guards: [({ url }, next) => next({ url2: url })] }, ({ url2 }) => {
    expectTypeOf(url2).toEqualTypeOf<string>();
  });
});

test("where the order of guards is unknown, none may rely on another", () => {
  const alone = [tenancy];
  implement(tenants.show, { verifiers, guards: alone }, (_, { tenant }) => tenant.org);
  const both = [tenancy, roles];
  // @ts-expect-error an array does not say which is first
  implement(tenants, { verifiers, guards: both }, plain);
});

test("a part in a file of its own sees the guards of its groups, and no others", () => {
  const groups = {
    tenants: { guards: [tenancy], groups: { admin: { guards: [roles] } } },
  } as const;
  const setup = defineSetup(api, { verifiers, middleware: [requestId], groups });
  const admin: Handlers<typeof api.tenants.admin, typeof setup> = {
    purge: (_, { tenant, role, requestId }) => void [tenant.org, role, requestId],
  };
  const show: Handler<typeof api.tenants.show, typeof setup> = (_, context) => {
    expectTypeOf(context).not.toHaveProperty("role");
    return context.tenant.org;
  };
  implement(api, setup, { health: () => {}, tenants: { show, admin } });

  const written = {
    verifiers,
    groups: { tenants: { guards: [tenancy, roles] } },
  } satisfies Setup<typeof api>;
  const indexed: Handlers<typeof api, typeof written>["tenants"]["admin"] = {
    purge: (_, { role }) => void role,
  };
  implement(api, written, { health: () => {}, tenants: { show, admin: indexed } as never });
});

test("a verifier may fail as every endpoint of its scheme may, and onError as any may", () => {
  implement(
    api,
    {
      verifiers: {
        token: (name, { fail }) => {
          // @ts-expect-error only one endpoint declares it
          if (name === "x") return fail("missing");
          return name ? { name } : fail("denied", { needs: "a name" });
        },
      },
      onError: (error, { fail }) => {
        // @ts-expect-error none declares it
        if (error === 1) return fail("other");
        return error ? fail("missing") : undefined;
      },
    },
    {
      health: () => {},
      tenants: { ...plain, show: (_, { principal }) => principal.name },
    },
  );
});

test("middleware says which failures it throws", () => {
  const closed = middleware(
    ({ fail }: MiddlewareContext & { fail: Fail<typeof failures> }, next) =>
      Date.now() ? next({ open: true }) : fail("denied", { needs: "time" }),
  );
  implement(tenants.show, { verifiers, middleware: [closed] }, (_, { open }) => `${open}`);
  // @ts-expect-error health does not declare it
  implement(api.health, { middleware: [closed] }, () => {});
  // @ts-expect-error fail is not annotated
  middleware(({ fail }) => fail("denied"));
});

test("values of middleware named params or fail keep their own types", () => {
  const own = middleware((_, next) => next({ params: 1, fail: "no" }));
  implement(tenants.show, { verifiers, middleware: [own] }, (_, { params, fail }) => {
    expectTypeOf([params, fail] as const).toEqualTypeOf<readonly [number, string]>();
    return "";
  });
});
