import { leavesOf, type Operation } from "@endpoints-ts/core/interpreter";
import { array, type Code, call, literal, options, print, quoted } from "../../import/code.js";
import { Names, pascalCase } from "../../import/names.js";
import { docComment, inert } from "../docs.js";
import type { Scope } from "../scope.js";
import { unionType, withoutUndefined } from "../type-text.js";
import { authCode } from "./auth.js";
import { errorsCode } from "./errors.js";
import { failuresOf } from "./failures.js";
import { type Parameter, RequestWriter } from "./request.js";
import { responseOf } from "./response.js";

/** An endpoint in the file: the function that users call, and the plan that it runs. */
export interface EndpointSource {
  readonly api: string;
  readonly plan: string;
}

/** `meta` reaches interceptors if it is JSON, as it should be. */
function metaCode({ meta, name }: Operation, scope: Scope): Code | undefined {
  if (Object.keys(meta).length === 0) return undefined;
  const isJson = (value: unknown): boolean =>
    typeof value === "object" && value !== null
      ? (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
        Object.values(value).every(isJson)
      : !/function|symbol|bigint/.test(typeof value);
  if (isJson(meta)) return literal(meta);
  scope.warn(`${name}: its meta is not JSON, so interceptors do not get it`);
  return undefined;
}

/** Parameters at the end that may be `undefined` may be left out. */
function parameterList(parameters: readonly Parameter[]): string[] {
  const required = parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  const own = parameters.map(({ name, type, isOptional }, index) => {
    const present = withoutUndefined(type).trim();
    if (index >= required) return `${name}?: ${present === "never" ? "undefined" : present}`;
    return `${name}: ${isOptional ? unionType([type, "undefined"]).trim() : type}`;
  });
  return ["connection: Connection", ...own, "options?: CallOptions"];
}

function commentOf(
  { endpoint, method, template }: Operation,
  parameters: readonly Parameter[],
): string {
  const { summary, description, deprecated, externalDocs } = endpoint.docs;
  const tags = parameters.flatMap((one) =>
    one.description ? `@param ${one.name} ${inert(one.description.trim())}` : [],
  );
  if (externalDocs) tags.push(`@see ${inert(externalDocs.url)}`);
  const rest = [
    description?.trim() === summary?.trim() ? "" : description,
    `\`${method} ${template}\``,
  ];
  return docComment(
    { title: summary, description: rest.filter(Boolean).join("\n\n"), deprecated },
    "",
    tags,
  );
}

function signature(name: string, parameters: readonly string[], result: string): string {
  const line = `export function ${name}(${parameters.join(", ")}): ${result} {`;
  if (line.length <= 100) return line;
  return `export function ${name}(\n${parameters.map((one) => `  ${one},\n`).join("")}): ${result} {`;
}

export function endpointSource(operation: Operation, name: string, scope: Scope): EndpointSource {
  const { endpoint, method, template } = operation;
  const typeName = pascalCase(name);
  const planName = scope.names.take(`${name}Plan`);
  const locals = Names.ofModule(["connection", "options", planName]);
  const request = new RequestWriter(endpoint, { label: operation.name, typeName }, scope, locals);
  const headers = leavesOf(endpoint.request.parts).flatMap((part) =>
    part.kind === "header" ? part.name : [],
  );
  const site = { label: operation.name, isHead: method === "HEAD", scope, headers };
  const response = responseOf(endpoint.response.node, { ...site, label: `${site.label} response` });

  const value = scope.brief(`${typeName}Result`, response.type);
  const failures = failuresOf(endpoint, site);
  const result = failures
    ? `$.CallPromise<${value}, ${scope.declareType(`${typeName}Failure`, failures.type)}>`
    : `Promise<${value}>`;
  const values = array([...request.parameters.map((one) => one.value), "options"]);
  const body = print(call("$.call", "connection", planName, values), "  ", 9);
  const head = signature(name, parameterList(request.parameters), result);

  const plan = options({
    name: quoted(operation.name),
    method: quoted(method),
    template: quoted(template),
    meta: metaCode(operation, scope),
    auth: authCode(operation, scope),
    request: array(request.codes),
    responses: array(response.codes),
    failures: failures?.code,
    errors: errorsCode(operation.errors, scope),
  });
  return {
    api: `${commentOf(operation, request.parameters)}${head}\n  return ${body};\n}`,
    plan: `const ${planName} = (): $.Endpoint => (${print(plan ?? "{}", "", 100)});`,
  };
}
