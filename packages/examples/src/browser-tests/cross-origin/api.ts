import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";

const protocol = { "sec-websocket-protocol": s.string() };
const texts = e.webSocket({ fromClient: e.text(), fromServer: e.text() });

/** What a page calls on another origin. */
export const api = {
  echo: e.endpoint(e.post(e.path("echo"), e.bytes()), e.ok(e.bytes())),
  download: e.endpoint(e.get(e.path("download")), e.ok(e.bytes())),
  form: e.endpoint(e.post(e.path("form"), e.multipart({ file: s.file() })), e.ok(e.text())),
  session: e.endpoint(
    e.post(e.path("session"), e.text()).addCookies({ sid: s.optional(s.string()) }),
    e.ok(e.text()),
  ),
  count: e.endpoint(e.get(e.path("count")), e.noContent().addHeaders({ "x-count": s.int() })),
  day: e.endpoint(e.post(e.path("day"), e.json(s.dateTime())), e.ok(e.json(s.string()))),
  talk: e.endpoint(e.get(e.path("talk")).addHeaders(protocol), texts.addHeaders(protocol)),
};

/** `day`, as a client that is out of date describes it. */
export const outdated = api.day.mapResponse(() => e.ok(e.json(s.int())));
