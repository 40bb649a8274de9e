import { bearerAuth, endpoint, get, json, ok, path, text } from "endpoints-ts";
import * as s from "endpoints-ts/schema";

export const account = {
  me: endpoint(get(path("me")), ok(text()), { auth: bearerAuth("session") }),
  visits: endpoint(get(path("visits")), ok(json(s.int()))),
  theme: endpoint(get(path("theme")), ok(text())),
  moved: endpoint(get(path("moved")), ok(text())),
  gone: endpoint(get(path("gone")), ok(text())),
  broken: endpoint(get(path("broken")), ok(text())),
};
