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

/** The pairs that one value may fit, and of which neither keeps all that the other does. */
const rivals = (types: readonly Type[]): [Type, Type][] =>
  overlapping(types).filter(([a, b]) => !keepsAll(a, b, 0) && !keepsAll(b, a, 0));

/** The objects among an `anyOf`'s members whose fields must be merged, so that none is lost. */
export function mergedMembers(members: readonly Type[]): Type[] {
  const merged = new Set(rivals(members.filter(isObject)).flat());
  return members.filter((member) => merged.has(member));
}

export const hasRivalLists = (members: readonly Type[]): boolean =>
  rivals(members.filter((member) => dereferenced(member).kind === "array")).length > 0;

function isObject(given: Type): boolean {
  const type = dereferenced(given);
  return type.kind === "object" || (type.kind === "union" && type.members.every(isObject));
}

/** Whether one type keeps every field that another does, as far down as is searched. */
function keepsAll(wide: Type, narrow: Type, depth: number): boolean {
  const [a, b] = [dereferenced(wide), dereferenced(narrow)];
  if (a === b || depth > MAX_DEPTH) return true;
  if (b.kind === "union") return b.members.every((member) => keepsAll(a, member, depth));
  if (a.kind === "union") return a.members.every((member) => keepsAll(member, b, depth));
  if (a.kind === "array" && b.kind === "array") return keepsAll(a.item, b.item, depth + 1);
  if (a.kind !== "object" || b.kind !== "object") return true;
  const keepsOthers = ({ rest }: ObjectType): boolean =>
    rest !== undefined && rest.kind !== "never";
  if (keepsOthers(b) && !keepsOthers(a)) return false;
  return b.fields.every(({ name, type }) => {
    const own = a.fields.find((field) => field.name === name);
    return own ? keepsAll(own.type, type, depth + 1) : a.rest !== undefined;
  });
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
  kind === "integer" || kind === "int64" ? "number" : kind === "tuple" ? "array" : kind;

/** Whether one object requires a field that the other cannot have with the same value. */
function rulesOut(own: ObjectType, other: ObjectType, depth: number): boolean {
  return own.fields.some(({ name, required, type }) => {
    const rival = required && (other.fields.find((one) => one.name === name)?.type ?? other.rest);
    return rival && !mayOverlap(type, rival, depth + 1);
  });
}
