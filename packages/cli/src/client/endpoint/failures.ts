import type { AnyEndpoint } from "@endpoints-ts/core";
import { array, type Code, call, quoted } from "../../import/code.js";
import { generic, unionType } from "../type-text.js";
import { type ResponseSite, responseOf } from "./response.js";

/** The code that reads an endpoint's failures, and their type, which narrows on `name`. */
export function failuresOf(
  { failures }: AnyEndpoint,
  site: ResponseSite,
): { readonly code: Code; readonly type: string } | undefined {
  if (failures.length === 0) return undefined;
  const all = failures.map(({ name, response }) => {
    const label = `${site.label} failure ${name}`;
    const { codes, type } = responseOf(response, { ...site, label }, name);
    const status = typeof response.status === "number" ? `${response.status}` : "number";
    return { codes, type: generic("$.Failure", quoted(name), status, type) };
  });
  return {
    code: call("$.failures", array(all.flatMap(({ codes }) => codes))),
    type: unionType(all.map(({ type }) => type)),
  };
}
