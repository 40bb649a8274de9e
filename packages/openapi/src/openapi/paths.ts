import type { Operation } from "@endpoints-ts/core/interpreter";
import type { oas32 } from "openapi3-ts";
import { groupBy } from "../group-by.js";
import { encodeTemplate, parameterNames } from "../template.js";
import type { Context } from "./context.js";
import { operationObject, pathItem, type Route } from "./operation.js";

function routeObject(candidates: Route, template: string, context: Context): oas32.OperationObject {
  const [first, ...others] = candidates;
  const isKind = ({ endpoint }: Operation): boolean =>
    endpoint.variant !== undefined && endpoint.variant.tag === first.endpoint.variant?.tag;
  for (const { name } of others.filter((other) => !isKind(other))) {
    context.site.warn(
      `${name} is left out: to OpenAPI, it and ${first.name} are both ${first.method} ${template}.`,
    );
  }
  const operation = operationObject([first, ...others.filter(isKind)], context, true);
  const [own, shared] = [parameterNames(first.template), parameterNames(template)];
  const parameters = operation.parameters?.map((parameter) =>
    "in" in parameter && parameter.in === "path"
      ? { ...parameter, name: shared[own.indexOf(parameter.name)] ?? parameter.name }
      : parameter,
  );
  return { ...operation, parameters };
}

/** Paths that differ only in the names of their segments must be one, so the first names stand. */
export function pathsOf(operations: readonly Operation[], context: Context): oas32.PathsObject {
  const paths = groupBy(operations, ({ template }) => template.replace(/\{[^}]*\}/g, "{}"));
  const entries = [...paths.values()].map((onPath) => {
    const { template } = onPath[0];
    const byMethod = [...groupBy(onPath, ({ method }) => method)].map(
      ([method, route]) => [method, routeObject(route, template, context)] as const,
    );
    return [encodeTemplate(template), pathItem(byMethod, context)];
  });
  return Object.fromEntries(entries);
}
