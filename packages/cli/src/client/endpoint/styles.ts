import type { AnyCodec } from "@endpoints-ts/schema";
import { childrenOf, outlineOf, type Shape, shapeOf } from "@endpoints-ts/schema/shape";
import { type Code, call, literal, options, quoted } from "../../import/code.js";
import type { Scope } from "../scope.js";

/** A parameter or a form's field. */
export interface NamedCodec {
  readonly name: string;
  readonly codec: AnyCodec;
}

/** The lists and objects that a shape's value may be. */
function containersOf(shape: Shape): Shape[] {
  return /array|tuple|object/.test(shape.kind) ? [shape] : childrenOf(shape).flatMap(containersOf);
}

const objectsOf = ({ codec }: NamedCodec): Extract<Shape, { kind: "object" }>[] =>
  containersOf(shapeOf(codec)).filter((one) => one.kind === "object");

/** Whether a field is an exploded object, whose own fields stand beside the others. */
function isSpread(field: NamedCodec): boolean {
  const { style } = outlineOf(field.codec);
  return !!style?.explode && /form|cookie/.test(style.name) && objectsOf(field).length > 0;
}

/** The names of other fields that this field's text could run into. */
function takenBy(others: readonly NamedCodec[], own: NamedCodec): Record<string, Code | undefined> {
  const isOpen = isSpread(own) && objectsOf(own).some(({ rest }) => rest);
  const near = (names: string[]): Code | undefined => {
    const found = names.filter((name) => isOpen || name.startsWith(`${own.name}[`));
    return found.length > 0 ? literal(found) : undefined;
  };
  const fieldNames = (one: NamedCodec): string[] =>
    objectsOf(one).flatMap(({ fields }) => fields.map(({ name }) => name));
  const hasBrackets = ({ codec }: NamedCodec): boolean =>
    containersOf(shapeOf(codec)).length > 0 || !!outlineOf(codec).style;
  return {
    taken: near(others.flatMap((one) => (isSpread(one) ? fieldNames(one) : one.name))),
    stems: near(others.filter((one) => !isSpread(one) && hasBrackets(one)).map(({ name }) => name)),
  };
}

/** A field's code with its style, if it has one. `all` are the fields in the same place. */
export function withStyle(
  code: Code,
  own: NamedCodec,
  all: readonly NamedCodec[],
  scope: Scope,
): Code {
  const { style } = outlineOf(own.codec);
  if (!style) return code;
  const others = all.filter(({ name }) => name !== own.name);
  const layout = options({ shape: scope.layouts.of(shapeOf(own.codec)), ...takenBy(others, own) });
  return style.name === "deepObject"
    ? call("$.bracketed", code, layout)
    : call("$.styled", code, layout, quoted(style.name), `${style.explode}`);
}
