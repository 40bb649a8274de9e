/** Limits on a string, with JSON Schema's meaning. */
export interface StringConstraints {
  /** Counted in code points, so an emoji is one. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A regular expression that must match somewhere. Anchor it with `^` and `$` to match all. */
  readonly pattern?: string;
  /** For documentation only: nothing is checked. */
  readonly format?: string;
}

/** Limits on a number, with JSON Schema's meaning. */
export interface NumberConstraints {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  /** Judged in decimal, so 0.07 is a multiple of 0.01. */
  readonly multipleOf?: number;
  /** For documentation only, such as "int32" or "double". */
  readonly format?: string;
}

/** Limits on an array, with JSON Schema's meaning. */
export interface ArrayConstraints {
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Items are compared by their JSON value. */
  readonly uniqueItems?: boolean;
}
