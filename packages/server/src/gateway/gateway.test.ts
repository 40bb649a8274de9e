import { bearerAuth, endpoint, get, json, ok, path, post, text } from "@endpoints-ts/core";
import { operationOf } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import { implement } from "../index.js";
import { inProcessFetch } from "../web/index.js";
import { withGateway } from "./index.js";

const auth = bearerAuth("token");
const api = {
  show: endpoint(get(path("books", { id: s.string() })), ok(text()), { auth }),
  dump: endpoint(get(path("books", "dump")), ok(text())),
};
const service = implement(
  api,
  { verifiers: { token: (name: string) => name } },
  {
    show: ({ id }, { principal }) => `${id} for ${principal}`,
    dump: () => "everything",
  },
);
const batch = endpoint(
  post(path("batch"), json(s.array(s.string()))),
  ok(json(s.array(s.string()))),
);
const show = operationOf(api.show, ["show"]);
const both = withGateway(service, { batch }, (forward) => ({
  batch: (urls, context) => {
    const init = { headers: { authorization: "Bearer somebody-else" } };
    return Promise.all(
      urls.map((url) => forward(context, show, url, init).then((answer) => answer.text(), String)),
    );
  },
}));

async function send(urls: string[], options = {}): Promise<unknown> {
  const headers = { authorization: "Bearer ada", "content-type": "application/json" };
  const init = { method: "POST", headers, body: JSON.stringify(urls) };
  return (await inProcessFetch(both, { basePath: "/v1", ...options })("/v1/batch", init)).json();
}

test("a forwarded request is the caller's own", async () => {
  expect(await send(["/books/1", "/books/2"])).toEqual(["1 for ada", "2 for ada"]);
  expect(await send(["/books/1"], { principal: "given" })).toEqual(["1 for given"]);
});

test("a path that leads to another operation, or out of the service, is refused", async () => {
  const urls = ["/books/dump", "/books/1/../dump", "/../v2/books/1", "/nowhere"];
  expect(await send(urls)).toEqual(urls.map(() => "Error: the path is not that of show"));
});
