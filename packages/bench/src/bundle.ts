import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Table } from "./table.js";
import { PEERS } from "./workspace.js";

const DESCRIPTION = `import * as t from "io-ts";
import { endpoint, get, json, ok, path, segment } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
const show = endpoint(get(path("books", segment("id", s.int()))), ok(json(t.type({ id: s.int(), title: t.string }))));`;

/** One endpoint, and a client that checks its answer. */
export const OUR_CLIENT: string = `${DESCRIPTION}
import { createClient } from "endpoints-ts/client";
createClient({ show }, { baseUrl: "/api" }).show(1).then(console.log);`;

const OUR_ZOD_CLIENT = `import "endpoints-ts/schema/standard";
import * as z from "zod/mini";
import { endpoint, get, json, ok, path } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
const show = endpoint(get(path("books", { id: z.int() })), ok(json(z.object({ id: z.int(), title: z.string() }))));
createClient({ show }, { baseUrl: "/api" }).show({ id: 1 }).then(console.log);`;

const PROGRAMS = {
  "io-ts alone": `import * as t from "io-ts";
console.log(t.type({ id: t.number, title: t.string }).decode(JSON.parse(name)));`,
  "io-ts, our checking engine and the description": `${DESCRIPTION}
import { decodeJson, outlineOf } from "endpoints-ts/schema/shape";
console.log(show, decodeJson, outlineOf);`,
  "endpoints-ts: those and the client": OUR_CLIENT,
  "endpoints-ts, zod/mini": OUR_ZOD_CLIENT,
  "oRPC, zod/mini": `import * as z from "zod/mini";
import { createORPCClient } from "@orpc/client";
import { oc } from "@orpc/contract";
import { ResponseValidationPlugin } from "@orpc/contract/plugins";
import { OpenAPILink } from "@orpc/openapi-client/fetch";
const contract = { show: oc.route({ method: "GET", path: "/books/{id}" })
  .input(z.object({ id: z.int() })).output(z.object({ id: z.int(), title: z.string() })) };
const link = new OpenAPILink(contract, { url: "/api", plugins: [new ResponseValidationPlugin(contract)] });
createORPCClient(link).show({ id: 1 }).then(console.log);`,
  "ts-rest, zod 3": `import * as z from "zod3";
import { initClient, initContract } from "@ts-rest/core";
const contract = initContract().router({ show: { method: "GET", path: "/books/:id",
  responses: { 200: z.object({ id: z.number().int(), title: z.string() }) } } });
initClient(contract, { baseUrl: "/api", validateResponse: true }).show({ params: { id: 1 } }).then(console.log);`,
};

/** A program as one minified browser script. */
export function bundle(contents: string, resolveDir: string, tsconfig?: string): string {
  const alias: Record<string, string> = contents.includes("zod3") ? { zod: "zod3" } : {};
  const resolution = tsconfig ? { tsconfig } : { tsconfigRaw: "{}" };
  const options = { bundle: true, minify: true, write: false, absWorkingDir: resolveDir, alias };
  const { outputFiles } = buildSync({
    ...options,
    ...resolution,
    format: "esm",
    stdin: { contents, resolveDir },
  });
  return outputFiles?.[0]?.text ?? "";
}

export const gzippedSize = (script: string): number => gzipSync(script, { level: 9 }).length;

export function bundleTable(): Table {
  const rows = Object.entries(PROGRAMS).map(([name, program]) => [
    name,
    (gzippedSize(bundle(program, PEERS)) / 1000).toFixed(1),
  ]);
  return { title: "Browser bundle", columns: ["kB gzipped"], rows };
}
