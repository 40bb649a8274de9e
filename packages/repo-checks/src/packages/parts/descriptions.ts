// Whatever a user may export. Each type has to be nameable through a public entry point.
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

export const Item = s.object({
  id: s.int(),
  note: s.optional(s.string()),
  n: s.withDefault(s.int(), 1),
});
export const codecs = {
  extended: s.extend(Item, { at: s.dateTime() }),
  picked: s.pick(Item, "id"),
  partial: s.partial(Item),
  list: s.array(Item),
  record: s.record(t.string, Item),
  map: s.map(t.string, Item),
  option: s.option(Item),
  union: s.union([Item, t.string]),
  tuple: s.tuple([Item, s.bigint()]),
  choice: s.enumeration(["a", "b"]),
  mapped: s.xmap(s.int(), String, Number),
};

export const id = e.segment("id", s.int());
export const url = e.path("items", id).query({ page: s.withDefault(s.int(), 1) });
export const query = e.qs("q", t.string).and({ tag: t.array(t.string) });
export const headers = e.headers({ etag: s.optional(t.string) });
export const request = e.post(url, e.json(Item)).addCookies({ session: t.string });
export const entities = [
  e.json(Item).orElse(e.form({ id: s.int() })),
  e.multipart({ file: s.file() }),
  e.multipartStream({ file: s.file(), id: s.int() }),
  e.events(Item),
  e.jsonLines(Item),
  e.byteChunks(),
  e.html(),
  e.raw(),
] as const;
export const responses = [
  e.ok(e.json(Item)).addHeaders(headers).addCookies({ session: t.string }),
  e.oneOf(e.ok(e.json(Item)), e.redirect(303), e.response("4XX", e.text())),
  e.wheneverFound(e.ok(e.json(Item))),
  e.notFound().orElse(e.noContent()),
] as const;
export const schemes = [
  e.basicAuth("basic"),
  e.openIdConnectAuth("oidc", { url: "/" }),
  e.anonymous,
];
export const errors = e.problemDetails();

export const api = {
  show: e.endpoint(e.get(url), responses[1], { auth: e.bearerAuth("token") }),
  upload: e.endpoint(e.post(e.path("upload"), entities[2]), responses[0]),
  chat: e.endpoint(
    e.get(e.path("chat")),
    e.webSocket({ fromClient: e.text(), fromServer: e.json(Item) }),
  ),
  files: e.assets(e.path("files")),
  rpc: e.multiplexed(e.path("rpc"), { add: { request: Item, response: e.noContent() } }),
};

export const paged = <C extends t.Mixed>(name: string, item: C) =>
  e.endpoint(
    e.get(e.path(name).query({ after: s.optional(t.string) })),
    e.ok(e.json(t.array(item))),
  );

export const crud = <C extends t.Mixed>(name: string, item: C) => ({
  show: e.endpoint(e.get(e.path(name, id)), e.wheneverFound(e.ok(e.json(item)))),
  add: e.endpoint(
    e.post(e.path(name), e.json(item)),
    e.oneOf(e.created(e.json(item)), e.conflict()),
  ),
  watch: e.endpoint(e.get(e.path(name, "feed")), e.ok(e.events(item))),
});
export const page = <C extends t.Mixed>(item: C) =>
  s.object({ items: s.array(item), next: s.optional(item) });
export const search = <F extends e.Fields>(fields: F) => e.get(e.path("search").query(fields));
export const orGone = <T extends e.Slots>(found: e.ResponseLike<T>) => e.gone().orElse(found);
export const guarded = <A extends e.Api>(api: A) => e.group({ auth: e.bearerAuth("token") }, api);
export const traced = <F extends e.Fields>(fields: F) => e.get(e.path()).addHeaders(fields);
export const submit = <F extends e.Fields>(fields: F) => e.post(e.path(), e.form(fields));
