import { type TwoViewSchema, withDefault } from "@endpoints-ts/schema";
import { headerCodec, itemsOf, unsendable } from "./header-codec.js";
import { escapeUrl } from "./location.js";

/** URLs by relation, such as `next`. Each may be relative to the URL of the request. */
export interface Links {
  readonly next?: string | undefined;
  readonly prev?: string | undefined;
  readonly first?: string | undefined;
  readonly last?: string | undefined;
  readonly [relation: string]: string | undefined;
}

const PARAMETER = /[ \t]*;[ \t]*([^\s;,="]+)(?:[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^\s;,"]+)))?/g;

/** The links of a header, by RFC 8288, or `undefined` if it is malformed. */
export function parseLinks(text: string): Links | undefined {
  const items = itemsOf(text, new RegExp(`<([^<>]*)>((?:${PARAMETER.source})*)`));
  const links = new Map<string, string>();
  for (const [, url = "", rest = ""] of items ?? []) {
    const parameters = [...rest.matchAll(PARAMETER)];
    const named = (wanted: string): RegExpExecArray | undefined =>
      parameters.find(([, name]) => name?.toLowerCase() === wanted);
    // A link with an anchor is some other resource's.
    if (named("anchor")) continue;
    const [, , quoted, bare] = named("rel") ?? [];
    for (const relation of (quoted ?? bare)?.toLowerCase().match(/\S+/g) ?? []) {
      // A header's bytes arrive as Latin-1, and those of a URL are UTF-8.
      if (!links.has(relation)) links.set(relation, url.replace(/[\x80-\xff]/g, escape));
    }
  }
  return items && Object.fromEntries(links);
}

function printLink([relation, url]: [string, string | undefined]): string | [] {
  if (url === undefined) return [];
  if (!/^[a-z][a-z\d.:/#_~+-]*$/.test(relation)) {
    unsendable(`A link's relation is a name or a URL in lower case, not "${relation}"`);
  }
  if (typeof url !== "string") unsendable(`The link "${relation}" must be a string`);
  return `<${escapeUrl(url)}>; rel="${relation}"`;
}

/** `Link`, as URLs by relation: `{ next, last }`. Of a repeated relation, the first counts. */
export function link(): TwoViewSchema<Links, Links | undefined> {
  const codec = headerCodec<Links>({
    expected: "a list of links",
    example: '</books?page=2>; rel="next"',
    parse: parseLinks,
    print: (links) => Object.entries(links).flatMap(printLink).join(", "),
  });
  return withDefault(codec, {});
}
