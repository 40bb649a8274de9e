import { childrenOf, type Shape } from "@endpoints-ts/schema/shape";
import { pascalCase } from "../../import/names.js";
import { coreOf, type Portable, portable, strip } from "./portable.js";

/** Where a value is: for warnings, and as a name for its type if it has none. */
export interface Place {
  readonly label: string;
  readonly typeName: string;
}

interface Sighting {
  readonly place: Place;
  /** It is a whole body or parameter, or the item of one that is a list. */
  readonly isOutermost: boolean;
  readonly parents: Portable[];
  uses: number;
}

const isStructure = (shape: Shape): boolean => {
  const core = coreOf(shape);
  if (core.kind === "object") return core.fields.length > 0;
  if (core.kind === "intersection") return true;
  return core.kind === "union" && core.members.filter(isStructure).length > 1;
};

/** The parts of a shape, each with its place. */
function placesIn(shape: Portable, { label, typeName }: Place): [Shape, Place][] {
  const fields = shape.kind === "object" ? shape.fields : [];
  const isList = shape.kind === "array" || shape.kind === "tuple";
  return childrenOf(shape).map((part, index) => {
    const name = fields[index]?.name;
    if (name !== undefined) {
      return [part, { label: `${label}.${name}`, typeName: typeName + pascalCase(name) }];
    }
    return [
      part,
      isList ? { label: `${label}[]`, typeName: `${typeName}Item` } : { label, typeName },
    ];
  });
}

/** The name that a user gave this layer of a shape. */
function givenName(shape: Portable): string | undefined {
  if (shape.kind === "lazy") return shape.isAnonymous ? undefined : shape.name;
  return shape.kind === "annotated" ? shape.name : undefined;
}

/** All the shapes of an API: which are shared, what they hold, and what logic is lost. */
export class Survey {
  readonly #sightings = new Map<Portable, Sighting>();
  readonly #exported = new Map<Portable, string>();
  readonly #warned = new Set<Shape>();
  readonly #warn: (message: string) => void;

  /** `exported` has the schemas that the module exports, whose names serve as type names. */
  constructor(exported: ReadonlyMap<string, Shape>, warn: (message: string) => void) {
    this.#warn = warn;
    for (const [name, shape] of exported) {
      // A scalar such as `t.string` is one object wherever it is used.
      const isOwn = isStructure(shape) || /enum|union|lazy/.test(coreOf(shape).kind);
      if (isOwn && !this.#exported.has(portable(shape))) this.#exported.set(portable(shape), name);
    }
  }

  /** Looks through a body's or a parameter's shape. */
  add(root: Shape, rootPlace: Place): void {
    // A list and not recursion, since a document's references may chain without end.
    const waiting: [Shape, Place, boolean, Portable?][] = [[root, rootPlace, true]];
    for (const [given, outer, isOutermost, parent] of waiting) {
      const { shape, losses } = strip(given);
      const name = this.#ownName(shape);
      const place = name ? { label: name, typeName: pascalCase(name) } : outer;
      if (!this.#warned.has(given))
        for (const loss of losses) this.#warn(`${place.label}: ${loss}`);
      this.#warned.add(given);
      const isNew = !this.#sightings.has(shape);
      const sighting = this.#sightings.get(shape) ?? { place, isOutermost, parents: [], uses: 0 };
      this.#sightings.set(shape, sighting);
      sighting.uses++;
      if (parent) sighting.parents.push(parent);
      const isAround = isOutermost && !name && !isStructure(shape);
      if (!isNew) continue;
      for (const [part, at] of placesIn(shape, place)) waiting.push([part, at, isAround, shape]);
    }
  }

  /** The name to declare a shape under, or `undefined` if it is written out where it is used. */
  nameOf(shape: Portable): string | undefined {
    const sighting = this.#sightings.get(shape);
    const given = this.#ownName(shape);
    // A recursive schema often repeats its name inside, and is declared once.
    const isDefinition = sighting?.parents.every((parent) => parent.kind === "lazy");
    const outer = isDefinition ? sighting?.parents[0] : undefined;
    if (outer && shape.kind !== "lazy" && (given === undefined || given === this.#ownName(outer)))
      return undefined;
    if (given !== undefined) return pascalCase(given) || "Schema";
    if (shape.kind === "lazy") return sighting?.place.typeName ?? "Schema";
    const isWorthAName = sighting && (sighting.isOutermost || sighting.uses > 1);
    return isWorthAName && isStructure(shape) && !this.#wrapsName(shape)
      ? sighting.place.typeName
      : undefined;
  }

  hasOwnName(shape: Portable): boolean {
    return this.#ownName(shape) !== undefined;
  }

  /** The shapes that are declared under a name that a user gave. */
  named(): Portable[] {
    return [...this.#sightings.keys()].filter((one) => this.hasOwnName(one) && this.nameOf(one));
  }

  #ownName(shape: Portable): string | undefined {
    return givenName(shape) ?? this.#exported.get(shape);
  }

  #wrapsName(shape: Portable): boolean {
    return shape.kind === "annotated" && this.nameOf(portable(shape.inner)) !== undefined;
  }

  /** The shapes that pass a test, and all that hold one of them. */
  holding(test: (shape: Portable) => unknown): ReadonlySet<Portable> {
    const found = new Set([...this.#sightings.keys()].filter(test));
    for (const shape of found) {
      for (const parent of this.#sightings.get(shape)?.parents ?? []) found.add(parent);
    }
    return found;
  }
}
