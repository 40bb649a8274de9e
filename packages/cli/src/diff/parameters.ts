import type { Cursor } from "../document/cursor.js";
import type { Parameter } from "../document/operations.js";
import { align, both, type Finding, inBoth, type Pair, presenceChange } from "./change.js";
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
  return align(both(lists, byIdentity)).flatMap(([, pair]) => {
    const parameter = pair.new ?? pair.old;
    if (!parameter || (parameter.in === "path" && !inBoth(pair))) return [];
    const place = `${parameter.in} ${parameter.name}`;
    const at = { old: (pair.old ?? lists.old).at, new: (pair.new ?? lists.new).at };
    const change = presenceChange(both(pair, (one) => one?.required));
    const findings: Finding[] = change ? [{ ...change, place, at }] : [];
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
      ...comparer.compare(schemas, place),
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
  const travelling = parameters.filter((parameter) => identity(parameter) !== -1);
  return new Map(travelling.map((one) => [`${one.in} ${identity(one)}`, one]));
}

/** The style, as far as it shows on the wire for a value of this schema. */
function spellingOf({ style, explode, schema }: Parameter): string {
  const types = shapeOf([schema]).kinds.map(({ type }) => type);
  if (style.includes("/") || style === "deepObject") return style;
  if (style === "matrix" || style === "label") return explode ? `${style}, exploded` : style;
  const spreads = types.includes("object") || (types.includes("array") && style !== "simple");
  if (!spreads) return "plain text";
  if (explode) return style === "simple" ? "simple, exploded" : "repeated keys";
  return style === "form" || style === "simple" ? "comma-separated" : style;
}
