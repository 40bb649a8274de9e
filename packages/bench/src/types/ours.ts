import { calls, draft, groupOf, item, lines, schemas, tree, zodSchemas } from "./workload.js";

const ioTsSchemas = (object: string): string => schemas(object, "t.array", (type) => `t.${type}`);

export const schemasAlone = (): string => `import * as t from "io-ts";
${ioTsSchemas("t.type")}
${lines(
  (n) => `export const item${n}: t.TypeOf<typeof Item${n}> = ${item(n)};
export const draft${n}: t.TypeOf<typeof Draft${n}> = ${draft(n)};`,
)}`;

/**
 * The same API with three named ids in each path, the first from a group's prefix. `idOf` names
 * the last, which costs less where resources share its name.
 */
export const namedProgram = (
  idOf: (resource: number) => string,
): string => `import * as t from "io-ts";
import * as s from "endpoints-ts/schema";
import { conflict, created, del, endpoint, get, group, json, ok, oneOf, path, post, put, wheneverFound }
  from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { createClient } from "endpoints-ts/client";
${ioTsSchemas("s.object")}
const project = path("projects", { project: s.string() });
const api = group({ prefix: path("orgs", { org: s.string() }) }, ${tree((n) => {
  const one = (action: string): string =>
    `path(project, "r${n}", { ${idOf(n)}: s.int() }, "${action}")`;
  const query = `{ page: s.withDefault(s.int(), 1), q${n}: s.optional(t.string) }`;
  return {
    list: `endpoint(get(${one("list")}.query(${query})), ok(json(t.array(Item${n}))))`,
    show: `endpoint(get(${one("show")}), wheneverFound(ok(json(Item${n}))))`,
    add: `endpoint(post(${one("add")}, json(Draft${n})), oneOf(created(json(Item${n})), conflict(json(t.string))))`,
    update: `endpoint(put(${one("update")}, json(Draft${n})), ok(json(Item${n})))`,
    remove: `endpoint(del(${one("remove")}), ok(json(Item${n})))`,
  };
})});
export const service = implement(api, ${tree((n) => ({
  list: `(_, { page }) => [{ ...${item(n)}, id: page }]`,
  show: `({ ${idOf(n)}: id }) => ({ ...${item(n)}, id })`,
  add: `async (_, draft) => ({ status: 201, body: { ...${item(n)}, ...draft } })`,
  update: `async ({ ${idOf(n)}: id }, draft) => ({ ...${item(n)}, ...draft, id })`,
  remove: `({ ${idOf(n)}: id }) => ({ ...${item(n)}, id })`,
}))});
const client = createClient(api, { baseUrl: "/" });
${calls((n) => {
  const ids = `{ org: "o", project: "p", ${idOf(n)}: 1 }`;
  return {
    list: `return (await client.${groupOf(n)}.list(${ids}, { page: 2 }))[0]?.name${n};`,
    show: `return (await client.${groupOf(n)}.show(${ids}))?.owner.email${n};`,
    add: `const r = await client.${groupOf(n)}.add(${ids}, ${draft(n)}); return r.status === 201 && r.body.name${n};`,
    update: `return (await client.${groupOf(n)}.update(${ids}, ${draft(n)})).name${n};`,
    remove: `return (await client.${groupOf(n)}.remove(${ids})).name${n};`,
  };
})}`;

/** How a program spells its schemas. */
interface Spelling {
  readonly prelude: string;
  /** The module that has `array`, and the one that has `int`. */
  readonly lists: string;
  readonly numbers: string;
  readonly string: string;
  readonly query: (n: number) => string;
}

export const ourProgram = (object: "t.type" | "s.object"): string =>
  program({
    prelude: `import * as t from "io-ts";\nimport * as s from "endpoints-ts/schema";\n${ioTsSchemas(object)}`,
    lists: "t",
    numbers: "s",
    string: "t.string",
    query: (n) => `{ page: s.withDefault(s.int(), 1), q${n}: s.optional(t.string) }`,
  });

/** With the schemas that the peers are given. */
export const zodProgram = (): string =>
  program({
    prelude: `import * as z from "zod";\n${zodSchemas()}`,
    lists: "z",
    numbers: "z",
    string: "z.string()",
    query: (n) => `z.object({ page: z.int().default(1), q${n}: z.string().optional() })`,
  });

const program = ({ prelude, lists, numbers, string, query }: Spelling): string => `${prelude}
import { conflict, created, del, endpoint, get, json, ok, oneOf, path, post, put, segment, wheneverFound }
  from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { createClient } from "endpoints-ts/client";
const api = ${tree((n) => {
  const one = `path("r${n}", segment("id", ${numbers}.int()))`;
  return {
    list: `endpoint(get(path("r${n}").query(${query(n)})), ok(json(${lists}.array(Item${n}))))`,
    show: `endpoint(get(${one}), wheneverFound(ok(json(Item${n}))))`,
    add: `endpoint(post(path("r${n}"), json(Draft${n})), oneOf(created(json(Item${n})), conflict(json(${string}))))`,
    update: `endpoint(put(${one}, json(Draft${n})), ok(json(Item${n})))`,
    remove: `endpoint(del(${one}), ok(json(Item${n})))`,
  };
})};
export const service = implement(api, ${tree((n) => ({
  list: `({ page }) => [{ ...${item(n)}, id: page }]`,
  show: `(id) => ({ ...${item(n)}, id })`,
  add: `async (draft) => ({ status: 201, body: { ...${item(n)}, ...draft } })`,
  update: `async (id, draft) => ({ ...${item(n)}, ...draft, id })`,
  remove: `(id) => ({ ...${item(n)}, id })`,
}))});
const client = createClient(api, { baseUrl: "/" });
${calls((n) => ({
  list: `return (await client.${groupOf(n)}.list({ page: 2 }))[0]?.name${n};`,
  show: `return (await client.${groupOf(n)}.show(1))?.owner.email${n};`,
  add: `const r = await client.${groupOf(n)}.add(${draft(n)}); return r.status === 201 && r.body.name${n};`,
  update: `return (await client.${groupOf(n)}.update(1, ${draft(n)})).name${n};`,
  remove: `return (await client.${groupOf(n)}.remove(1)).name${n};`,
}))}`;
