import type { Cursor } from "../document/cursor.js";
import { operationsOf, webhooksOf } from "../document/operations.js";
import { literal, object, print } from "./code.js";
import { CodecWriter } from "./codecs.js";
import { type Context, importable } from "./context.js";
import { constantText, schemaDeclarations } from "./declarations.js";
import { EndpointWriter } from "./endpoints.js";
import { apiDeclarations } from "./groups.js";
import { Names } from "./names.js";
import { planConstants } from "./plan.js";
import { SecurityWriter } from "./security.js";
import { Translator } from "./translate.js";
import type { Definition, Type } from "./types.js";
import { type Warning, warningLog } from "./warnings.js";

export interface ImportedModule {
  readonly source: string;
  readonly operations: number;
  readonly schemas: number;
  readonly warnings: readonly Warning[];
}

/** The source of a module that describes the API of an OpenAPI document. */
export function importDocument(root: Cursor, keepsDocs: boolean): ImportedModule {
  const { warn, all: warnings } = warningLog();
  const imports = new Set<string>();
  const used: Type[] = [];
  const translator = new Translator(warn);
  const identifiers = Names.ofModule(importable);
  // Codecs are written last, when it is known which of them get constants.
  const context: Context = {
    warn,
    translator,
    identifiers,
    keepsDocs,
    use: (name) => {
      imports.add(name);
      return name;
    },
    codec: (type) => {
      used.push(type);
      return () => codecs.codec(type);
    },
    fields: (fields) => {
      for (const { type } of fields) used.push(type);
      return () => object(fields.map((field) => codecs.entry(field)));
    },
  };
  const security = new SecurityWriter(context);
  const api = apiDeclarations(root, new EndpointWriter(context, security), context);
  const constants = planConstants(used, componentsOf(root, translator), identifiers);
  const codecs: CodecWriter = new CodecWriter(constants, warn, keepsDocs);

  const declarations = [
    ...schemaDeclarations(constants, codecs),
    ...security.declarations(),
    ...api.map((declaration) => declaration()),
    constantText(
      "export const openApiOptions",
      literal(openApiOptions(root, keepsDocs)),
      "What `endpoints-ts openapi` says besides the endpoints.",
    ),
  ];
  return {
    source: `${[importLines(imports, declarations), ...declarations].join("\n\n").trimStart()}\n`,
    operations: operationsOf(root).length + webhooksOf(root).length,
    schemas: constants.size,
    warnings: warnings(),
  };
}

const componentsOf = (root: Cursor, translator: Translator): Definition[] =>
  root
    .at("components")
    .members("schemas")
    .map((schema) => translator.definitionAt(schema, "response"));

function importLines(imports: ReadonlySet<string>, declarations: readonly string[]): string {
  const code = declarations.join("\n").replace(/"(?:[^"\\\n]|\\.)*"|\/\*\*[\s\S]*?\*\//g, "");
  const names = object([...imports].sort().map((value) => ({ value })));
  const from = ' from "endpoints-ts";';
  return [
    imports.size > 0 && `import ${print(names, "", `import ${from}`.length - 1)}${from}`,
    /(?<![\w$.])s\./.test(code) && 'import * as s from "endpoints-ts/schema";',
    /(?<![\w$.])t\./.test(code) && 'import * as t from "io-ts";',
  ]
    .filter(Boolean)
    .join("\n");
}

function openApiOptions(root: Cursor, keepsDocs: boolean): object {
  const info = root.at("info");
  const described = (place: Cursor): object =>
    keepsDocs ? { description: place.text("description") } : {};
  const servers = root.items("servers").map((server) => {
    const url = (server.text("url") ?? "/").replace(
      /\{([^{}]+)\}/g,
      (whole, name) => server.at("variables").at(name).text("default") ?? whole,
    );
    return { url, ...described(server) };
  });
  const tags = root
    .items("tags")
    .map((tag) => ({ name: tag.text("name") ?? "", ...described(tag) }));
  return {
    info: {
      title: info.text("title") ?? "API",
      version: info.text("version") ?? "0.0.0",
      ...described(info),
    },
    servers: servers.length > 0 ? servers : undefined,
    tags: keepsDocs && tags.length > 0 ? tags : undefined,
  };
}
