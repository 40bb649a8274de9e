import type { EndpointDocs } from "@endpoints-ts/core";
import { extensionsOf, type Operation, operationOf } from "@endpoints-ts/core/interpreter";
import { distinct, mapValues, unlessEmpty } from "@endpoints-ts/schema/documents";
import type { oas32 } from "openapi3-ts";
import { checked } from "../checked-operations.js";
import { groupBy } from "../group-by.js";
import { paragraphs } from "../paragraphs.js";
import { type Context, since32, within } from "./context.js";
import { parametersOf } from "./parameters.js";
import { requestBodyOf } from "./request-body.js";
import { responsesOf } from "./responses.js";
import { securityOf } from "./security.js";

/** The endpoints behind one method and path: one, or the kinds of a multiplexed URL. */
export type Route = readonly [Operation, ...Operation[]];

/** The docs of a route. Of several kinds, only what all agree on is said of the whole. */
function docsOf(route: Route): EndpointDocs {
  const all = route.map(({ endpoint }) => endpoint.docs);
  const shared = <Key extends keyof EndpointDocs>(key: Key): EndpointDocs[Key] | undefined =>
    distinct(all.map((docs) => docs[key])).length === 1 ? all[0]?.[key] : undefined;
  const tag = route[0].endpoint.variant?.tag;
  const kinds = route.map(({ endpoint: { variant, docs } }) => {
    const summary = docs.summary && !shared("summary") ? `: ${docs.summary}` : "";
    return `- \`${variant?.value}\`${summary}${docs.deprecated ? " (deprecated)" : ""}`;
  });
  const choice = `The body's \`${tag}\` names the kind of request, and so decides the response:`;
  return {
    tags: unlessEmpty([...new Set(all.flatMap(({ tags }) => tags ?? []))]),
    summary: shared("summary"),
    description: paragraphs(shared("description"), ...(tag ? [choice, kinds.join("\n")] : [])),
    externalDocs: shared("externalDocs"),
    operationId: shared("operationId"),
    deprecated: shared("deprecated"),
    callbacks: shared("callbacks"),
    ...Object.assign({}, ...all.map(extensionsOf)),
  };
}

/** Of several kinds, a parameter is required only if each of them requires it. */
function routeParameters(route: Route, context: Context): oas32.ParameterObject[] {
  const all = route.flatMap((operation) => parametersOf(operation, context));
  return [...groupBy(all, (parameter) => `${parameter.in} ${parameter.name}`).values()].map(
    (uses) => {
      const isRequired = uses.filter(({ required }) => required).length === route.length;
      return { ...uses[0], required: isRequired || uses[0].in === "path" || undefined };
    },
  );
}

function callbacksOf({ callbacks }: EndpointDocs, context: Context): oas32.CallbacksObject {
  return mapValues(callbacks ?? {}, (endpoints, name) => {
    const items = Object.entries(endpoints).map(([expression, endpoint]) => {
      const operation = operationOf(endpoint, [`${context.site.place}, callback "${name}"`]);
      checked([operation]);
      const inner = { ...context, site: { ...context.site, place: "" } };
      // The expression gives the base URL, as a client's `baseUrl` would.
      const url = expression + (operation.template === "/" ? "" : operation.template);
      return [
        url,
        pathItem([[operation.method, operationObject([operation], inner, false)]], inner),
      ];
    });
    return Object.fromEntries(items);
  });
}

/** The route's operationId, which no other may have. */
function claimId(
  route: Route,
  given: string | undefined,
  isServed: boolean,
  { operationIds }: Context,
): string | undefined {
  const [{ name, endpoint }] = route;
  const byKeys = keyedName(route);
  // Kinds that are spread among other endpoints may have no key of their own to go by.
  const fallback = endpoint.variant && byKeys && operationIds.has(byKeys) ? name : byKeys;
  const id = given ?? (isServed ? fallback : undefined);
  if (id === undefined) return undefined;
  const rival = operationIds.get(id);
  // One callback may serve several operations, and only its first mention can have the id.
  if (rival?.endpoint === endpoint && !isServed) return undefined;
  if (rival) throw new TypeError(`${rival.name} and ${name} both have the operationId "${id}"`);
  operationIds.set(id, route[0]);
  return id;
}

/** The keys that lead to a route, or to the kinds of a multiplexed URL, joined by dots. */
function keyedName([{ keys, endpoint }]: Route): string | undefined {
  return (endpoint.variant ? keys.slice(0, -1) : keys).join(".") || undefined;
}

/** `isServed` is false for a callback. */
export function operationObject(
  route: Route,
  outer: Context,
  isServed: boolean,
): oas32.OperationObject {
  const ownName = keyedName(route);
  const context = within(outer, ownName ?? route[0].name);
  const docs = docsOf(route);
  return {
    tags: docs.tags && [...docs.tags],
    summary: docs.summary,
    description: docs.description,
    externalDocs: docs.externalDocs,
    operationId: claimId(route, docs.operationId, isServed, context),
    deprecated: docs.deprecated,
    parameters: unlessEmpty(routeParameters(route, context)),
    requestBody: requestBodyOf(route, ownName, within(context, "request body")),
    responses: responsesOf(route, isServed, context),
    callbacks: unlessEmpty(callbacksOf(docs, context)),
    ...extensionsOf(docs),
    // An empty list says that an operation is public, where linters take none for an oversight.
    security: distinct(route.flatMap(({ auth }) => securityOf(auth, context))),
  };
}

/** The operations of one path, each under its method. */
export function pathItem(
  operations: readonly (readonly [method: string, operation: oas32.OperationObject])[],
  context: Context,
): oas32.PathItemObject {
  const hasField = (method: string): boolean =>
    /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/.test(method) ||
    (method === "QUERY" && context.version === "3.2");
  const usual = operations.filter(([method]) => hasField(method));
  const others = operations.filter(([method]) => !hasField(method));
  return {
    ...Object.fromEntries(usual.map(([method, operation]) => [method.toLowerCase(), operation])),
    [since32(context, "additionalOperations")]: unlessEmpty(Object.fromEntries(others)),
  };
}
