import { leavesOf, type Operation } from "@endpoints-ts/core/interpreter";
import { array, type Code, call, literal, options, print, quoted } from "../../import/code.js";
import { Names, pascalCase } from "../../import/names.js";
import { docComment, inert } from "../docs.js";
import type { Scope } from "../scope.js";
import { unionType, withoutUndefined } from "../type-text.js";
import { authCode } from "./auth.js";
import { errorsCode } from "./errors.js";
import { failuresOf } from "./failures.js";
import { pagingOf } from "./pages.js";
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

/** What the functions of one endpoint share. */
interface Functions {
  readonly name: string;
  readonly planName: string;
  readonly parameters: readonly Parameter[];
  /** The type of a call's value. */
  readonly value: string;
}

const argumentsCode = (parameters: readonly Parameter[]): Code =>
  array([...parameters.map((one) => one.value), "options"]);

/** The loops over a paged endpoint's items and pages, and the constant that they run by. */
function loopsSource(operation: Operation, own: Functions, scope: Scope): EndpointSource[] {
  const paging = pagingOf(operation, scope);
  if (!paging) return [];
  const { name, planName, parameters, value } = own;
  const constant = scope.names.take(`${name}Paging`);
  const loop = (what: string, type: string, comment: string): string => {
    const loopName = scope.names.take(name + pascalCase(what));
    const head = signature(loopName, parameterList(parameters), `AsyncIterable<${type}>`);
    const args = ["connection", planName, constant, argumentsCode(parameters)];
    const body = print(call("$.each", quoted(what), ...args), "  ", 9);
    return `/** ${comment} */\n${head}\n  return ${body};\n}`;
  };
  const item = scope.brief(`${pascalCase(name)}Item`, paging.item);
  const loops = [
    loop(
      "items",
      item,
      `Each item of \`${name}\`. A page is fetched only when the loop comes to it.`,
    ),
    loop("pages", withoutUndefined(value), `Each page of \`${name}\`, from the one asked for.`),
  ];
  const plan = `const ${constant}: $.Paging = ${print(paging.code, "", constant.length + 20)};`;
  return [{ api: loops.join("\n\n"), plan }];
}

export function endpointSource(operation: Operation, name: string, scope: Scope): EndpointSource[] {
  const { endpoint, method, template } = operation;
  const typeName = pascalCase(name);
  const planName = scope.names.take(`${name}Plan`);
  const locals = Names.ofModule(["connection", "options", planName, `${name}Paging`]);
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
  const { parameters } = request;
  const body = print(call("$.call", "connection", planName, argumentsCode(parameters)), "  ", 9);
  const head = signature(name, parameterList(parameters), result);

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
  const own = {
    api: `${commentOf(operation, parameters)}${head}\n  return ${body};\n}`,
    plan: `const ${planName} = (): $.Endpoint => (${print(plan ?? "{}", "", 100)});`,
  };
  return [own, ...loopsSource(operation, { name, planName, parameters, value }, scope)];
}
