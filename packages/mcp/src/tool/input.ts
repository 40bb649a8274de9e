import {
  bodyFormatsOf,
  type LeafPart,
  leavesOf,
  type Operation,
  type ParameterPart,
} from "@endpoints-ts/core/interpreter";
import { isOptional, outlineOf, type Shape } from "@endpoints-ts/schema/shape";
import { chooseBody, described, fieldShape, optional } from "./bodies.js";
import { plainCodec } from "./plain.js";

/** Whether a model gives this header or cookie. If not, it is for whoever runs the model to send. */
export type IsArgument = (part: ParameterPart) => boolean;

type Place = "path" | "query" | "header" | "cookie" | "body";

/** One argument of a tool. */
export interface Argument {
  readonly name: string;
  readonly place: Place;
  readonly part: LeafPart;
  readonly shape: Shape;
}

/** A tool's arguments, and the request's parts, which take one slot for each of them in order. */
export interface Input {
  readonly args: readonly Argument[];
  readonly parts: readonly LeafPart[];
  readonly shape: Shape;
}

const CREDENTIAL = /^(authorization|proxy-authorization|cookie)$/i;

function argumentOf(part: LeafPart, isArgument: IsArgument): Argument | undefined {
  if (part.kind === "literal" || part.kind === "setCookie") return undefined;
  if (part.kind === "body") {
    const formats = bodyFormatsOf([part]);
    const body = chooseBody(formats, "takes");
    if (!body) return undefined;
    const shape = described(body.shape, body.format.description);
    const mayBeAbsent = formats.some(({ kind }) => kind === "empty");
    const plain = { ...part, entity: body.format };
    return {
      name: "body",
      place: "body",
      part: plain,
      shape: mayBeAbsent ? optional(shape) : shape,
    };
  }
  const { name, docs } = part;
  if (part.kind === "remainingSegments") {
    const shape = described({ kind: "string" }, docs.description ?? "The rest of the path");
    return { name, place: "path", part, shape };
  }
  if (part.kind === "header" || part.kind === "cookie") {
    if (CREDENTIAL.test(name) || outlineOf(part.codec).secret || !isArgument(part))
      return undefined;
  }
  const codec = plainCodec(part.codec);
  const place = part.kind === "segment" ? "path" : (part.kind as Place);
  return {
    name,
    place,
    part: { ...part, codec },
    shape: described(fieldShape(codec), docs.description),
  };
}

/** Model providers refuse a whole list of tools for one argument with any other character. */
const safeName = (name: string): string =>
  name
    .replace(/[^\w.-]+/g, " ")
    .trim()
    .replaceAll(" ", "_")
    .replace(/^__proto__$/, "proto")
    .slice(0, 52) || "value";

/** Arguments that would share a name are told apart by their place: `path_id` and `query_id`. */
function withDistinctNames(args: readonly Argument[]): Argument[] {
  const taken = new Set<string>();
  return args.map((arg) => {
    const own = safeName(arg.name);
    const isShared = args.some(
      (other) => other.place !== arg.place && safeName(other.name) === own,
    );
    const base = isShared && arg.place !== "body" ? `${arg.place}_${own}` : own;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
    taken.add(name);
    return { ...arg, name };
  });
}

/** Each parameter is an argument, and the body is the argument `body`, whatever it holds. */
export function inputOf({ endpoint }: Operation, isArgument: IsArgument): Input {
  const leaves = leavesOf(endpoint.request.parts);
  const found = leaves.map((part) => argumentOf(part, isArgument));
  const args = withDistinctNames(found.filter((arg) => arg !== undefined));
  return {
    args,
    parts: leaves.flatMap((part, at) => (part.kind === "literal" ? part : (found[at]?.part ?? []))),
    shape: {
      kind: "object",
      fields: args.map(({ name, shape }) => ({ name, shape })),
      rest: { key: { kind: "string" }, value: { kind: "never" } },
    },
  };
}

/** The request's parts for these values: an optional body that was left out is no part. */
export function partsFor(
  { args, parts }: Input,
  values: readonly unknown[],
): [readonly LeafPart[], unknown[]] {
  const at = args.findIndex(
    ({ place, shape }, index) =>
      place === "body" && values[index] === undefined && isOptional(shape),
  );
  return [
    parts.filter((part) => part !== args[at]?.part),
    values.filter((_, index) => index !== at),
  ];
}
