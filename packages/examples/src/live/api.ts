import { assets, endpoint, events, get, html, json, ok, path, webSocket } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

const Name = s.string({ minLength: 1, maxLength: 40 });

const Say = t.type({ text: s.string({ minLength: 1, maxLength: 500 }) }, "Say");
const Said = t.type({ name: Name, text: t.string, at: s.dateTime() }, "Said");
export type Said = t.TypeOf<typeof Said>;

const Activity = t.type(
  { name: Name, did: t.keyof({ joined: null, left: null }), at: s.dateTime() },
  "Activity",
);
export type Activity = t.TypeOf<typeof Activity>;

export const api = {
  page: endpoint(get(path()), ok(html()).addHeaders({ "content-security-policy": t.string })),
  files: assets(path("static")),
  feed: endpoint(get(path("feed")), ok(events(Activity)), { summary: "Who comes and goes" }),
  chat: endpoint(
    get(path("chat").query({ name: Name })),
    webSocket({ fromClient: json(Say), fromServer: json(Said) }),
    { summary: "Talk to everyone who is here" },
  ),
};
