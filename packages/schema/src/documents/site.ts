import { type Components, createComponents } from "./components.js";
import { respell } from "./respell.js";
import { type Dialect, mapValues, type Schema } from "./schema.js";

/** A place in a document that is being written. */
export interface Site {
  readonly dialect: Dialect;
  readonly components: Components;
  readonly warn: (message: string) => void;
  /** The endpoint and its part, such as `books.add, request body`. */
  readonly place: string;
  /** The way into the value, such as `items[].price`. */
  readonly path: string;
}

/** The top of a new document. Each warning is given once. */
export function startDocument(dialect: Dialect, onWarning?: (message: string) => void): Site {
  const given = new Set<string>();
  const warn = (message: string): void => {
    if (given.has(message)) return;
    given.add(message);
    (onWarning ?? console.warn)(message);
  };
  return { dialect, components: createComponents(), warn, place: "", path: "" };
}

export function inPart(site: Site, part: string): Site {
  return { ...site, place: site.place ? `${site.place}, ${part}` : part };
}

export function inField(site: Site, name: string): Site {
  return { ...site, path: site.path ? `${site.path}.${name}` : name };
}

export function inItem(site: Site, index?: number): Site {
  return { ...site, path: `${site.path}[${index ?? ""}]` };
}

/** The site as messages name it. */
export function nameOf({ place, path }: Site): string {
  return path ? `${place}, at ${path}` : place;
}

/** The document's named schemas in its own dialect, or nothing if it has none. */
export function componentSchemas({
  components,
  dialect,
}: Site): Record<string, Schema> | undefined {
  return unlessEmpty(mapValues(components.schemas(), (schema) => respell(schema, dialect)));
}

/** Leaves an empty list or record out of the document. */
export function unlessEmpty<A extends object>(value: A | undefined): A | undefined {
  return value && Object.keys(value).length > 0 ? value : undefined;
}
