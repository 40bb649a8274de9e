import type { SchemeCode } from "@endpoints-ts/core/internal";
import { setHeader, UnsendableError } from "@endpoints-ts/wire";
import type { CallPlan } from "./plan.js";

/** The step that adds a call's credential, given the code that the endpoint's schemes carry. */
export function authorizer(addCredentials: SchemeCode): CallPlan["authorize"] {
  return ({ secrets, options, target }, request) =>
    addCredentials(
      request,
      { ...target.connection.credentials, ...options?.credentials },
      {
        call: draft,
        setHeader,
        UnsendableError,
        hide: (...hidden) => secrets.push(hidden),
      },
    );
}
