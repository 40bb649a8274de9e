import { componentsOf } from "../document/components.js";
import type { Cursor } from "../document/cursor.js";
import { resolved } from "../document/references.js";
import { type Code, literal, member, object, print } from "./code.js";
import { CodecWriter } from "./codecs.js";
import { type Context, importable } from "./context.js";
import { constantText, schemaDeclarations } from "./declarations.js";
import { EndpointWriter } from "./endpoints.js";
import { apiDeclarations, namedWebhooks } from "./groups.js";
import { helpers } from "./helpers.js";
import { Names } from "./names.js";
import type { ImportOptions } from "./options.js";
import { planConstants } from "./plan.js";
import { Repeats } from "./repeats.js";
import { SecurityWriter } from "./security.js";
import { select } from "./selection.js";
import { SharedConstants } from "./shared.js";
import { Translator } from "./translate.js";
import type { Type } from "./types.js";
import { type Warning, warningLog } from "./warnings.js";

export interface ImportedModule {
  readonly source: string;
  readonly operations: number;
  readonly schemas: number;
  readonly warnings: readonly Warning[];
}

/** The source of a module that describes the API of an OpenAPI document. */
export function importDocument(root: Cursor, options: ImportOptions = {}): ImportedModule {
  const { warn, all: warnings } = warningLog();
  const selection = select(root, options);
  const imports = new Set<string>();
  // Each with the name of its parameter, if it has one.
  const used: [Type, string][] = [];
  const translator = new Translator(warn, options);
  const identifiers = Names.ofModule(importable);
  const shared = new SharedConstants();
  // Codecs are written last, when it is known which of them get constants.
  const later = (type: Type, write: () => Code): Code => {
    used.push([type, ""]);
    return write;
  };
  const context: Context = {
    warn,
    translator,
    identifiers,
    options,
    use: (name) => {
      imports.add(name);
      return name;
    },
    codec: ({ type, ...field }, docs = {}) =>
      later(type, () => codecs.styled(codecs.annotated(codecs.codec(type), type, docs), field)),
    value: (type) => later(type, () => codecs.value(type)),
    shared: (piece, code) => {
      const constant = shared.use(piece, code);
      return () => constant() ?? code;
    },
    fields: (fields) => {
      for (const { type, name } of fields) used.push([type, name]);
      return shared.record(fields, (field) => codecs.entry(field, true));
    },
  };
  const security = new SecurityWriter(context);
  const api = apiDeclarations(root, selection, new EndpointWriter(context, security), context);
  const components = options.only?.length ? [] : componentsOf(root, "schemas");
  const vocabulary = components.map((schema) => translator.definitionAt(schema, "response"));
  const roots = used.map(([type]) => type);
  const constants = planConstants(roots, vocabulary, identifiers);
  const inRequests = translator.typesInRequests();
  const repeats = new Repeats(identifiers, inRequests);
  for (const definition of constants.keys())
    repeats.countInside(definition.type(), definition.hint);
  for (const [type, hint] of used) repeats.count(type, hint);
  const codecs: CodecWriter = new CodecWriter(constants, inRequests, repeats, options, warn);
  translator.warnOfOverlaps();

  const declarations = [
    ...schemaDeclarations(constants, codecs),
    ...security.declarations(),
    ...[...shared.declarations(identifiers), ...api].map((write) => repeats.before(write())),
    constantText(
      "export const openApiOptions",
      openApiOptions(root, options.descriptions === true, namedWebhooks(selection, context)),
      "What `endpoints-ts openapi` says besides the endpoints.",
    ),
    constantText(
      "export const verifyOptions",
      literal({ anyErrorFormat: true }),
      "Tells `endpoints-ts verify` that the server's own refusals need not be in our error format.",
    ),
  ];
  declarations.unshift(...[...codecs.helpers].sort().map((name) => helpers[name]));
  return {
    source: `${[importLines(imports, declarations), ...declarations].join("\n\n").trimStart()}\n`,
    operations: selection.operations.length + selection.webhooks.length,
    schemas: constants.size,
    warnings: warnings(),
  };
}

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

function openApiOptions(root: Cursor, keepsDocs: boolean, webhooks: Code | undefined): Code {
  const info = resolved(root.at("info"));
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
  const settings = {
    info: literal({
      title: info.text("title") ?? "API",
      version: info.text("version") ?? "0.0.0",
      ...described(info),
    }),
    servers: servers.length > 0 ? literal(servers) : undefined,
    tags: keepsDocs && tags.length > 0 ? literal(tags) : undefined,
    webhooks,
  };
  return object(Object.entries(settings).flatMap(([key, code]) => (code ? member(key, code) : [])));
}
