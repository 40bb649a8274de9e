import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle, OUR_CLIENT } from "./bundle.js";
import { ROOT } from "./workspace.js";

const scriptOf = (program: string): string =>
  bundle(program, join(ROOT, "packages/bench"), join(ROOT, "tsconfig.base.json"));

const PAGED = `import { endpoint, get, json, ok, paged, path } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { link } from "endpoints-ts/headers";
import * as s from "endpoints-ts/schema";
const ids = s.styled(s.array(s.int()), { style: "pipeDelimited" });
const url = path("books").query({ ids, made: s.bracketed(s.object({ gte: s.int() })) });
const list = paged(endpoint(get(url), ok(json(s.array(s.string()))).addHeaders({ link: link() })), { link: true });
(async () => {
  const all = [];
  for await (const item of createClient(list, { baseUrl: "/api" }).items({ ids: [1, 2], made: { gte: 3 } })) all.push(item);
  return all;
})().then(resolve, reject);`;

/** Text from the code of paging, of the table of styles, and of brackets. */
const MARKS = ["pages would never end", "the matrix style", "brackets in pairs"];

test("a page carries paging and styles only if it names them", () => {
  const queries = 'import { createQueries } from "endpoints-ts/query"; console.log(createQueries);';
  const carried = (script: string) => MARKS.filter((mark) => script.includes(mark));
  expect(carried(scriptOf(OUR_CLIENT + queries))).toEqual([]);
  expect(carried(scriptOf(PAGED))).toEqual(MARKS);
});

test("a bundle writes styles and follows links", async () => {
  // Each page has one item, which is the URL that it was asked for by.
  const fetch = async (url: string) =>
    Response.json([url], { headers: url.includes("ids") ? { link: "<?page=2>; rel=next" } : {} });
  const platform = {
    Blob,
    Headers,
    TextDecoder,
    TextEncoder,
    URL,
    Uint8Array,
    clearTimeout,
    fetch,
  };
  const location = { href: "http://127.0.0.1/shop/" };
  const items = await new Promise((resolve, reject) =>
    runInNewContext(scriptOf(PAGED), {
      ...platform,
      AbortController,
      structuredClone,
      location,
      resolve,
      reject,
    }),
  );
  expect(items).toEqual([
    "/api/books?ids=1%7C2&made%5Bgte%5D=3",
    "http://127.0.0.1/api/books?page=2",
  ]);
});
