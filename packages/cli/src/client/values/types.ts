import type { ObjectShape, Shape, TupleShape } from "@endpoints-ts/schema/shape";
import { propertyKey, quoted } from "../../import/code.js";
import type { Names } from "../../import/names.js";
import { type Docs, docComment } from "../docs.js";
import {
  arrayType,
  declaration,
  generic,
  listed,
  type Member,
  objectType,
  operand,
  unionType,
  withoutAbsence,
} from "../type-text.js";
import { conversionOf, coreOf, type Portable, portable } from "./portable.js";
import type { Survey } from "./survey.js";

/** A sender may leave out what has a default, and a receiver always gets it. */
export type View = "sent" | "received";

/** What a shape's outer layers say, down to the first that is declared by itself. */
export function docsOf(shape: Shape, survey: Survey): Docs {
  const own = portable(shape);
  if (survey.nameOf(own) !== undefined) return {};
  return layerDocs(own, survey);
}

function layerDocs(shape: Portable, survey: Survey): Docs {
  if (shape.kind === "optional") return docsOf(shape.inner, survey);
  if (shape.kind === "union" && shape.members[1]?.kind === "null") {
    return docsOf(shape.members[0] as Shape, survey);
  }
  if (shape.kind !== "annotated") return {};
  const inner = docsOf(shape.inner, survey);
  const { title = inner.title, description = inner.description } = shape;
  return { title, description, deprecated: shape.deprecated ?? inner.deprecated };
}

/** Whether a shape's type includes `undefined`. */
export function mayBeAbsent(shape: Shape, view: View, seen: Set<Shape> = new Set()): boolean {
  const core = coreOf(shape);
  const test = (inner: Shape): boolean => mayBeAbsent(inner, view, seen);
  switch (core.kind) {
    case "any":
      return true;
    case "optional":
      return view === "sent" || !core.default;
    case "union":
      return core.members.some(test);
    case "intersection":
      return core.members.every(test);
    case "lazy":
      return !seen.has(core) && seen.add(core) && test(core.resolve());
    default:
      return false;
  }
}

/** Beside its known values, a plain `string` would swallow them, and editors would offer none. */
function openMembers(members: readonly Shape[]): (Shape | string)[] {
  const hasKnown = members.some((member) => coreOf(member).kind === "enum");
  return members.map((member) => {
    const { kind } = portable(member);
    return hasKnown && (kind === "string" || kind === "number") ? `(${kind} & {})` : member;
  });
}

/**
 * An imported `anyOf` is a union and, to keep their fields, each member once more or else any object.
 * Those say nothing of the type, and the compiler would multiply them all out.
 */
function tellingMembers(members: readonly Shape[]): Shape[] {
  const alternativesOf = (shape: Shape): readonly Shape[] => {
    const core = coreOf(shape);
    return core.kind === "union" ? core.members : [];
  };
  const isAnyObject = (shape: Shape): boolean => {
    const core = coreOf(shape);
    return core.kind === "object" && core.fields.length === 0 && !core.rest;
  };
  const isIdle = (member: Shape): boolean => alternativesOf(member).some(isAnyObject);
  return members.filter((member, at) => at === 0 || !isIdle(member));
}

/** Writes shapes as TypeScript types, and declares the named ones that it meets. */
export class Types {
  readonly #survey: Survey;
  readonly #names: Names;
  readonly #withDefaults: ReadonlySet<Portable>;
  readonly #declared = { sent: new Map<Portable, string>(), received: new Map<Portable, string>() };
  readonly #used = new Set<string>();
  readonly #waiting: [name: string, shape: Portable, view: View][] = [];

  constructor(survey: Survey, names: Names) {
    this.#survey = survey;
    this.#names = names;
    this.#withDefaults = survey.holding((shape) => shape.kind === "optional" && shape.default);
    // Users' names come first, so that none of them yields to one that was made up.
    for (const shape of survey.named()) this.#nameOf(shape, "received");
  }

  of(given: Shape, view: View): string {
    const shape = portable(given);
    if (this.#survey.nameOf(shape) === undefined) return this.#written(shape, view);
    const own = this.#withDefaults.has(shape) ? view : "received";
    const name = this.#nameOf(shape, own);
    if (!this.#used.has(name)) this.#waiting.push([name, shape, own]);
    this.#used.add(name);
    return name;
  }

  /** A field of an object, or a parameter in a record of them. */
  member(name: string, shape: Shape, view: View): Member {
    const docs = docsOf(shape, this.#survey);
    const isOptional = mayBeAbsent(shape, view);
    return { key: propertyKey(name), type: this.of(shape, view), isOptional, docs };
  }

  /** The declarations of all the named types that were used. */
  declarations(): string[] {
    const declarations: string[] = [];
    for (const [name, shape, view] of this.#waiting) {
      const definition = shape.kind === "lazy" ? portable(shape.resolve()) : shape;
      const isOwn = definition === shape || this.#survey.nameOf(definition) === undefined;
      const type = isOwn ? this.#written(definition, view) : this.of(definition, view);
      const docs = isOwn ? layerDocs(definition, this.#survey) : {};
      declarations.push(docComment(docs, "") + declaration(name, type));
    }
    return declarations;
  }

  #nameOf(shape: Portable, view: View): string {
    const base = this.#survey.nameOf(shape) ?? "";
    const isInput = view === "sent" && this.#survey.hasOwnName(shape);
    const wanted = isInput ? `${base}Input` : base;
    const other = view === "sent" ? `${base}Input` : `${base}Data`;
    const name = this.#declared[view].get(shape) ?? this.#names.take(wanted, other);
    this.#declared[view].set(shape, name);
    return name;
  }

  #written(shape: Portable, view: View): string {
    const of = (inner: Shape): string => this.of(inner, view);
    switch (shape.kind) {
      case "any":
        return "unknown";
      case "never":
      case "null":
      case "boolean":
      case "string":
      case "number":
        return shape.kind;
      case "enum":
        return unionType(
          shape.values.map((one) => (typeof one === "string" ? quoted(one) : `${one}`)),
        );
      case "file":
        return "Blob";
      case "array":
        return arrayType(of(shape.item));
      case "tuple":
        return this.#tuple(shape, view);
      case "object":
        return this.#object(shape, view);
      case "union":
        return unionType(
          openMembers(shape.members).map((one) => (typeof one === "string" ? one : of(one))),
        );
      case "intersection":
        return (
          tellingMembers(shape.members)
            .map((member) => operand(of(member)))
            .join(" & ") || "unknown"
        );
      case "optional":
        return unionType([of(shape.inner), ...(mayBeAbsent(shape, view) ? ["undefined"] : [])]);
      case "lazy":
        return of(shape.resolve());
      case "annotated":
        return of(shape.inner);
      case "conversion":
        return this.#converted(shape, view);
    }
  }

  #converted(shape: Extract<Shape, { kind: "conversion" }>, view: View): string {
    const { check, type } = conversionOf(shape);
    if (type) return type;
    const core = coreOf(shape.inner);
    if (core.kind === "array") {
      const item = coreOf(core.item);
      const pair = check === "entries" && item.kind === "tuple" ? item.items : [core.item];
      return generic(check === "set" ? "Set" : "Map", ...pair.map((one) => this.of(one, view)));
    }
    if (core.kind !== "object" || !core.rest)
      return generic("$.Option", withoutAbsence(this.of(core, view)));
    return generic("Map", this.of(core.rest.key, view), this.of(core.rest.value, view));
  }

  #tuple({ items, rest }: TupleShape, view: View): string {
    const required = items.findLastIndex((item) => !mayBeAbsent(item, view)) + 1;
    const places = items.map((item, index) =>
      index < required ? this.of(item, view) : `${operand(this.of(item, view))}?`,
    );
    if (rest) places.push(`...${arrayType(this.of(rest, view))}`);
    return listed("[", places, "]");
  }

  #object({ fields, rest }: ObjectShape, view: View): string {
    const members = fields.map(({ name, shape }) => this.member(name, shape, view));
    if (!rest || coreOf(rest.value).kind === "never") return objectType(members);
    const value = this.of(rest.value, view);
    if (coreOf(rest.key).kind === "enum" && members.length === 0) {
      const key = `[Key in ${this.of(rest.key, view)}]`;
      return objectType([{ key, type: value, isOptional: true }]);
    }
    // TypeScript holds the named fields to the index signature too.
    const type = unionType([value, ...members.map((member) => member.type)]);
    return objectType([...members, { key: "[key: string]", type }]);
  }
}
