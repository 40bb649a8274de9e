import type { Handlers, Setup } from "endpoints-ts/server";
import type { Api } from "../api/index.js";
import type { Tokens } from "../security/tokens.js";
import type { UserStore } from "../storage/users.js";

/** The one place where a token is checked. The account becomes `context.principal`. */
export const setupOf = (users: UserStore, tokens: Tokens) =>
  ({
    verifiers: {
      Token: async (token) => {
        const id = await tokens.ownerOf(token);
        return id === undefined ? undefined : users.byId(id);
      },
    },
  }) satisfies Setup<Api>;

/** The handlers of one part of the API. */
export type HandlersOf<Part extends keyof Api> = Handlers<Api[Part], ReturnType<typeof setupOf>>;
