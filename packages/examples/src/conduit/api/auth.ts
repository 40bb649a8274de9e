import { anonymous, customAuth } from "endpoints-ts";

export const token = customAuth("Token", {
  scheme: "Token",
  realm: "Conduit",
  description: "The token that registering or logging in returns.",
});

/** Anyone may call. With a token, `following` and `favorited` speak of its owner. */
export const optionalToken = [token, anonymous] as const;
