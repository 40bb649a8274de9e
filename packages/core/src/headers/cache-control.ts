import type { Codec } from "@endpoints-ts/schema";
import { isToken, TOKEN } from "../model/token.js";
import { headerCodec, itemsOf, parseSeconds, printSeconds, unsendable } from "./header-codec.js";

/** The directives of `Cache-Control`, of requests and of responses. Numbers are seconds. */
export interface CacheControl {
  readonly public?: boolean;
  /** `true`, or the names of the headers that it is limited to. */
  readonly private?: boolean | readonly string[];
  /** `true`, or the names of the headers that it is limited to. */
  readonly noCache?: boolean | readonly string[];
  readonly noStore?: boolean;
  readonly noTransform?: boolean;
  readonly mustRevalidate?: boolean;
  readonly proxyRevalidate?: boolean;
  readonly mustUnderstand?: boolean;
  readonly onlyIfCached?: boolean;
  readonly immutable?: boolean;
  readonly maxAge?: number;
  readonly sMaxage?: number;
  /** `true` accepts a response however stale. */
  readonly maxStale?: boolean | number;
  readonly minFresh?: number;
  readonly staleWhileRevalidate?: number;
  readonly staleIfError?: number;
  /** Any other directives, by their names in lower case: the argument, or `true` for none. */
  readonly extensions?: Readonly<Record<string, string | true>>;
}

const DIRECTIVE = /* @__PURE__ */ new RegExp(
  `(${TOKEN})(?:=(?:(${TOKEN})|"((?:[^"\\\\]|\\\\.)*)"))?`,
);
const ALONE =
  /^(public|private|no-(cache|store|transform)|(must|proxy)-revalidate|must-understand|only-if-cached|immutable|max-stale)$/;
const WITH_SECONDS = /^(max-(age|stale)|s-maxage|min-fresh|stale-(while-revalidate|if-error))$/;
const WITH_NAMES = /^(private|no-cache)$/;

const isStandard = (name: string): boolean => ALONE.test(name) || WITH_SECONDS.test(name);

function parseArgument(name: string, argument: string | undefined): unknown {
  if (argument === undefined) return ALONE.test(name) || undefined;
  if (WITH_SECONDS.test(name)) return parseSeconds(argument);
  return (WITH_NAMES.test(name) && argument.match(/[^\s,]+/g)) || true;
}

function parse(text: string): CacheControl | undefined {
  const items = itemsOf(text, DIRECTIVE);
  if (!items) return undefined;
  const directives: Record<string, unknown> = {};
  const extensions = new Map<string, string | true>();
  // Of a repeated directive the first counts, as RFC 9111 suggests.
  for (const [, written = "", token, quoted] of items) {
    const name = written.toLowerCase();
    const argument = token ?? quoted?.replace(/\\(.)/g, "$1");
    if (isStandard(name)) {
      const value = parseArgument(name, argument);
      if (value === undefined) return undefined;
      directives[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] ??= value;
    } else if (!extensions.has(name)) extensions.set(name, argument ?? true);
  }
  return extensions.size > 0
    ? { ...directives, extensions: Object.fromEntries(extensions) }
    : directives;
}

function printDirective(key: string, value: unknown): string {
  const name = key.replace(/[A-Z]/g, "-$&").toLowerCase();
  if (value === true && ALONE.test(name)) return name;
  if (WITH_SECONDS.test(name)) return `${name}=${printSeconds(value, key)}`;
  const isNames = Array.isArray(value) && value.length > 0 && value.every((each) => isToken(each));
  return WITH_NAMES.test(name) && isNames
    ? `${name}="${value.join(", ")}"`
    : unsendable(`Cache-Control has no directive ${key} that takes ${JSON.stringify(value)}`);
}

function printExtension([name, value]: [string, string | true]): string {
  if (!isToken(name) || /[A-Z]/.test(name) || isStandard(name)) {
    unsendable(`${JSON.stringify(name)} cannot name a Cache-Control extension`);
  }
  if (value === true) return name;
  return `${name}=${isToken(value) ? value : `"${value.replace(/["\\]/g, "\\$&")}"`}`;
}

/** `Cache-Control`: `{ public: true, maxAge: 60 }` is `public, max-age=60`. */
export function cacheControl(): Codec<CacheControl, unknown> {
  return headerCodec({
    expected: "cache directives",
    example: "no-transform, max-age=60",
    parse,
    print: ({ extensions = {}, ...directives }) =>
      Object.entries(directives)
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([key, value]) => printDirective(key, value))
        .concat(Object.entries(extensions).map(printExtension))
        .join(", "),
  });
}
