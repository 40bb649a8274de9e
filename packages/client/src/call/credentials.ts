import type { SchemeCode } from "@endpoints-ts/core/internal";
import { setHeader, UnsendableError } from "@endpoints-ts/wire";
import type { CallPlan } from "./plan.js";

/** The step that adds a call's credential, given the code that the endpoint's schemes carry. */
export function authorizer(addCredentials: SchemeCode): CallPlan["authorize"] {
  return (call, request) =>
    addCredentials(
      request,
      { ...call.target.connection.credentials, ...call.options?.credentials },
      { call, setHeader, UnsendableError, hide: (...hidden) => call.secrets.push(hidden) },
    );
}
