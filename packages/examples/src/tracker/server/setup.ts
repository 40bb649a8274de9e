import { defineSetup } from "endpoints-ts/server";
import { api } from "../api/index.js";
import type { Accounts } from "../storage/accounts.js";
import { brokenConstraint, type Database } from "../storage/database.js";
import { roles, tenancy, transactions } from "./guards.js";

/** What runs around the handlers. Its type tells them what their context holds. */
export function setupOf(database: Database, accounts: Accounts) {
  return defineSetup(api, {
    verifiers: {
      async session(sid) {
        const user = await accounts.withCredential("session", sid);
        return user && { ...user, sid };
      },
      token: (token) => accounts.withCredential("token", token),
    },
    groups: { org: { guards: [tenancy(accounts), roles, transactions(database)] } },
    onError(error, { fail }) {
      const constraint = brokenConstraint(error);
      if (constraint === "unique_title") return fail("titleTaken");
      if (constraint === "assignee_is_member") return fail("noAssignee");
      return undefined;
    },
  });
}

export type TrackerSetup = ReturnType<typeof setupOf>;
