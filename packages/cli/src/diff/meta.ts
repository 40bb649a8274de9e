import { inspect, isDeepStrictEqual } from "node:util";
import type { Api } from "@endpoints-ts/core";
import { type Operation, operationsOf } from "@endpoints-ts/core/interpreter";
import { align, both, type Change, inBoth, type Pair } from "./change.js";

const routeOf = ({ method, template, endpoint }: Operation): string =>
  `${method} ${template.replace(/\{[^{}]+\}/g, "{}")} ${endpoint.variant?.value}`;

const show = (value: unknown): string =>
  value === undefined ? "nothing" : inspect(value, { breakLength: Infinity });

/** No document holds `meta`, but a guard may refuse callers by it, so a change is a warning. */
export function diffMeta(apis: Pair<Api>): Change[] {
  const routes = both(apis, (api) => new Map(operationsOf(api).map((one) => [routeOf(one), one])));
  return align(routes).flatMap(([, pair]) => {
    if (!inBoth(pair)) return [];
    const pointers = both(
      pair,
      ({ method, template }) =>
        `#/paths/${template.replaceAll("~", "~0").replaceAll("/", "~1")}/${method.toLowerCase()}`,
    );
    return align(both(pair, ({ meta }) => new Map(Object.entries(meta))))
      .filter(([, values]) => !isDeepStrictEqual(values.old, values.new))
      .map(
        ([key, values]): Change => ({
          breaking: false,
          warning: true,
          operation: `${pair.new.method} ${pair.new.template}`,
          place: `meta ${key}`,
          message: `changed from ${show(values.old)} to ${show(values.new)}`,
          ...pointers,
        }),
      );
  });
}
