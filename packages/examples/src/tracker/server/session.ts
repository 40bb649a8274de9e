import type { Handlers } from "endpoints-ts/server";
import type { api } from "../api/index.js";
import { type Accounts, LIFETIME } from "../storage/accounts.js";
import type { TrackerSetup } from "./setup.js";

export function sessionHandlers(accounts: Accounts): Handlers<typeof api.session, TrackerSetup> {
  return {
    async logIn({ email, password }, { fail }) {
      const user = (await accounts.withPassword(email, password)) ?? fail("badLogin");
      const value = await accounts.grant("session", user.id);
      return {
        sid: { value, path: "/", maxAge: LIFETIME, httpOnly: true, secure: true, sameSite: "lax" },
      };
    },

    async show({ principal }) {
      return { name: principal.name, orgs: await accounts.membershipsOf(principal) };
    },

    async logOut({ principal }) {
      await accounts.revoke(principal.sid);
      return { sid: { clear: true, path: "/" } };
    },
  };
}
