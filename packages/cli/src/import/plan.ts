import { Names, pascalCase } from "./names.js";
import { type Definition, innerTypes, type Type } from "./types.js";

/** A definition that gets a constant. */
export interface Constant {
  readonly identifier: string;
  /** Its name in documents. */
  readonly name: string;
  readonly isRecursive: boolean;
  /** Whether its TypeScript type is written out rather than inferred. */
  readonly isTyped: boolean;
}

// Inference through a long chain of codecs runs into the compiler's depth limit.
const maxInferredDepth = 12;

/** Chooses, orders and names the constants. Each comes after those that it needs at once. */
export function planConstants(
  roots: readonly Type[],
  components: readonly Definition[],
  identifiers: Names,
): Map<Definition, Constant> {
  const uses = new Map<Definition, number>();
  const count = (definition: Definition): unknown =>
    uses.set(definition, (uses.get(definition) ?? 0) + 1);
  const counted = new Set<Definition>();
  const countFrom = (definitions: readonly Definition[]): void => {
    definitions.forEach(count);
    for (const definition of uses.keys()) {
      if (!counted.has(definition)) referencesIn(definition.type()).forEach(count);
      counted.add(definition);
    }
  };
  countFrom(roots.flatMap(referencesIn));
  // A component that no operation uses is still part of the document's vocabulary.
  const reached = new Set([...uses.keys()].map(({ at }) => at));
  countFrom(components.filter(({ at }) => !reached.has(at)));
  const position = new Map(components.map(({ at }, index) => [at, index]));
  const rank = ({ at }: Definition): number => position.get(at) ?? components.length;
  const inDocumentOrder = [...uses.keys()].sort((a, b) => rank(a) - rank(b));

  const names = new Names();
  const constants = new Map<Definition, Constant>();
  const depths = new Map<Definition, number>();
  const depthOf = (type: Type): number =>
    type.kind === "ref"
      ? (depths.get(type.definition) ?? 0)
      : 1 + innerTypes(type).reduce((most, inner) => Math.max(most, depthOf(inner)), 0);
  const responses = new Set(
    [...uses.keys()].flatMap(({ only, at }) => (only === "response" ? at : [])),
  );

  for (const group of stronglyConnected(inDocumentOrder, uses)) {
    for (const definition of group) {
      const isRecursive = group.length > 1 || referencesIn(definition.type()).includes(definition);
      const isShared = definition.isComponent || Number(uses.get(definition)) > 1;
      const depth = isRecursive ? 0 : depthOf(definition.type());
      const isTyped = isRecursive || depth > maxInferredDepth;
      depths.set(definition, isTyped ? 0 : depth);
      if (!isShared && !isTyped) continue;
      const suffix = definition.only === "request" && responses.has(definition.at) ? "Input" : "";
      const wanted = (pascalCase(definition.hint) || "Unnamed") + suffix;
      const identifier = identifiers.take(wanted, `${wanted}Schema`);
      const name = names.take(definition.isComponent ? definition.hint + suffix : identifier);
      constants.set(definition, { identifier, name, isRecursive, isTyped });
    }
  }
  return constants;
}

export function referencesIn(type: Type): Definition[] {
  return type.kind === "ref" ? [type.definition] : innerTypes(type).flatMap(referencesIn);
}

/** Tarjan's algorithm, without recursion, since a chain of schemas can outrun the stack. */
function stronglyConnected(
  all: Definition[],
  used: ReadonlyMap<Definition, unknown>,
): Definition[][] {
  const groups: Definition[][] = [];
  const marks = new Map<Definition, { index: number; low: number }>();
  const open: Definition[] = [];
  const closed = new Set<Definition>();
  const enter = (definition: Definition) => {
    const mark = { index: marks.size, low: marks.size };
    marks.set(definition, mark);
    open.push(definition);
    const type = definition.type();
    const needs = referencesIn(type);
    // A base that needs nothing more than its heir can come first, without making a new cycle.
    const bases =
      type.kind === "object"
        ? type.bases.filter((base) => used.has(base) && isPartOf(base, needs))
        : [];
    return { definition, mark, next: [...bases, ...needs].values() };
  };
  for (const start of all) {
    const path = marks.has(start) ? [] : [enter(start)];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { value: next, done } = step.next.next();
      if (!done) {
        const seen = marks.get(next);
        if (!seen) path.push(enter(next));
        else if (!closed.has(next)) step.mark.low = Math.min(step.mark.low, seen.index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.mark.low = Math.min(parent.mark.low, step.mark.low);
      if (step.mark.low < step.mark.index) continue;
      const group = open.splice(open.lastIndexOf(step.definition));
      for (const definition of group) closed.add(definition);
      groups.push(group);
    }
  }
  return groups;
}

const isPartOf = (base: Definition, needs: readonly Definition[]): boolean =>
  referencesIn(base.type()).every((definition) => needs.includes(definition));
