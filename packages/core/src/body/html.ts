import type { EntityOptions } from "../model/entity-node.js";
import type { Views } from "../model/slots.js";
import { describeEntity, type Entity, text } from "./entity.js";

/** HTML that is safe to send as it is. Only the `markup` tag makes it. */
export interface Markup {
  readonly "~markup": true;
  toString(): string;
}

/** What `markup` takes between its pieces. `null`, `undefined` and `false` write nothing. */
export type MarkupValue =
  Markup | string | number | bigint | boolean | null | undefined | readonly MarkupValue[];

// A symbol, because data parsed from a request can imitate any string key.
const source = /* @__PURE__ */ Symbol.for("endpoints-ts.markup");

function render(value: unknown): string {
  if (value === null || value === undefined || value === false) return "";
  if (Array.isArray(value)) return value.map(render).join("");
  if (typeof value === "object" && source in value) return String(value[source]);
  return String(value).replace(/[&<>"'`]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * A template tag for HTML that escapes all that is put into it, except other `markup`. That
 * makes a value safe as text and in a quoted attribute, but not in a script, a style or as a URL.
 *
 * @example
 * markup`<ul>${titles.map((title) => markup`<li>${title}</li>`)}</ul>`
 */
export function markup(pieces: TemplateStringsArray, ...values: MarkupValue[]): Markup {
  const page = pieces.map((piece, index) => piece + render(values[index])).join("");
  const safe = { "~markup": true as const, [source]: page, toString: (): string => page };
  return safe;
}

/** An HTML body. The sender gives `markup`, and the receiver gets a string. */
export function html(options?: EntityOptions<string>): Entity<[body: Views<Markup, string>]> {
  const page = text({ mediaType: "text/html", ...options });
  return describeEntity(page.xmap((received): unknown => received, render).node);
}
