import { childrenOf } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { choicesOf } from "./choices.js";
import { fieldNamesOf, isOpen, isSpread, takenNames } from "./siblings.js";
import type { ShapedParameter, StyleName, StyleRow } from "./style.js";

const PLACES: Readonly<Record<StyleName, readonly string[]>> = {
  matrix: ["path"],
  label: ["path"],
  simple: ["path", "header"],
  form: ["query", "cookie", "body"],
  spaceDelimited: ["query", "body"],
  pipeDelimited: ["query", "body"],
  deepObject: ["query", "body"],
  cookie: ["cookie"],
};

export const STYLE_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(PLACES);

/** Whether a shape's values all hold more than `levels` levels of lists, or hold an object. */
function nests(shape: Shape, levels: number): boolean {
  const { containers, hasScalar } = choicesOf(shape);
  const isDeep = (one: Shape): boolean =>
    levels === 0 ||
    one.kind === "object" ||
    childrenOf(one).some((item) => nests(item, levels - 1));
  return !hasScalar && containers.length > 0 && containers.every(isDeep);
}

function clash(parameter: ShapedParameter): string | undefined {
  const taken = fieldNamesOf(parameter.shape).find(takenNames(parameter));
  if (taken !== undefined) return `explodes into "${taken}", which is another parameter's name`;
  const rival = parameter.others.find((other) => isSpread(other) && isOpen(other.shape));
  return rival && isOpen(parameter.shape)
    ? `keeps unknown keys, and so does "${rival.name}"; only one can`
    : undefined;
}

/** Why a style of OpenAPI's table cannot be used for a parameter. */
export function tableFault({ name }: StyleRow, parameter: ShapedParameter): string | undefined {
  if (!PLACES[name].includes(parameter.place)) {
    const others = Object.entries(PLACES).filter(([, places]) => places.includes(parameter.place));
    return `cannot have the style "${name}"; use ${others.map(([other]) => `"${other}"`).join(" or ")}`;
  }
  const spreads = isSpread(parameter);
  // The field of an exploded object may be a list, whose name is repeated.
  const isTooDeep = choicesOf(parameter.shape).containers.some((one) =>
    childrenOf(one).some((child) => nests(child, spreads && one.kind === "object" ? 1 : 0)),
  );
  if (isTooDeep)
    return `nests deeper than the style "${name}" can write; use s.bracketed(), or no style for JSON`;
  return spreads ? clash(parameter) : undefined;
}
