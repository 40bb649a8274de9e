import { dereferenced, type ObjectType, type Type } from "./types.js";

type Plain = Exclude<Type, { kind: "ref" }>;

/** How deep two objects are searched for a field that tells them apart. */
const MAX_DEPTH = 3;

/** The pairs among some types that one value may fit. A pair that is in doubt is among them. */
export function overlapping(types: readonly Type[]): [Type, Type][] {
  return types.flatMap((first, index) =>
    types
      .slice(index + 1)
      .filter((second) => mayOverlap(first, second, 0))
      .map((second): [Type, Type] => [first, second]),
  );
}

/** Whether a value may fit several of these types, each of which keeps other fields of it. */
export const sharesFields = (types: readonly Type[]): boolean =>
  overlapping(types.filter((type) => holdsFields(type))).length > 0;

function holdsFields(given: Type, depth = 0): boolean {
  const type = dereferenced(given);
  if (type.kind === "array") return depth < MAX_DEPTH && holdsFields(type.item, depth + 1);
  if (type.kind === "union") return type.members.some((member) => holdsFields(member, depth));
  return type.kind === "object";
}

function mayOverlap(first: Type, second: Type, depth: number): boolean {
  const [a, b] = [dereferenced(first), dereferenced(second)];
  if (a.kind === "union") return a.members.some((member) => mayOverlap(member, b, depth));
  if (b.kind === "union") return b.members.some((member) => mayOverlap(a, member, depth));
  if (a.kind === "never" || b.kind === "never") return false;
  if (a.kind === "any" || b.kind === "any") return true;
  if (a.kind === "enum") {
    return a.values.some((value) =>
      b.kind === "enum" ? b.values.includes(value) : typeof value === familyOf(b),
    );
  }
  if (b.kind === "enum") return mayOverlap(b, a, depth);
  if (a.kind === "object" && b.kind === "object") {
    return depth >= MAX_DEPTH || !(rulesOut(a, b, depth) || rulesOut(b, a, depth));
  }
  return familyOf(a) === familyOf(b);
}

const familyOf = ({ kind }: Plain): string =>
  kind === "integer" ? "number" : kind === "tuple" ? "array" : kind;

/** Whether one object requires a field that the other cannot have with the same value. */
function rulesOut(own: ObjectType, other: ObjectType, depth: number): boolean {
  return own.fields.some(({ name, required, type }) => {
    const rival = required && (other.fields.find((one) => one.name === name)?.type ?? other.rest);
    return rival && !mayOverlap(type, rival, depth + 1);
  });
}
