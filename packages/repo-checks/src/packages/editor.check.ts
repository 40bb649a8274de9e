import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../files.js";
import { compile, projectWith, ranged, tarballOf, versions } from "./project.js";

let project: string;
beforeAll(() => {
  project = projectWith([tarballOf("endpoints-ts"), ...ranged("@types/node")]);
});

const api = `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
declare module "endpoints-ts" {
  interface Meta {
    role: "member" | "admin";
  }
}
const issue = e.path("issues", { id: s.int() });
const Issue = e.json(s.object({ title: s.string() }));
export const api = e.group(
  { prefix: e.path("orgs", { org: s.string() }), meta: { role: "member" }, failures: { denied: e.forbidden() } },
  {
    save: e.endpoint(
      e.put(issue.query({ draft: s.boolean() }), Issue).addHeaders({ "if-match": s.string() }),
      e.ok(Issue),
      { meta: { role: "admin" } },
    ),
    list: e.endpoint(e.get(e.path("issues").query({ page: s.optional(s.int()) })), e.ok(Issue)),
  },
);`;

const uses = `import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { guard, middleware } from "endpoints-ts/server";
import { api } from "./api.js";
type Role = "member" | "admin" | undefined;
export const before = middleware(({ operation }, next) => next({ role: operation.meta.role satisfies Role }));
export const check = guard(({ operation }, next) => next({ role: operation.meta.role satisfies Role }));
export const client = createClient(api, {
  baseUrl: "/",
  interceptors: [(request, next) => (request.operation.meta.role satisfies Role, next(request))],
});
// @ts-expect-error There is no such role.
e.endpoint(e.get(e.path()), e.ok(), { meta: { role: "owner" } });
// @ts-expect-error The field is misspelt.
e.group({ meta: { rol: "admin" } }, {});`;

describe.each(versions)("under TypeScript %s", (version) => {
  test.each(["module", "commonjs"])("`Meta` is declared once for a whole %s program", (type) => {
    const folder = mkdtempSync(join(project, "meta-"));
    writeFiles(folder, { "package.json": { type }, "api.ts": api, "uses.ts": uses });
    const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
    expect(compile(folder, version, options)).toBe("");
  });
});

/** The parameters that an editor lists when the text ends in an open call. */
function signatureHelp(text: string): string[] | undefined {
  const folder = mkdtempSync(join(project, "editor-"));
  const file = join(folder, "typing.ts");
  writeFiles(folder, { "api.ts": api, "typing.ts": text });
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const [signature] = editor.getSignatureHelpItems(file, text.length, undefined)?.items ?? [];
  return signature?.parameters.map(({ displayParts }) => ts.displayPartsToString(displayParts));
}

test.each([
  ["createClient", "save", ["params", "query", "body", "headers", "options"]],
  ["createClient", "list", ["params", "query", "options"]],
  ["createTaskClient", "save", ["params", "query", "body", "headers", "options"]],
])("signature help of %s(api).%s names each argument", (create, name, expected) => {
  const parameters = signatureHelp(`import { ${create} } from "endpoints-ts/client";
    import { api } from "./api.js";
    ${create}(api, { baseUrl: "/" }).${name}(`);
  expect(parameters?.map((text) => /^\w+/.exec(text)?.[0])).toEqual(expected);
  expect(parameters?.[0]?.replace(/\s+/g, " ")).toMatch(/^params: \{ .*org: string;.* \}$/);
});
