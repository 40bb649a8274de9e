import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

const texts = e.webSocket({ fromClient: e.text(), fromServer: e.text() });

/** What a browser does differently from Node. */
export const api = {
  echo: e.endpoint(
    e.get(e.path("echo")),
    e.webSocket({ fromClient: e.bytes(), fromServer: e.bytes() }),
  ),
  room: e.endpoint(e.get(e.path("rooms", e.segment("id", s.int()))), e.wheneverFound(texts), {
    auth: [e.apiKeyAuth("session", { in: "cookie", key: "sid" }), e.bearerAuth("token")],
  }),
  flood: e.endpoint(e.get(e.path("flood")), texts),
  upload: e.endpoint(e.post(e.path("upload"), e.textChunks()), e.noContent()),
};

/** `flood`, as a client that is out of date describes it. */
export const outdated = api.flood.mapResponse(() =>
  e.webSocket({ fromClient: e.text(), fromServer: e.json(t.number) }),
);
