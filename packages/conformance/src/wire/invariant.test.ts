import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as fp from "endpoints-ts/fp";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import fc from "fast-check";
import { flow, identity } from "fp-ts/lib/function.js";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";

type Change = (text: string) => string;
type Probe = e.Endpoint<[string], [string]>;

const text = e.json(t.string);
const root = e.path("a");
const taking = (request: e.Request<[string]>): Probe => e.endpoint(request, e.ok(text));
const word = e.segment("word", t.string);

/** What shows of a description: its bytes, what its handler gets and what its caller gets. */
async function observe(api: Probe, value: string) {
  const seen: unknown[] = [];
  const serve = inProcessFetch(
    implement(api, (given) => {
      seen.push(given);
      return given;
    }),
  );
  const fetch = async (url: string, init: RequestInit) => {
    const response = await serve(url, init);
    seen.push(url, init.headers, init.body, await response.clone().text());
    return response;
  };
  return [await createClient(api, { baseUrl: "", fetch })(value), seen];
}

/** Two descriptions are equal if no value tells them apart. */
function laws<D>(
  name: string,
  imap: (description: D, f: Change, g: Change) => D,
  start: D,
  probe: (description: D) => Probe,
) {
  const agree = (left: D, right: D) =>
    fc.assert(
      fc.asyncProperty(fc.stringMatching(/^[a-z]{1,5}$/), async (value) => {
        expect(await observe(probe(left), value)).toEqual(await observe(probe(right), value));
      }),
      { seed: 1, numRuns: 5 },
    );
  const mark =
    (sign: string): Change =>
    (value) =>
      value + sign;
  describe(name, () => {
    test("identity", () => agree(imap(start, identity, identity), start));
    test("composition", async () => {
      const [ab, ba, bc, cb] = [mark("1"), mark("2"), mark("3"), mark("4")];
      const stepwise = imap(imap(start, ab, ba), bc, cb);
      await agree(stepwise, imap(start, flow(ab, bc), flow(cb, ba)));
      expect((await observe(probe(stepwise), "x"))[0]).toBe("x4213");
    });
  });
}

laws<e.Segment<[string]>>("Segment", fp.segmentInvariant.imap, word, (it) =>
  taking(e.get(e.path(it))),
);
laws<e.Path<[string]>>("Path", fp.pathInvariant.imap, e.path(word), (it) => taking(e.get(it)));
laws<e.QueryString<[string]>>(
  "QueryString",
  fp.queryStringInvariant.imap,
  e.qs("q", t.string),
  (it) => taking(e.get(root.query(it))),
);
laws<e.Url<[string]>>("Url", fp.urlInvariant.imap, root.query(e.qs("q", t.string)), (it) =>
  taking(e.get(it)),
);
laws<e.Headers<[string]>>("Headers", fp.headersInvariant.imap, e.header("h", t.string), (it) =>
  taking(e.get(root).addHeaders(it)),
);
laws<e.Entity<[string]>>("Entity", fp.entityInvariant.imap, text, (it) => taking(e.post(root, it)));
laws<e.Request<[string]>>("Request", fp.requestInvariant.imap, e.post(root, text), taking);
laws<e.Response<[string]>>("Response", fp.responseInvariant.imap, e.ok(text), (it) =>
  e.endpoint(e.post(root, text), it),
);
