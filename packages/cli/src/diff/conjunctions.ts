import { Cursor, isRecord } from "../document/cursor.js";
import { subtypesAt, tagSchemaOf } from "../document/discriminators.js";
import { isNullable } from "../document/keywords.js";
import { referenced, resolved } from "../document/references.js";

/** Schemas that a value must all satisfy, with their references and unions already expanded. */
export type Conjunction = readonly Cursor[];

const maxAlternatives = 20_000;
const ids = new WeakMap<Cursor, number>();
const expansions = new WeakMap<Cursor, Conjunction[]>();
let lastId = 0;

/** A key that is equal for the same places. */
export function keyOf(places: readonly Cursor[]): string {
  for (const place of places) if (!ids.has(place)) ids.set(place, ++lastId);
  return places.map((place) => ids.get(place)).join();
}

/** Rewrites "all of these schemas" as "one of these conjunctions", however they were nested. */
export function conjunctionsOf(schemas: readonly Cursor[]): Conjunction[] {
  const walk: Walk = { open: new Map(), cycles: 0 };
  const subtypes = schemas[0] && schemas.length === 1 ? subtypesAt(schemas[0]) : undefined;
  if (subtypes) return [...expand(subtypes, walk, 0), ...schemas.filter(isNullable).map(nullAt)];
  return schemas.reduce<Conjunction[]>((all, one) => product(one, all, expand(one, walk, 0)), [[]]);
}

interface Walk {
  /** The schemas being expanded, each with the number of unions entered on the way to it. */
  readonly open: Map<Cursor, number>;
  cycles: number;
}

function expand(schema: Cursor, walk: Walk, unions: number): Conjunction[] {
  if (!isRecord(schema.value)) return schema.value === false ? [] : [[]];
  if (walk.open.has(schema)) {
    walk.cycles++;
    return [[]];
  }
  const known = expansions.get(schema);
  if (known) return known;
  const cyclesBefore = walk.cycles;
  walk.open.set(schema, unions);

  const target = referenced(schema);
  const onlyRefers = target && Object.keys(schema.value).length === 1;
  let result: Conjunction[] = onlyRefers ? [[]] : [[schema]];
  for (const part of [...(target ? [target] : []), ...schema.items("allOf")]) {
    result = product(schema, result, expand(part, walk, unions));
  }
  for (const members of [schema.items("oneOf"), schema.items("anyOf")]) {
    if (members.length === 0) continue;
    result = product(schema, result, expandUnion(schema, members, walk, unions));
  }
  if (isNullable(schema)) result = [...result, nullAt(schema)];

  walk.open.delete(schema);
  if (walk.cycles === cyclesBefore) expansions.set(schema, result);
  return result;
}

function expandUnion(union: Cursor, members: Cursor[], walk: Walk, unions: number): Conjunction[] {
  // A variant that extends the union which lists it is that variant, and none of the others.
  const heir = members.find((member) => walk.open.get(resolved(member)) === unions);
  const others = members.filter((member) => !walk.open.has(resolved(member)));
  if (others.length < members.length) walk.cycles++;
  return (heir ? [heir] : others).flatMap((member) =>
    product(member, expand(member, walk, unions + 1), [tagSchemaOf(union, member)]),
  );
}

const nullAt = (schema: Cursor): Conjunction => [new Cursor({ type: "null" }, schema, "nullable")];

function product(at: Cursor, left: Conjunction[], right: Conjunction[]): Conjunction[] {
  if (left.length * right.length > maxAlternatives) {
    throw at.problem(`these unions combine in over ${maxAlternatives} ways, too many to compare.`);
  }
  const all = left.flatMap((a) => right.map((b) => [...new Set([...a, ...b])]));
  return [...new Map(all.map((conjunction) => [keyOf(conjunction), conjunction])).values()];
}
