import { type Cursor, isRecord } from "./cursor.js";
import { referenced, resolved } from "./references.js";

/** An operation, with its references followed and what it inherits filled in. */
export interface Operation {
  /** In capitals. */
  readonly method: string;
  /** The path template, the name of a webhook or the expression of a callback. */
  readonly path: string;
  readonly at: Cursor;
  /** Its place in the path item, which may hold a reference to `at`. */
  readonly written: Cursor;
  readonly parameters: readonly Parameter[];
  readonly body: Cursor;
  /** By status: `200`, `4XX` or `default`. */
  readonly responses: ReadonlyMap<string, Cursor>;
  /** The security requirements, of which a request must meet one. */
  readonly security: readonly Cursor[];
}

/** A parameter or a response header. */
export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly at: Cursor;
  readonly required: boolean;
  readonly schema: Cursor;
  /** Its `style`, or the media type of its `content`. */
  readonly style: string;
  readonly explode: boolean;
}

const methods = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];

// OpenAPI says to ignore these as parameters, since other fields describe them.
const describedElsewhere = ["accept", "content-type", "authorization"];

/** The operations under `paths`. */
export function operationsOf(root: Cursor): Operation[] {
  return operationsIn(withoutExtensions(root.members("paths")), root.items("security"));
}

/** The webhooks, which a document of version 3.0 keeps in an extension. */
export function webhooksOf(root: Cursor): Operation[] {
  return operationsIn(root.members(root.has("webhooks") ? "webhooks" : "x-webhooks"), []);
}

/** An operation's callbacks, by name. */
export function callbacksOf(operation: Operation): Map<string, Operation[]> {
  return new Map(
    operation.at.members("callbacks").map((entry) => {
      const callback = resolved(entry);
      const items = Object.keys(callback.value ?? {}).map((key) => callback.at(key));
      return [entry.key, operationsIn(withoutExtensions(items), [])];
    }),
  );
}

/** The media types of a body or a parameter, past any references, each with its name as `key`. */
export function contentOf(owner: Cursor): Cursor[] {
  return owner.members("content").map((entry) => resolved(entry).named(entry.key));
}

export function headersOf(response: Cursor): Parameter[] {
  return response
    .members("headers")
    .filter((header) => header.key.toLowerCase() !== "content-type")
    .map((header) => parameter(resolved(header), header.key, "header"));
}

/** The names between braces in a path template, in order. */
export function variablesOf(path: string): string[] {
  return [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = ""]) => name);
}

const withoutExtensions = (members: Cursor[]): Cursor[] =>
  members.filter(({ key }) => !key.startsWith("x-"));

function operationsIn(pathItems: Cursor[], inheritedSecurity: Cursor[]): Operation[] {
  return pathItems.flatMap((entry) => {
    // A path item may have fields of its own beside its `$ref`.
    const items = referenced(entry) ? [resolved(entry), entry] : [entry];
    const shared = items.flatMap((item) => item.items("parameters"));
    return items.flatMap(operationPlaces).map(([written, at]) => ({
      method: written.key.toUpperCase(),
      path: entry.key,
      at,
      written,
      parameters: parameters([...shared, ...at.items("parameters")]),
      body: resolved(at.at("requestBody")),
      responses: new Map(
        withoutExtensions(at.members("responses")).map((response) => [
          response.key.replace(/^(\d)xx$/i, "$1XX"),
          resolved(response),
        ]),
      ),
      security: at.has("security") ? at.items("security") : inheritedSecurity,
    }));
  });
}

function operationPlaces(item: Cursor): [written: Cursor, at: Cursor][] {
  const keys = isRecord(item.value) ? Object.keys(item.value) : [];
  return [
    ...keys.filter((key) => methods.includes(key.toLowerCase())).map((key) => item.at(key)),
    ...item.members("additionalOperations"),
    ...item.members("x-oai-additionalOperations"),
  ].map((written) => [written, resolved(written)]);
}

function parameters(places: Cursor[]): Parameter[] {
  const byIdentity = new Map<string, Parameter>();
  for (const at of places.map(resolved)) {
    const [name, location] = [at.text("name"), at.text("in")];
    if (name === undefined || location === undefined) {
      throw at.problem('a parameter needs a "name" and an "in".');
    }
    const identity = location === "header" ? name.toLowerCase() : name;
    if (location === "header" && describedElsewhere.includes(identity)) continue;
    byIdentity.set(`${location} ${identity}`, parameter(at, name, location));
  }
  return [...byIdentity.values()];
}

function parameter(at: Cursor, name: string, location: string): Parameter {
  const [content] = contentOf(at);
  const usual = location === "query" || location === "cookie" ? "form" : "simple";
  return {
    name,
    in: location,
    at,
    required: location === "path" || at.flag("required"),
    schema: (content ?? at).at("schema"),
    ...(content ? { style: content.key, explode: false } : styleOf(at, usual)),
  };
}

/** The `style` and `explode` of a parameter or of a form's field, with their defaults. */
export function styleOf(at: Cursor, usual: string): Pick<Parameter, "style" | "explode"> {
  // Before 3.2, our documents name the cookie style in an extension.
  const style = at.text("x-style") === "cookie" ? "cookie" : (at.text("style") ?? usual);
  return { style, explode: at.has("explode") ? at.flag("explode") : /^(form|cookie)$/.test(style) };
}
