import { defaultLimits, Invalid } from "../engine/engine.js";
import { runShape, walkWhole } from "../engine/plain.js";
import { ProblemTree, unmet } from "../engine/problem-tree.js";
import { stringifyJson } from "../engine/stringify.js";
import { outlineOf } from "../shape/outline.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnySchema, Codec, Received, Sent } from "../types.js";
import { codecOf } from "./codec.js";

/** JSON as base64url, which needs no escapes in a URL. */
function textOf(json: unknown): string {
  // This gives UTF-8 where there is no `TextEncoder`.
  const bytes = unescape(encodeURIComponent(stringifyJson(json ?? null)));
  return btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function parse(text: string): [source: string, json: unknown] | undefined {
  try {
    const source = decodeURIComponent(escape(atob(text.replaceAll("-", "+").replaceAll("_", "/"))));
    return [source, JSON.parse(source)];
  } catch {
    return undefined;
  }
}

/** A client sends back the cursor that it got, so a one-way `transform` cannot work in one. */
type SentBack<C extends AnySchema> = [Received<C>] extends [Sent<C>]
  ? unknown
  : { readonly "a cursor must take its own output: use s.twoWay or s.xmap": true };

/**
 * A value that travels as a token, and is documented as a string. It is not signed or encrypted,
 * so trust it no more than any other parameter.
 *
 * @example
 * const Cursor = s.opaqueCursor(z.object({ createdAt: z.date(), id: z.int() }));
 */
export function opaqueCursor<C extends AnySchema>(
  schema: C & NoInfer<SentBack<C>>,
): Codec<Received<C>, string> {
  const shape = shapeOf(schema);
  const read = (text: string): unknown => {
    const parsed = parse(text);
    if (!parsed) return new Invalid([]);
    const json = outlineOf(schema).reread?.(...parsed) ?? parsed[1];
    return runShape(shape, json, "decode", defaultLimits);
  };
  return codecOf("cursor", {
    kind: "conversion",
    inner: { kind: "string", constraints: { minLength: 1 } },
    opaque: true,
    holds: { shape, textOf },
    decode(text) {
      const value = read(`${text}`);
      // What a cursor holds is no caller's business, so the message names none of its fields.
      return value instanceof Invalid ? unmet("a cursor from an earlier page", text) : value;
    },
    encode(value) {
      const json = walkWhole(shape, value, "encode", defaultLimits, 0);
      return json instanceof ProblemTree ? json : textOf(json);
    },
  });
}
