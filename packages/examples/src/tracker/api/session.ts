import {
  del,
  empty,
  endpoint,
  get,
  group,
  json,
  noContent,
  ok,
  path,
  post,
  unauthorized,
} from "endpoints-ts";
import { z } from "zod";
import { session, token } from "./access.js";
import { Account, Login } from "./schemas.js";

const setsCookie = noContent().addCookies({ sid: z.string() });

export const sessionApi = group(
  { prefix: "session", tags: ["Session"] },
  {
    logIn: endpoint(post(path(), json(Login)), setsCookie, {
      summary: "Log in",
      failures: {
        badLogin: unauthorized(empty(), { description: "The email or the password is wrong" }),
      },
    }),
    show: endpoint(get(path()), ok(json(Account)), {
      summary: "Show the caller and their organisations",
      auth: [session, token],
    }),
    logOut: endpoint(del(path()), setsCookie, { summary: "Log out", auth: session }),
  },
);
