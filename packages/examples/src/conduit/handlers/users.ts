import { errorsOf } from "../api/errors.js";
import { hashPassword, passwordMatches } from "../security/passwords.js";
import type { Tokens } from "../security/tokens.js";
import { Taken } from "../storage/database.js";
import type { Account, UserStore } from "../storage/users.js";
import { taken } from "./failures.js";
import type { HandlersOf } from "./setup.js";

export function userHandlers(users: UserStore, tokens: Tokens): HandlersOf<"users"> {
  // The id and the password hash stay behind: only described fields are sent.
  const withToken = async (account: Account) => ({
    user: { ...account, token: await tokens.issue(account.id) },
  });

  return {
    async register({ user: { password, ...user } }) {
      const account = await users.add({ ...user, passwordHash: await hashPassword(password) });
      if (account instanceof Taken) return taken(account);
      return { status: 201, body: await withToken(account) };
    },

    async login({ user: { email, password } }) {
      const account = await users.byEmail(email);
      const matches = await passwordMatches(password, account?.passwordHash);
      if (!account || !matches) return { status: 401, body: errorsOf(["credentials", "invalid"]) };
      return { status: 200, body: await withToken(account) };
    },

    current: ({ principal }) => withToken(principal),

    async update({ user: { password, ...changes } }, { principal }) {
      const passwordHash = password === undefined ? undefined : await hashPassword(password);
      const account = await users.update(principal.id, { ...changes, passwordHash });
      if (account instanceof Taken) return taken(account);
      return { status: 200, body: await withToken(account) };
    },
  };
}
