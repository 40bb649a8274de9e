import { childrenOf, someShape } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { isOpen } from "../styles/siblings.js";
import type { AnySchema } from "../types.js";
import { definitionOf, type Source, typeOf } from "./definition.js";
import { showsDefinition, supportEveryLibrary } from "./libraries/every-library.js";
import { asksForInstance } from "./libraries/read.js";
import { tryParse } from "./parse.js";
import { sources } from "./read.js";
import { isStandard } from "./standard.js";

/** What in a schema cannot travel, each as "what, at which path; the remedy". */
export function schemaFaults(
  schema: AnySchema,
  takesFiles: boolean,
  skipsFields = false,
): string[] {
  supportEveryLibrary();
  const faults: string[] = [];
  const seen = new Set<Shape>();
  const visit = (shape: Shape, path: string): void => {
    if (seen.has(shape) && shape.kind !== "file") return;
    seen.add(shape);
    const report = ([what, remedy]: Mistake, inside = ""): void => {
      const place = (path + inside).replace(/^\./, "");
      faults.push(`${what}${place && ` at ${place}`}; ${remedy}`);
    };
    const source = sources.get(shape) ?? (isStandard(shape) ? shape.schema : undefined);
    if (source && isAsynchronous(source)) report(ASYNCHRONOUS);
    else if (source && takesAnything(shape, source)) {
      const what = untravellable(source);
      const own = /^an instance of (Date|File)$/.exec(what ?? "")?.[1]?.toLowerCase();
      if (what) report([`${what}, which JSON cannot carry,`, own ? `write z.${own}()` : CONVERT]);
    }
    // A file can be a field of an upload or an item of one, and nothing deeper.
    if (shape.kind === "file" && source && !(takesFiles && /^(\[\])?$/.test(path))) report(FILE);
    if (isStandard(shape) && shape.isTwoWay)
      for (const inside of oneWayPaths(shape.schema)) report(ONE_WAY, inside);
    for (const [step, child] of stepsOf(shape))
      if (!step || !skipsFields) visit(child, path + step);
  };
  visit(shapeOf(schema), "");
  return [...new Set(faults)].map((fault) => fault.replace(",;", ";"));
}

/** zod 3 makes a custom schema by refining `any`. */
const takesAnything = (shape: Shape, source: Source): boolean =>
  (shape.kind === "annotated" && typeOf(source) === "effects" ? shape.inner : shape).kind === "any";

/** Whether an object schema asks for the keys that it does not name. ArkType's keep them unasked. */
export function asksForOtherKeys(schema: AnySchema): boolean {
  const isForeign = (shape: Shape): boolean => isStandard(shape) && !showsDefinition(shape.schema);
  return isOpen(shapeOf(schema)) && !someShape(shapeOf(schema), isForeign);
}

type Mistake = readonly [what: string, remedy: string];

const CONVERT =
  "describe what travels, and convert it with z.codec inside s.twoWay, or with s.xmap";
const ASYNCHRONOUS: Mistake = ["an asynchronous check", "do such checks in the handler"];
const FILE: Mistake = ["a file", "a file can only be a field of multipart(), or a list of them"];
const ONE_WAY: Mistake = [
  "a one-way transform inside s.twoWay",
  "write it as z.codec, or leave s.twoWay out",
];

function stepsOf(shape: Shape): (readonly [step: string, child: Shape])[] {
  if (shape.kind === "array") return [["[]", shape.item]];
  if (shape.kind === "tuple") return childrenOf(shape).map((item, index) => [`[${index}]`, item]);
  if (shape.kind !== "object") return childrenOf(shape).map((child) => ["", child]);
  const fields = shape.fields.map(({ name, shape }) => [`.${name}`, shape] as const);
  return shape.rest ? [...fields, [".*", shape.rest.value]] : fields;
}

/** Only a function that is declared `async` shows. One that returns a promise is found when run. */
function isAsynchronous(source: Source): boolean {
  const definition = definitionOf(source);
  const steps = [
    definition,
    ...[definition.checks ?? [], definition.out ?? [], definition.in ?? []]
      .flat()
      .map(definitionOf),
  ];
  return (
    ("async" in source && source.async === true) ||
    steps.some(({ fn, transform, effect }) =>
      [fn, transform, effect && "transform" in effect && effect.transform].some(
        (logic) => Object.prototype.toString.call(logic) === "[object AsyncFunction]",
      ),
    )
  );
}

const TYPES: Readonly<Record<string, string>> = {
  symbol: "a symbol",
  function: "a function",
  promise: "a promise",
  nan: "NaN",
};

/** Names the type of a schema that accepts no JSON value, as far as that can be found out. */
function untravellable(source: Source): string | undefined {
  const known = Object.hasOwn(TYPES, typeOf(source)) ? TYPES[typeOf(source)] : undefined;
  const name = known ? undefined : classNameOf(source);
  return (
    known ?? (name && name !== "Object" && name !== "Array" ? `an instance of ${name}` : undefined)
  );
}

function classNameOf(source: Source): string | undefined {
  const stated = source._zod?.bag.Class ?? definitionOf(source).class;
  if (stated) return stated.name;
  if (!/custom|effects/.test(typeOf(source))) return undefined;
  const usual = [
    Uint8Array,
    globalThis.Buffer,
    ArrayBuffer,
    URL,
    RegExp,
    Map,
    Set,
    Error,
    Date,
    globalThis.File,
  ];
  const found = usual.find((one) => one && asksForInstance(source, one));
  if (found || typeOf(source) === "custom") return found?.name;
  // zod 3 tells the class only in its message.
  const [issue] = tryParse(source, {}).issues ?? [];
  return /^Input not instance of (.+)/.exec(issue?.message ?? "")?.[1];
}

/** Where a zod 4 schema has a transform, on either side of its pipes. */
function oneWayPaths(root: Source): string[] {
  const paths = new Map<Source, string>([[root, ""]]);
  const found: string[] = [];
  for (const [source, path] of paths) {
    const definition = definitionOf(source);
    if (/^(transform|success)$/.test(typeOf(source))) found.push(path);
    const { shape = {}, getter, element, items = [], options = [] } = definition;
    const add = (step: string, ...children: (Source | undefined)[]): void => {
      for (const child of children) if (child && !paths.has(child)) paths.set(child, path + step);
    };
    for (const [name, field] of Object.entries(shape)) add(`.${name}`, field);
    for (const [index, item] of items.entries()) add(`[${index}]`, item);
    add("[]", element, definition.rest);
    add(".*", definition.catchall, definition.keyType, definition.valueType);
    add("", definition.innerType, definition.in, definition.out, definition.left, definition.right);
    // A getter that makes a new schema each time has no end.
    add("", ...options, path.length < 200 ? getter?.() : undefined);
  }
  return found;
}
