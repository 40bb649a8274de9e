import type { Api } from "@endpoints-ts/core";
import { isEndpoint, type Operation, schemesIn } from "@endpoints-ts/core/interpreter";
import { DEFAULT_LIMITS } from "./limits.js";
import type { Binding } from "./pipeline/binding.js";
import type { AnyGroupSetup, AnySetup } from "./setup.js";

const GROUP_SETTINGS = ["middleware", "guards", "groups"];
const SETTINGS = ["verifiers", ...GROUP_SETTINGS, "onError", "deadline", "limits", "exposeErrors"];

function middlewareFaults(list: AnySetup["middleware"], where: string): string[] {
  if (!Array.isArray(list ?? [])) return [`${where} must be an array`];
  // Three parameters are the (req, res, next) of Express.
  return (list ?? []).flatMap((each, at) =>
    typeof each === "function" && each.length < 3
      ? []
      : `${where}[${at}] must be a function of (context, next) that returns the reply of next()`,
  );
}

/** Middleware or a guard under a misspelt key would protect nothing, in silence. */
function groupFaults(group: AnyGroupSetup, api: Api, prefix: string): string[] {
  const inner = Object.entries(group.groups ?? {}).flatMap(([key, each = {}]) => {
    const where = `${prefix}groups.${key}`;
    const part = isEndpoint(api) || !Object.hasOwn(api, key) ? undefined : api[key];
    if (part === undefined) return `${where} is no part of the API`;
    return Object.keys(each).every((name) => GROUP_SETTINGS.includes(name))
      ? groupFaults(each, part, `${where}.`)
      : `${where} takes only "middleware", "guards" and "groups"`;
  });
  return [
    ...middlewareFaults(group.middleware, `${prefix}middleware`),
    ...middlewareFaults(group.guards, `${prefix}guards`),
    ...inner,
  ];
}

/** What is wrong with a setup for this API. */
export function setupFaults(setup: AnySetup, api: Api, operations: readonly Operation[]): string[] {
  const unknown = Object.keys(setup)
    .filter((key) => !SETTINGS.includes(key))
    .map((key) =>
      operations.some(({ keys }) => keys[0] === key)
        ? `"${key}" is not a setting; the order is implement(api, setup, handlers)`
        : `"${key}" is not a setting; the settings are ${SETTINGS.join(", ")}`,
    );
  const limits = Object.entries(setup.limits ?? {})
    .filter(([name, value]) => !(name === "body" || name in DEFAULT_LIMITS) || !((value ?? 0) >= 0))
    .map(([name]) => `limits.${name} is not a known limit with a number from 0 up`);
  const verifiers = operations.flatMap(({ name, auth }) =>
    auth
      .flatMap(schemesIn)
      .flatMap((scheme) =>
        typeof setup.verifiers?.[scheme.name] === "function" &&
        setup.verifiers[scheme.name] !== Reflect.get(Object.prototype, scheme.name)
          ? []
          : `${name} has no verifier for the scheme "${scheme.name}"`,
      ),
  );
  return [...unknown, ...limits, ...verifiers, ...groupFaults(setup, api, "")];
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, at) => each === b[at]);

/** The kinds of a multiplexed URL share all that runs before the body is read and names one. */
export function sharedRouteFaults([first, ...others]: readonly [Binding, ...Binding[]]): string[] {
  const isSame = (other: Binding, field: "auth" | "meta"): boolean =>
    JSON.stringify(first.operation[field]) === JSON.stringify(other.operation[field]);
  return others.flatMap((other) => {
    if (!other.operation.endpoint.variant) return [];
    const both = `${first.operation.name} and ${other.operation.name} share a URL but not`;
    if (!isSame(other, "auth") || !isSameList(first.middleware, other.middleware)) {
      return `${both} auth and middleware`;
    }
    if (!isSameList(first.guards, other.guards)) return `${both} guards`;
    const readsMeta = first.middleware.length + first.guards.length > 0;
    return readsMeta && !isSame(other, "meta")
      ? `${both} meta, which guards and middleware read before the kind is known`
      : [];
  });
}
