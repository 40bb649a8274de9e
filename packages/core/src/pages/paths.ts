import { childrenOf, type Shape } from "@endpoints-ts/schema/shape";

/** A field, at any depth. With no keys it is the value itself. */
export interface Field {
  readonly keys: readonly string[];
  readonly shape: Shape;
}

/** Reading any key of an object gives some value, which is all that this type says. */
const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};

/** A field of any value. */
export const fieldOf = (value: unknown, key: string): unknown => fieldsOf(value)[key];

/** A copy of a value with another field under some keys. */
export function withField(
  value: unknown,
  [key, ...rest]: readonly string[],
  field: unknown,
): unknown {
  if (key === undefined) return field;
  return { ...fieldsOf(value), [key]: withField(fieldOf(value, key), rest, field) };
}

/** What a shape may be once its wrappers and unions are taken away. */
export function coresOf(shape: Shape): Shape[] {
  const inner = /^(object|array|tuple)$/.test(shape.kind) ? [] : childrenOf(shape);
  return inner.length > 0 ? inner.flatMap(coresOf) : [shape];
}

/** Whether nothing is known of what a shape holds. */
export const isOpaque = ({ kind }: Shape): boolean => kind === "any" || kind === "custom";

/** The field at a path such as `meta.next`, if it is described. A name may itself have dots. */
export function fieldAt(shape: Shape, path: string = ""): Field | undefined {
  if (!path) return { keys: [], shape };
  const cores = coresOf(shape);
  if (cores.some(isOpaque)) return { keys: path.split("."), shape: { kind: "any" } };
  for (const field of cores.flatMap((core) => (core.kind === "object" ? core.fields : []))) {
    const isAbove = `${path}.`.startsWith(`${field.name}.`);
    const inner = isAbove && fieldAt(field.shape, path.slice(field.name.length + 1));
    if (inner) return { keys: [field.name, ...inner.keys], shape: inner.shape };
  }
}
