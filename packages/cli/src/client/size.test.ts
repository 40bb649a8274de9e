import { gzipSync } from "node:zlib";
import * as e from "@endpoints-ts/core";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import { describe, expect, test } from "vitest";
import { api as conduit } from "../../../examples/src/conduit/api/index.js";
import { camelCase } from "../import/names.js";
import { esbuild, vite } from "../testing/bundlers.js";
import { api as everyKind } from "../testing/every-kind.js";
import { api as paged } from "../testing/paged-api.js";
import { temporaryProject } from "../testing/run.js";
import { api as zodApi } from "../testing/zod-api.js";
import { clientSource } from "./source.js";

const { write } = temporaryProject();

/** Five endpoints, with types of their own. */
function resource(name: string): e.Api {
  const fields = { title: s.string(), [`${name}Count`]: s.int() };
  const Item = s.annotate(s.object({ id: s.int(), ...fields }), { name });
  const one = e.path(name, e.segment("id", s.int()));
  const body = e.json(s.object(fields));
  const all = e.path(name).query({ after: s.optional(s.dateTime()) });
  return {
    list: e.endpoint(e.get(all), e.ok(e.json(s.array(Item)))),
    show: e.endpoint(e.get(one), e.ok(e.json(Item))),
    add: e.endpoint(e.post(e.path(name), body), e.created(e.json(Item))),
    edit: e.endpoint(e.put(one, body), e.ok(e.json(Item))),
    remove: e.endpoint(e.del(one), e.noContent(), { auth: e.bearerAuth("token") }),
  };
}

const names = Array.from({ length: 60 }, (_, index) => `things${index}`);
const large = Object.fromEntries(names.map((name) => [name, resource(name)]));

function page(name: string, api: e.Api, program: string): string {
  write(`${name}.ts`, clientSource({ api, file: name, exports: {} }).source);
  return write(`${name}-page.ts`, program);
}

const oneOf300 = page(
  "large",
  large,
  `import { connect, things7Show } from "./large.js";
  things7Show(connect({ baseUrl: "/api" }), 1).then(console.log);`,
);
const functions = ["connect", ...operationsOf(conduit).map(({ name }) => camelCase(name))];
const wholeConduit = page(
  "conduit",
  conduit,
  `import { ${functions} } from "./conduit.js"; console.log(${functions});`,
);

const allKinds = page(
  "kinds",
  { everyKind, zodApi, paged },
  'import * as sdk from "./kinds.js"; console.log(sdk);',
);

describe.each(Object.entries({ esbuild, vite }))("with %s", (_, bundle) => {
  test.each([
    ["one endpoint of 300", 10_000, oneOf300],
    ["all of Conduit", 14_800, wholeConduit],
  ])("%s takes under %d bytes gzipped", async (_, budget, file) => {
    const script = await bundle(file);
    expect(script).toContain("baseUrl must be");
    expect(script).not.toMatch(/"endpoints-ts\/|things8/);
    expect(gzipSync(script, { level: 9 }).length).toBeLessThan(budget);
  });

  test("no kind of endpoint brings io-ts, zod or generated code", async () => {
    const script = await bundle(allKinds);
    expect(script).toContain("levels of brackets");
    expect(script).not.toMatch(/"endpoints-ts\/|asDecoder|ZodError|\beval\(|new Function/);
  });
});
