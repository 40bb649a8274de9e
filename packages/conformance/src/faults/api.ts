import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";

const id = e.segment("id", s.int());
const Item = s.object({ id: s.int(), text: s.string() });
const Usage = s.object({ served: s.int(), bytes: s.int(), descriptors: s.int() });

/** What the servers of the fault run answer. */
export const api = {
  read: e.endpoint(e.get(e.path("items", id).query({ size: s.int() })), e.ok(e.json(Item))),
  write: e.endpoint(e.put(e.path("items"), e.json(Item)), e.ok(e.json(Item))),
  /** Not idempotent: each run adds a line to the ledger. */
  order: e.endpoint(e.post(e.path("orders", id)), e.noContent()),
  /** Answers only once its caller has gone. */
  wait: e.endpoint(e.get(e.path("wait")), e.noContent()),
  list: e.endpoint(
    e.get(e.path("list").query({ size: s.int(), count: s.int() })),
    e.ok(e.jsonLines(Item)),
  ),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int()))),
  broken: e.endpoint(e.get(e.path("broken")), e.ok(e.jsonLines(s.int()))),
  upload: e.endpoint(
    e.post(e.path("upload"), e.multipart({ file: s.file() })),
    e.ok(e.json(s.int())),
  ),
  usage: e.endpoint(e.get(e.path("usage")), e.ok(e.json(Usage))),
};
