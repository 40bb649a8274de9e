import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";

const Search = s.object({ name: s.string(), tag: s.array(s.string()), session: s.string() });
const search = e.path("search", e.segment("name", s.string())).query({ tag: s.array(s.string()) });

/** What a gateway's events could break: escapes, repeated keys, cookies, bytes and streams. */
export const api = {
  search: e.endpoint(e.get(search).addCookies({ session: s.string() }), e.ok(e.json(Search))),
  echo: e.endpoint(e.post(e.path("echo"), e.bytes()), e.ok(e.bytes())),
  upload: e.endpoint(e.post(e.path("upload"), e.multipart({ file: s.file() })), e.ok(e.text())),
  count: e.endpoint(e.post(e.path("count"), e.json(s.int())), e.ok(e.jsonLines(s.int()))),
  login: e.endpoint(
    e.post(e.path("login")),
    e.noContent().addCookies({ session: s.string(), theme: s.string() }),
  ),
};

export const service = implement(api, {
  search: (name, { tag }, { session }) => ({ name, tag, session }),
  echo: (bytes) => bytes,
  upload: async ({ file }) => `${file.name}: ${await file.text()}`,
  count: (to) => Array.from({ length: to }, (_, index) => index + 1),
  login: () => ({ session: { value: "s1" }, theme: { value: "dark" } }),
});
