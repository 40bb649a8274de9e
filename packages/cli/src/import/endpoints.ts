import { type Cursor, isRecord } from "../document/cursor.js";
import { isJson } from "../document/media-types.js";
import { callbacksOf, contentOf, type Operation } from "../document/operations.js";
import {
  type Code,
  call,
  literal,
  member,
  method,
  object,
  optionalLiteral,
  options,
} from "./code.js";
import type { Context, Import } from "./context.js";
import { entitiesOf } from "./entities.js";
import { failuresCode, thrownAmong } from "./failures.js";
import { Names } from "./names.js";
import { finalResponses, responseCode } from "./responses.js";
import type { Security, SecurityWriter } from "./security.js";
import { recordFields } from "./text-fields.js";
import type { Field } from "./types.js";
import { type ImportedPath, importPath } from "./url.js";

const shorthands: Readonly<Record<string, Import>> = {
  GET: "get",
  HEAD: "head",
  POST: "post",
  PUT: "put",
  PATCH: "patch",
  DELETE: "del",
};

/** An operation's `x-` fields. One that holds a reference would name nothing in another document. */
function extensionsOf({ value }: Cursor): Record<string, Code> {
  const kept = Object.entries(isRecord(value) ? value : {}).filter(
    ([key, data]) => key.startsWith("x-") && !JSON.stringify(data).includes('"$ref"'),
  );
  return Object.fromEntries(kept.map(([key, data]) => [key, literal(data)]));
}

/** Writes operations as endpoints. */
export class EndpointWriter {
  readonly #context: Context;
  readonly #security: SecurityWriter;
  readonly #operationIds = new Names();

  constructor(context: Context, security: SecurityWriter) {
    this.#context = context;
    this.#security = security;
  }

  /** An operation of the API, without the tag that its group gives it. */
  served(operation: Operation): { code: Code; route: string } {
    const path = importPath(operation, this.#context);
    const code = this.#endpoint(operation, path, operation.at.texts("tags").slice(1), true);
    return { code, route: `${operation.method} ${path.shape}` };
  }

  /** A webhook or a callback, whose URL is not the API's to say. */
  calledBack(operation: Operation): Code {
    const path = { code: call(this.#context.use("path")), shape: "", query: [] };
    return this.#endpoint(operation, path, operation.at.texts("tags"), false);
  }

  #endpoint(operation: Operation, path: ImportedPath, tags: string[], isServed: boolean): Code {
    const { at } = operation;
    const { use, warn } = this.#context;
    const keepsDocs = this.#context.options.descriptions;
    const security = this.#security.of(operation);
    const written = at.text("operationId");
    const operationId = written ? this.#operationIds.take(written) : undefined;
    if (written && operationId !== written)
      warn(at.at("operationId"), `this is taken, so it becomes "${operationId}"`);
    if (at !== operation.written && Object.keys(operation.written.value ?? {}).length > 1)
      warn(operation.written, "what stands beside this reference is left out");
    const servers = [at, operation.written.parent].find((owner) => owner?.has("servers"));
    if (servers)
      warn(servers.at("servers"), "a client has one base URL, so make another for this operation");
    const url = at.at("externalDocs").text("url");
    const callbacks = this.#callbacks(operation, isServed);
    const request = this.#request(operation, path, security);
    const responses = finalResponses(operation, this.#context);
    const thrown = this.#context.options.idiomatic ? thrownAmong(responses) : [];
    const returned = responses.filter((one) => !thrown.includes(one));
    const response = responseCode(returned, operation, this.#context);
    const settings = options({
      operationId: optionalLiteral(operationId),
      summary: optionalLiteral(at.text("summary")?.trim() || undefined),
      description: keepsDocs ? optionalLiteral(at.text("description") || undefined) : undefined,
      externalDocs:
        keepsDocs && url
          ? literal({ url, description: at.at("externalDocs").text("description") })
          : undefined,
      tags: tags.length > 0 ? literal(tags) : undefined,
      deprecated: at.flag("deprecated") ? "true" : undefined,
      auth: security.auth,
      failures: failuresCode(thrown, operation, this.#context),
      callbacks,
      ...(keepsDocs && extensionsOf(at)),
    });
    return call(use("endpoint"), request, response, settings);
  }

  #request(operation: Operation, path: ImportedPath, { keys }: Security): Code {
    const context = this.#context;
    for (const { at, in: place } of operation.parameters) {
      if (!/^(path|query|header|cookie)$/.test(place))
        context.warn(at, `a parameter in "${place}" is left out`);
    }
    const withRecord = (
      code: Code,
      name: string,
      place: string,
      more: readonly Field[] = [],
    ): Code => {
      const declared = recordFields(
        operation.parameters.filter((one) => one.in === place),
        "request",
        context,
      );
      const implied = [
        ...more,
        ...keys.flatMap(([where, field]) => (where === place ? field : [])),
      ];
      const isNew = ({ name }: Field, index: number): boolean =>
        ![...declared, ...implied.slice(0, index)].some(
          (field) => field.name.toLowerCase() === name.toLowerCase(),
        );
      const added = implied.filter(isNew);
      for (const field of added)
        context.warn(
          operation.at.at("parameters"),
          `the ${place} parameter "${field.name}" is added`,
        );
      const fields = [...declared, ...added];
      return fields.length > 0 ? method(code, name, context.fields(fields)) : code;
    };
    const url = withRecord(path.code, "query", "query", path.query);
    const shorthand = shorthands[operation.method];
    const request = shorthand
      ? call(context.use(shorthand), url, this.#body(operation))
      : call(context.use("request"), literal(operation.method), url, this.#body(operation));
    return withRecord(withRecord(request, "addHeaders", "header"), "addCookies", "cookie");
  }

  #body({ body, method: verb }: Operation): Code | undefined {
    if (!body.exists) return undefined;
    if (/^(GET|HEAD|TRACE)$/.test(verb)) {
      this.#context.warn(body, `a "${verb}" request has no body, so this is left out`);
      return undefined;
    }
    const [first, ...others] = entitiesOf(body, "request", this.#context);
    if (!first) this.#context.warn(body, "this body has no content, so it is left out");
    const entity = first && others.reduce((all, other) => method(all, "orElse", other), first);
    // An optional JSON body says so in its codec.
    const isOptional = !body.flag("required") && !contentOf(body).some(({ key }) => isJson(key));
    return entity && isOptional ? call(this.#context.use("optionalBody"), entity) : entity;
  }

  #callbacks(operation: Operation, isServed: boolean): Code | undefined {
    if (!isServed && operation.at.has("callbacks")) {
      this.#context.warn(operation.at.at("callbacks"), "the callbacks of a callback are left out");
    }
    const entries = [...(isServed ? callbacksOf(operation) : [])].flatMap(([name, all]) => {
      // A callback has one endpoint for each URL, so another method takes another name.
      const rank = (one: Operation): number =>
        all.filter(({ path }) => path === one.path).indexOf(one);
      return [...new Set(all.map(rank))].map((turn) => {
        const key = turn === 0 ? name : `${name}${turn + 1}`;
        const own = all.filter((one) => rank(one) === turn);
        if (turn > 0)
          for (const { at } of own) this.#context.warn(at, `this becomes the callback "${key}"`);
        return member(key, object(own.map((one) => member(one.path, this.calledBack(one)))));
      });
    });
    return entries.length > 0 ? object(entries) : undefined;
  }
}
