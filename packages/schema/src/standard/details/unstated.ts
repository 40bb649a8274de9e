import type { RefinementShape, Shape } from "../../shape/shape.js";
import { definitionOf, type Source, typeOf } from "../definition.js";
import { checksOf, isStated, limitsOf } from "./limits.js";

/** Steps that say something of a schema, and do nothing to a value. */
const IDLE = /^(meta|describe|metadata|brand|flavor|readonly)$/;
/** Steps that change a value, in zod 4, zod 3 and valibot. */
const CHANGING = /^(overwrite|trim|to(Lower|Upper)Case|transformation)$/;

const isNamed = (pattern: RegExp, step: Source): boolean => {
  const { check, kind, type } = definitionOf(step);
  return [check, kind, type].some((name) => pattern.test(`${name}`));
};

function transforms(source: Source): boolean {
  const { out, effect, pipe = [], checks = [] } = definitionOf(source);
  if (out || (effect && effect.type !== "refinement") || typeOf(source) === "catch") return true;
  return [...checks, ...pipe].some((step) => isNamed(CHANGING, step) && !isNamed(IDLE, step));
}

function checksMore(shape: Shape, source: Source): boolean {
  const type = typeOf(source);
  // A test for a Date or a File is told by the shape.
  if (type === "custom") return shape.kind === "any";
  if (type === "xor" || definitionOf(source).effect?.type === "refinement") return true;
  const { patterns, multipleOf } = limitsOf(source);
  if (patterns.length > 1 || multipleOf.length > 1) return true;
  return checksOf(source).some(
    (check) => !isNamed(IDLE, check) && !isNamed(CHANGING, check) && !isStated(check, source),
  );
}

/** What one schema, apart from those inside it, does that its details do not state. */
export function unstatedOf(shape: Shape, source: Source): NonNullable<RefinementShape["unstated"]> {
  return [
    ...(checksMore(shape, source) ? (["check"] as const) : []),
    ...(transforms(source) ? (["transform"] as const) : []),
  ];
}
