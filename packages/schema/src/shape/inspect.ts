import type { Literal, Shape, UnionShape } from "./shape.js";

/** The shapes directly inside a shape. Following them may lead round a cycle, through "lazy". */
export function childrenOf(shape: Shape): readonly Shape[] {
  if ("inner" in shape) return [shape.inner];
  if ("members" in shape) return shape.members;
  switch (shape.kind) {
    case "array":
      return [shape.item];
    case "tuple":
      return shape.items.concat(shape.rest ?? []);
    case "object":
      return shape.fields
        .map((field) => field.shape)
        .concat(shape.rest ? [shape.rest.key, shape.rest.value] : []);
    case "lazy":
      return [shape.resolve()];
    case "custom":
      return shape.wire ? [shape.wire] : [];
    default:
      return [];
  }
}

/** Whether a shape, or any shape inside it, passes a test. */
export function someShape(root: Shape, test: (shape: Shape) => unknown): boolean {
  const found = new Set([root]);
  for (const shape of found) {
    if (test(shape)) return true;
    for (const child of childrenOf(shape)) found.add(child);
  }
  return false;
}

/** Whether any part of a shape is marked secret. */
export function holdsSecret(root: Shape): boolean {
  return someShape(root, (shape) => shape.kind === "annotated" && shape.secret);
}

/** All the values of a shape that is only a choice of literals. */
export function literalsOf(shape: Shape): readonly Literal[] | undefined {
  if (shape.kind === "enum") return shape.values;
  if (shape.kind === "annotated") return literalsOf(shape.inner);
  return shape.kind === "union" ? joined(shape.members.map(literalsOf)) : undefined;
}

function joined(lists: (readonly Literal[] | undefined)[]): Literal[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The required field whose value says which member of a union is meant. */
export interface Discriminator {
  readonly name: string;
  /** The member for each value of the field. One member may have several values. */
  readonly variants: ReadonlyMap<Literal, Shape>;
  /** Some member is converted, so the program's values need not have the field. */
  readonly wireOnly: boolean;
}

const discriminators = new WeakMap<Shape, Discriminator | undefined>();

/** Finds the field that tells a union's members apart, whether or not the user named it. */
export function discriminatorOf(union: UnionShape): Discriminator | undefined {
  if (!discriminators.has(union)) discriminators.set(union, findDiscriminator(union));
  return discriminators.get(union);
}

function findDiscriminator({ members, tag }: UnionShape): Discriminator | undefined {
  let wireOnly = false;
  type Tag = readonly [name: string, values: readonly Literal[] | undefined];
  const valuesIn = (shape: Shape, name: string): Tag[1] =>
    tagsOf(shape).find((found) => found[0] === name && found[1])?.[1];
  const tagsOf = (shape: Shape): readonly Tag[] => {
    const { kind } = shape;
    if (kind === "object")
      return shape.fields.map((field) => [field.name, literalsOf(field.shape)]);
    if (kind === "array" || kind === "tuple" || kind === "optional") return [];
    if (kind === "conversion" || kind === "custom") wireOnly = true;
    const inside = childrenOf(shape);
    if (kind !== "union") return inside.flatMap(tagsOf);
    return inside
      .slice(0, 1)
      .flatMap(tagsOf)
      .map(([name]) => [name, joined(inside.map((member) => valuesIn(member, name)))]);
  };
  const names = tag === undefined ? members.slice(0, 1).flatMap(tagsOf) : [[tag] as const];
  for (const [name] of names) {
    const variants = new Map<Literal, Shape>();
    const distinct = members.every((member) =>
      valuesIn(member, name)?.every(
        (value) => (variants.get(value) ?? member) === member && variants.set(value, member),
      ),
    );
    if (distinct) return { name, variants, wireOnly };
  }
  return undefined;
}
