import type { Cursor } from "../document/cursor.js";
import { isJson } from "../document/media-types.js";
import type { Parameter } from "../document/operations.js";
import {
  align,
  both,
  type Finding,
  inBoth,
  orRenamed,
  type Pair,
  presenceChange,
} from "./change.js";
import { fieldsOf } from "./fields.js";
import type { SchemaComparer } from "./schemas.js";
import { type Schemas, shapeOf } from "./shape.js";

/** The parameters of an operation or the headers of a response. */
export interface ParameterList {
  readonly at: Cursor;
  readonly parameters: readonly Parameter[];
  /** The variables of the path in order, since their names never travel. */
  readonly variables: readonly string[];
}

export function compareParameters(lists: Pair<ParameterList>, comparer: SchemaComparer): Finding[] {
  const pairs = align(both(lists, byIdentity)).map(([, pair]) => pair);
  const added = pairs.flatMap((pair) => (pair.old ? [] : (pair.new ?? [])));
  // A parameter that moves, as from the query to a header, keeps its name.
  const addedLike = (gone: Parameter): string[] =>
    added
      .filter((one) => one.in === gone.in || one.name.toLowerCase() === gone.name.toLowerCase())
      .map((one) => `${one.in} ${one.name}`);
  return pairs.flatMap((pair) => {
    const parameter = pair.new ?? pair.old;
    if (!parameter || (parameter.in === "path" && !inBoth(pair))) return [];
    const place = `${parameter.in} ${parameter.name}`;
    const at = { old: (pair.old ?? lists.old).at, new: (pair.new ?? lists.new).at };
    const change = presenceChange(both(pair, (one) => one?.required));
    const findings: Finding[] = change
      ? [orRenamed({ ...change, place, at }, addedLike(parameter))]
      : [];
    if (!inBoth(pair)) return findings;

    const spelling = both(pair, spellingOf);
    if (spelling.old !== spelling.new) {
      const message = `now written as ${spelling.new}, not as ${spelling.old}`;
      findings.push({ effect: "replaces", place, message, at });
    }
    const schemas = both(pair, ({ schema }): Schemas => [schema]);
    const optional = !pair.old.required && !pair.new.required;
    return [
      ...findings,
      ...comparer.compare(schemas, place, isJson(pair.old.style) ? "json" : "text"),
      ...(optional ? comparer.compareDefaults(schemas, place) : []),
    ];
  });
}

function byIdentity({ parameters, variables }: ParameterList): Map<string, Parameter> {
  const identity = ({ in: location, name }: Parameter): string | number =>
    location === "path"
      ? variables.indexOf(name)
      : location === "header"
        ? name.toLowerCase()
        : name;
  const travelling = parameters
    .flatMap((one) => spread(one, 0))
    .filter((one) => identity(one) !== -1);
  return new Map(travelling.map((one) => [`${one.in} ${identity(one)}`, one]));
}

/** An object in a query travels as its fields, so those are what is compared. */
function spread(parameter: Parameter, depth: number): Parameter[] {
  const { name, style, explode, required } = parameter;
  const isDeep = style === "deepObject";
  const [kind, ...others] = shapeOf([parameter.schema], "text").kinds;
  const spreads = isDeep ? depth < 4 : depth === 0 && style === "form" && explode;
  if (parameter.in !== "query" || kind?.type !== "object" || others.length > 0 || !spreads) {
    return [depth > 0 ? { ...parameter, style: "form", explode: true } : parameter];
  }
  const fields = [...fieldsOf(kind, "request")];
  if (fields.length === 0) return [parameter];
  return fields.flatMap(([key, field]) => {
    const inner = {
      name: isDeep ? `${name}[${key}]` : key,
      required: required && field.required,
      schema: field.schemas[0],
    };
    return spread({ ...parameter, ...inner }, depth + 1);
  });
}

/** The style, as far as it shows on the wire for a value of this schema. */
export function spellingOf({
  style,
  explode,
  schema,
}: Pick<Parameter, "style" | "explode" | "schema">): string {
  const types = shapeOf([schema]).kinds.map(({ type }) => type);
  if (style.includes("/") || style === "deepObject") return style;
  if (style === "matrix" || style === "label") return explode ? `${style}, exploded` : style;
  const spreads = types.includes("object") || (types.includes("array") && style !== "simple");
  if (!spreads) return "plain text";
  if (explode) return style === "simple" ? "simple, exploded" : "repeated keys";
  return style === "form" || style === "simple" ? "comma-separated" : style;
}
