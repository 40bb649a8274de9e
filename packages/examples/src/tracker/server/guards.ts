import { type Context, type Fail, type Guard, guard } from "endpoints-ts/server";
import type { accessFailures } from "../api/access.js";
import type { Accounts, Membership, User } from "../storage/accounts.js";
import type { Database } from "../storage/database.js";
import { type Transaction, tenantTransaction } from "../storage/transaction.js";

type Refuses = { fail: Fail<typeof accessFailures> };
type Caller = Refuses & { principal: User; params: { org: string } };
type Tenant = { tenant: Membership };

/** Finds the caller's place in the organisation. Another's looks like one that does not exist. */
export function tenancy(accounts: Accounts): Guard<Caller, Tenant> {
  return guard(async ({ principal, params, fail }: Caller, next) => {
    const memberships = await accounts.membershipsOf(principal);
    return next({ tenant: memberships.find(({ slug }) => slug === params.org) ?? fail("noOrg") });
  });
}

/** Holds the caller to the endpoint's `meta.role`. */
export const roles = guard(({ tenant, operation, fail }: Context & Tenant & Refuses, next) =>
  operation.meta.role === "admin" && tenant.role !== "admin"
    ? fail("denied", { needs: "admin" })
    : next(),
);

/**
 * Gives each request one transaction, which any failure rolls back. Guards run before the body is
 * read, so it begins on first use: a slow upload must not hold a connection.
 */
export function transactions(
  database: Database,
): Guard<Tenant, { transaction: () => Promise<Transaction> }> {
  return guard(async ({ tenant }: Tenant, next) => {
    const { open, end } = tenantTransaction(database, tenant.orgId);
    const reply = await next({ transaction: open });
    await end(reply.error === undefined ? "commit" : "rollback");
    return reply;
  });
}
