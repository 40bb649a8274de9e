import {
  alternativesOf,
  type Operation,
  type SchemeNode,
  schemesIn,
} from "@endpoints-ts/core/interpreter";
import type { Tool as Definition, ToolAnnotations } from "@modelcontextprotocol/server";
import { NotATool } from "./bodies.js";
import { type Input, type IsArgument, inputOf } from "./input.js";
import { jsonSchemaOf } from "./json-schema.js";
import { type Output, outputOf } from "./output.js";
import { rivalFinder } from "./rivals.js";

/** An endpoint, ready to be listed and called. */
export interface Tool {
  readonly definition: Definition;
  readonly operation: Operation;
  readonly input: Input;
  readonly output: Output;
  readonly rivalAt: (path: string) => Operation | undefined;
}

/** The longest name that model providers take. */
const NAME_LENGTH = 64;

/** A schema of results is optional, and one of a large API can be longer than a model's context. */
const OUTPUT_SCHEMA_LENGTH = 20_000;

/** The `operationId`, or else the keys. A long name keeps its end, which tells it from its siblings. */
function nameOf({ name, endpoint }: Operation): string {
  const words = (endpoint.docs.operationId ?? name)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[\w-]+/g);
  if (!words) throw new NotATool("needs an operationId in ASCII, to name its tool");
  return words.join("_").slice(-NAME_LENGTH);
}

function descriptionOf({ method, template, endpoint }: Operation): string {
  const { summary, description, deprecated } = endpoint.docs;
  return [deprecated && "Deprecated.", summary, description, `${method} ${template}`]
    .filter(Boolean)
    .join("\n\n");
}

/** A POST promises nothing, unless it says that it only creates. */
function hintsOf({ method, endpoint }: Operation): ToolAnnotations {
  const readOnlyHint = /^(GET|HEAD|OPTIONS|QUERY)$/.test(method);
  const successes = alternativesOf(endpoint.response.node).filter(({ status }) =>
    /^2/.test(`${status}`),
  );
  const onlyCreates =
    method === "POST" && successes.length > 0 && successes.every(({ status }) => status === 201);
  return {
    readOnlyHint,
    destructiveHint: !readOnlyHint && !onlyCreates,
    idempotentHint: readOnlyHint || method === "PUT" || method === "DELETE",
  };
}

export const needsSignature = (way: SchemeNode): boolean =>
  schemesIn(way).some((scheme) => scheme.kind === "apiKey" && scheme.signature !== undefined);

function checkSendable({ method, auth }: Operation): void {
  if (/^(CONNECT|TRACE|TRACK)$/.test(method))
    throw new NotATool(`uses ${method}, which fetch cannot send`);
  if (auth.length > 0 && auth.every(needsSignature)) {
    throw new NotATool("needs a signed body, which a model cannot give");
  }
}

/** Prepares an operation of an API as a tool, or throws `NotATool`. */
export function toolOf(
  operation: Operation,
  all: readonly Operation[],
  isArgument: IsArgument,
): Tool {
  checkSendable(operation);
  const input = inputOf(operation, isArgument);
  const output = outputOf(operation);
  const { summary } = operation.endpoint.docs;
  const isShort = JSON.stringify(output.schema).length <= OUTPUT_SCHEMA_LENGTH;
  const definition: Definition = {
    name: nameOf(operation),
    ...(summary && { title: summary }),
    description: descriptionOf(operation),
    // Some providers refuse an object without `properties`.
    inputSchema: { type: "object", properties: {}, ...jsonSchemaOf(input.shape) },
    ...(isShort && { outputSchema: output.schema }),
    annotations: hintsOf(operation),
  };
  return { definition, operation, input, output, rivalAt: rivalFinder(operation, all) };
}
