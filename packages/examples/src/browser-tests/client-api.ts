import {
  byteChunks,
  endpoint,
  get,
  json,
  jsonLines,
  multipart,
  noContent,
  ok,
  path,
  post,
  redirect,
  segment,
  wheneverFound,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";

const cookies = { session: s.optional(s.string()), theme: s.optional(s.string()) };

/** What the page calls. */
export const api = {
  show: endpoint(
    get(path("notes", segment("id", s.int({ minimum: 1 })))),
    wheneverFound(ok(json(s.object({ at: s.dateTime(), views: s.bigint() })))),
  ),
  slow: endpoint(get(path("slow")), noContent()),
  moved: endpoint(get(path("moved")), redirect(302)),
  logIn: endpoint(post(path("session")), noContent().addCookies(cookies)),
  logOut: endpoint(post(path("session", "end")), noContent().addCookies(cookies)),
  whoAmI: endpoint(get(path("session")).addCookies(cookies), ok(json(s.object(cookies)))),
  upload: endpoint(
    post(
      path("files"),
      multipart({ file: s.file(), tags: s.array(s.string()), meta: s.object({ pages: s.int() }) }),
    ),
    ok(
      json(
        s.object({
          name: s.string(),
          type: s.string(),
          bytes: s.array(s.int()),
          tags: s.array(s.string()),
          pages: s.int(),
        }),
      ),
    ),
  ),
  ticks: endpoint(get(path("ticks")), ok(jsonLines(s.object({ n: s.int(), text: s.string() })))),
  pour: endpoint(post(path("pour"), byteChunks()), noContent()),
};
