import type { Cursor } from "../document/cursor.js";
import { allowsType, commonTypes, impliedType, type JsonType } from "../document/keywords.js";
import { constrains, flatten, targetOf, unionsIn } from "./flatten.js";

/** Whether the parts allow just what `target` allows, null aside. */
export function saysItAll(
  target: Cursor,
  parts: readonly Cursor[],
  chosen: readonly Cursor[],
): boolean {
  const inner = flatten([target]).parts;
  const extra = parts.filter((part) => !inner.includes(part));
  if (extra.some(constrains)) return false;
  if (unionsIn(extra).some(([part, keyword]) => !chosen.includes(part.at(keyword)))) return false;
  const required = inner.flatMap((part) => part.texts("required"));
  if (extra.some((part) => part.texts("required").some((name) => !required.includes(name))))
    return false;
  const asked = commonTypes(extra);
  return (
    !asked ||
    typesOf(inner, 0).every((type) => type === "null" || (type && allowsType(asked, type)))
  );
}

function typesOf(parts: readonly Cursor[], depth: number): (JsonType | undefined)[] {
  const declared = commonTypes(parts);
  const [[owner, keyword] = []] = unionsIn(parts);
  if (declared || !owner || !keyword || depth > 3) return declared ?? [impliedType(parts)];
  return owner.items(keyword).flatMap((member) => typesOf(flatten([member]).parts, depth + 1));
}

/** Whether a schema comes back to itself through references and unions alone. */
export function leadsToItself(start: Cursor): boolean {
  const reached = new Set([start]);
  for (const place of reached) {
    const target = targetOf(place);
    const [only, ...others] = place.items("allOf");
    const alias = only && others.every((other) => !constrains(other)) && !constrains(place);
    const next = [
      ...place.items("oneOf"),
      ...place.items("anyOf"),
      ...(target ? [target] : []),
      ...(alias ? [only] : []),
    ];
    if (next.includes(start)) return true;
    for (const one of next) reached.add(one);
  }
  return false;
}
