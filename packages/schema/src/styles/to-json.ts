import { type EngineLimits, Invalid, type Problem } from "../engine/engine.js";
import { runShape } from "../engine/plain.js";
import { scalarReader, withOffsetSign } from "../shape/scalar.js";
import type { ArrayShape, ObjectShape, Shape, TupleShape } from "../shape/shape.js";
import { ANY, type Container, choicesOf, shapeAt, takesAnyText } from "./choices.js";
import type { TextTools } from "./style.js";
import { hasChildren, isIndexed, itemsOf, StyleProblem, type TextTree } from "./text-tree.js";

type Path = Problem["path"];

/** What stands for a value of which nothing was sent: no encoder writes an empty list or object. */
export function absentValue(shape: Shape, open: readonly Shape[] = []): unknown {
  const { isOptional, containers } = choicesOf(shape);
  if (isOptional || open.includes(shape)) return undefined;
  for (const container of containers) {
    if (container.kind === "array") return [];
    if (container.kind === "tuple") continue;
    const entries = missingFields(container, { texts: [] }, [...open, shape]);
    if (entries.every(([, value]) => value !== undefined)) return Object.fromEntries(entries);
  }
  return undefined;
}

function missingFields(
  { fields }: ObjectShape,
  { keyed }: TextTree,
  open?: Shape[],
): [string, unknown][] {
  return fields
    .filter(({ name, shape }) => !keyed?.has(name) && !choicesOf(shape).isOptional)
    .map(({ name, shape }) => [name, absentValue(shape, open)]);
}

function onlyText({ texts }: TextTree, path: Path): string {
  const [first = ""] = texts;
  if (texts.every((text) => text === first)) return first;
  throw new StyleProblem("repeated", `expected one value, got ${texts.length}`, path);
}

const isBlank = (tree: TextTree): boolean => !hasChildren(tree) && !tree.texts.some(Boolean);

/** How many of a tree's keys a container describes. */
const describedKeys = (container: Container, { keyed }: TextTree): number =>
  container.kind === "object"
    ? [...(keyed?.keys() ?? [])].filter((key) => shapeAt(container, key)).length
    : 0;

/** Makes JSON of texts as a shape asks. What does not fit is left for the codec to refuse. */
export class JsonReader {
  /** Unions try each member, and without this nested ones would take exponential time. */
  private readonly tried = new Map<TextTree, Map<Shape, unknown>>();

  constructor(
    private readonly limits: EngineLimits,
    private readonly parseJson?: TextTools["parseJson"],
  ) {}

  read(tree: TextTree, shape: Shape, path: Path = []): unknown {
    const { containers, hasScalar, isOpaque } = choicesOf(shape);
    if (isOpaque) return this.untyped(tree, path);
    if (isBlank(tree) && tree.texts.length < 2) return this.blank(tree, shape, path);
    const [only, other] = containers;
    if (!only) return hasChildren(tree) ? this.untyped(tree, path) : this.scalar(tree, shape, path);
    if (!other && (!hasScalar || hasChildren(tree))) return this.container(tree, only, path);
    const results = this.tried.get(tree) ?? new Map<Shape, unknown>();
    this.tried.set(tree, results);
    if (!results.has(shape)) results.set(shape, this.union(tree, shape, path));
    const result = results.get(shape);
    if (result instanceof StyleProblem) throw result;
    return result;
  }

  private fits(shape: Shape, json: unknown): boolean {
    return !(runShape(shape, json, "decode", this.limits) instanceof Invalid);
  }

  /** `a=` is the empty string where that fits, and else null, nothing, or an empty list or object. */
  private blank(tree: TextTree, shape: Shape, path: Path): unknown {
    const { hasScalar, outline, containers, isOptional } = choicesOf(shape);
    if (hasScalar && (takesAnyText(shape) || this.fits(shape, ""))) return "";
    if (outline.types.has("null")) return null;
    const [first] = containers;
    const isItem = first?.kind === "array" && takesAnyText(first.item);
    if (first && (isItem || tree.texts.length === 0)) return this.container(tree, first, path);
    return isOptional ? undefined : (absentValue(shape) ?? "");
  }

  private scalar(tree: TextTree, shape: Shape, path: Path): unknown {
    const { outline } = choicesOf(shape);
    const text = onlyText(tree, path);
    return scalarReader(
      outline,
      String,
    )(outline.format === "date-time" ? withOffsetSign(text) : text);
  }

  /** The first reading that fits, trying first the members that describe most of what was sent. */
  private union(tree: TextTree, shape: Shape, path: Path): unknown {
    const { hasScalar, containers } = choicesOf(shape);
    const ranked = containers
      .map((member) => ({ member, keys: describedKeys(member, tree) }))
      .sort((a, b) => b.keys - a.keys);
    const mismatches: unknown[] = [];
    for (const { member } of [
      ...(hasScalar && !hasChildren(tree) ? [{ member: undefined }] : []),
      ...ranked,
    ]) {
      try {
        const json = member ? this.container(tree, member, path) : this.scalar(tree, shape, path);
        if (this.fits(member ?? shape, json)) return json;
        mismatches.push(json);
      } catch (problem) {
        if (!(problem instanceof StyleProblem)) throw problem;
        mismatches.push(problem);
      }
    }
    return mismatches[0];
  }

  private container(tree: TextTree, container: Container, path: Path): unknown {
    const isOneText = !hasChildren(tree) && tree.texts.length > 0;
    const isJson =
      container.kind === "object" || (container.kind === "tuple" && tree.texts.length === 1);
    if (isOneText && isJson) {
      const text = onlyText(tree, path);
      if (this.parseJson && /^[[{]/.test(text)) return this.parseJson(text);
      if (container.kind === "object") return text;
    }
    return container.kind === "object"
      ? this.object(tree, container, path)
      : this.list(tree, container, path);
  }

  private list(tree: TextTree, list: ArrayShape | TupleShape, path: Path): unknown {
    if (!isIndexed(tree)) {
      throw new StyleProblem(
        "type",
        "expected a list, whose brackets are empty or hold an index of at most 15 digits",
        path,
      );
    }
    const isJoined = list.kind === "array" && list.commaSeparated;
    const items = itemsOf(
      isJoined ? { ...tree, texts: tree.texts.flatMap((text) => text.split(",")) } : tree,
    );
    if (
      list.kind === "tuple" &&
      [...(tree.keyed?.keys() ?? [])].some((key) => Number(key) >= items.length)
    ) {
      throw new StyleProblem("missing", "expected an item at every index", path);
    }
    // Rails writes an empty list as one blank item.
    const [first, second] = items;
    if (list.kind === "array" && first && !second && isBlank(first)) {
      if (!this.fits(list.item, this.read(first, list.item, [...path, 0]))) return [];
    }
    return items.map((item, at) => this.read(item, shapeAt(list, at) ?? ANY, [...path, at]));
  }

  private object(tree: TextTree, object: ObjectShape, path: Path): unknown {
    if (tree.appended || tree.texts.length > 0) {
      throw new StyleProblem(
        "type",
        "expected an object, with a name in each pair of brackets",
        path,
      );
    }
    if (tree.keyed?.get("constructor")?.keyed?.has("prototype")) {
      throw new StyleProblem("invalid", 'cannot have the key "constructor.prototype"', path);
    }
    const given = [...(tree.keyed ?? [])].map(
      ([key, child]) =>
        [key, this.read(child, shapeAt(object, key) ?? ANY, [...path, key])] as const,
    );
    const entries = [...given, ...missingFields(object, tree)];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** With no codec to go by, every value is a string, and indexes make a list. */
  private untyped(tree: TextTree, path: Path): unknown {
    if (!hasChildren(tree) && tree.texts.length < 2) return tree.texts[0] ?? "";
    return isIndexed(tree)
      ? this.list(tree, { kind: "array", item: ANY }, path)
      : this.object(tree, { kind: "object", fields: [] }, path);
  }
}
