import type { LeafPart, ParameterPart, SegmentPart } from "@endpoints-ts/core/interpreter";
import { type Outline, outlineOf, shapeOf } from "@endpoints-ts/schema/shape";
import { type Code, call, literal, quoted } from "../../import/code.js";
import type { Scope } from "../scope.js";
import { type Member, unionType } from "../type-text.js";
import type { View } from "../values/types.js";
import { type NamedCodec, withStyle } from "./styles.js";

/** One string, number or boolean, whose text can be read as nothing else and is no secret. */
function isPlain({ types, literals, list, secret, style }: Outline): boolean {
  const isOneType = types.size + Math.min(literals.length, 1) === 1;
  return (
    isOneType && !style && !list && !secret && [...types].every((type) => SCALARS.includes(type))
  );
}

const SCALARS: readonly string[] = ["string", "integer", "number", "boolean"];

/** A check with what its text position needs to know of it. */
export function fieldCode(field: NamedCodec, scope: Scope, all: readonly NamedCodec[] = []): Code {
  const { codec } = field;
  const { types, literals, optional, secret, list, format } = outlineOf(codec);
  const outline = {
    types: [...types],
    literals: literals.length > 0 ? literals : undefined,
    optional: optional || undefined,
    secret: secret || undefined,
    list,
    format,
  };
  const code = call("$.field", scope.checks.whole(shapeOf(codec)), literal(outline));
  return withStyle(code, field, all, scope);
}

/** Writes a segment, a query parameter, a header or a cookie, given `all` the request's parts. */
export function parameterCode(
  part: ParameterPart | SegmentPart,
  all: readonly LeafPart[],
  scope: Scope,
): Code {
  const { kind, name, codec } = part;
  const { prefix = "", suffix = "" } = kind === "segment" ? part : {};
  const isCredential = kind === "cookie" || /^(proxy-)?authorization$|^cookie$/i.test(name);
  if (isPlain(outlineOf(codec)) && !isCredential && !prefix && !suffix) {
    return call(`$.${kind}`, quoted(name), scope.checks.of(shapeOf(codec)));
  }
  const around = prefix || suffix ? literal({ prefix, suffix }) : undefined;
  const beside = all.flatMap((one) => (one.kind === kind && "codec" in one ? one : []));
  return call("$.parameter", quoted(kind), quoted(name), fieldCode(part, scope, beside), around);
}

/** A named value as a property of a record of them. */
export function memberOf(
  { name, codec, docs }: Pick<ParameterPart, "name" | "codec" | "docs">,
  view: View,
  scope: Scope,
): Member {
  const member = scope.types.member(name, shapeOf(codec), view);
  const { description = member.docs?.description, deprecated = member.docs?.deprecated } = docs;
  return { ...member, docs: { description, deprecated } };
}

/** A field of a record of parameters or of a form. A list that is left out is an empty one. */
export function sentFieldOf(
  part: Pick<ParameterPart, "name" | "codec" | "docs">,
  scope: Scope,
): Member {
  const member = memberOf(part, "sent", scope);
  if (member.isOptional || !outlineOf(part.codec).list) return member;
  return { ...member, type: unionType([member.type, "undefined"]), isOptional: true };
}
