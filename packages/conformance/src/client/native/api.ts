import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";

const Note = s.object({ text: s.string(), at: s.dateTime() });
const Tagged = s.object({ tags: s.withDefault(s.array(s.string()), ["new"]) });

export const api = {
  echo: e.endpoint(e.post(e.path("echo"), e.json(Note)), e.ok(e.json(Note))),
  text: e.endpoint(e.post(e.path("text"), e.text()), e.ok(e.text())),
  bytes: e.endpoint(e.post(e.path("bytes"), e.bytes()), e.ok(e.bytes())),
  nothing: e.endpoint(e.get(e.path("nothing")), e.noContent()),
  defaults: e.endpoint(e.get(e.path("defaults")), e.ok(e.json(Tagged))),
  form: e.endpoint(
    e.post(e.path("form"), e.multipart({ note: s.string(), file: s.file() })),
    e.ok(e.text()),
  ),
  refused: e.endpoint(e.get(e.path("refused")), e.ok(), { auth: e.bearerAuth("token") }),
  slow: e.endpoint(e.get(e.path("slow")), e.ok()),
  events: e.endpoint(e.get(e.path("events")), e.ok(e.textEvents())),
  lines: e.endpoint(e.get(e.path("lines")), e.ok(e.jsonLines(s.int()))),
  upload: e.endpoint(e.post(e.path("upload"), e.byteChunks()), e.ok()),
};
