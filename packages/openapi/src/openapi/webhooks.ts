import { schemeClashes, webhookFaults } from "@endpoints-ts/core/internal";
import type { Operation } from "@endpoints-ts/core/interpreter";
import type { oas32 } from "openapi3-ts";
import { checked } from "../checked-operations.js";
import { groupBy } from "../group-by.js";
import type { Context } from "./context.js";
import { operationObject, pathItem } from "./operation.js";

/** Webhooks may share a route, since each has a URL of its own, but schemes are the document's. */
function check(webhooks: readonly Operation[], served: readonly Operation[]): void {
  const faults = [
    ...webhooks.flatMap((each) => webhookFaults(each).map((fault) => `${each.name} ${fault}`)),
    ...schemeClashes([...served, ...webhooks]),
  ];
  for (const webhook of webhooks) checked([webhook], faults);
}

/** Each webhook under its keys. The kinds of a multiplexed URL are one webhook, as they are one path. */
export function webhooksOf(
  webhooks: readonly Operation[],
  served: readonly Operation[],
  context: Context,
): Record<string, oas32.PathItemObject> {
  check(webhooks, served);
  const nameOf = ({ endpoint, keys, name }: Operation): string =>
    (endpoint.variant && keys.slice(0, -1).join(".")) || name;
  const entries = [...groupBy(webhooks, nameOf)].map(([name, named]) => {
    const byMethod = [...groupBy(named, ({ method }) => method)].map(
      ([method, route]) => [method, operationObject(route, context, false)] as const,
    );
    return [name, pathItem(byMethod, context)];
  });
  return Object.fromEntries(entries);
}
