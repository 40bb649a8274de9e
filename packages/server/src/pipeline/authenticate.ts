import {
  type CredentialScheme,
  type Operation,
  type SchemeNode,
  schemesIn,
} from "@endpoints-ts/core/interpreter";
import type { Context } from "../context.js";
import { fieldOf } from "../field-of.js";
import type { ServerConfig } from "../limits.js";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Authenticate } from "./call.js";
import {
  challengeOf,
  credentialOf,
  describeScheme,
  isSignature,
  MALFORMED,
} from "./credentials.js";
import { signedRequestOf } from "./signed-request.js";
import type { Step } from "./step.js";

function missingScopes(scheme: CredentialScheme, principal: unknown): string[] {
  const granted: unknown = fieldOf(principal, "scopes");
  return scheme.scopes.filter((scope) => !(Array.isArray(granted) && granted.includes(scope)));
}

/** The 403 for the first scheme of a way in whose principal lacks a scope, if one does. */
function scopeRefusal(way: SchemeNode, principal: unknown): Refusal | undefined {
  for (const scheme of schemesIn(way)) {
    const own = way.kind === "allOf" ? fieldOf(principal, scheme.name) : principal;
    const missing = missingScopes(scheme, own);
    if (missing.length === 0) continue;
    return new Refusal(403, `the credentials lack the scope ${missing.join(", ")}`, {
      code: "insufficient_scope",
      headers: { "www-authenticate": challengeOf(scheme, "insufficient_scope") },
    });
  }
  return undefined;
}

/** A principal that was given in process needs no verifier, but it needs the scopes. */
function givenPrincipal(principal: unknown, ways: readonly SchemeNode[]): unknown {
  const refusals = ways.map((way) => scopeRefusal(way, principal));
  if (refusals.includes(undefined)) return principal;
  throw refusals[0];
}

/** Whether a verifier said no. `password && …` gives `""`, and fp-ts says no with an object. */
function isRejection(verdict: unknown, scheme: CredentialScheme): boolean {
  if (typeof verdict === "function") {
    throw new TypeError(`The verifier of "${scheme.name}" returned a function; run a Task there`);
  }
  const tag: unknown = fieldOf(verdict, "_tag");
  return (!verdict && verdict !== 0 && verdict !== 0n) || tag === "None" || tag === "Left";
}

function unauthorized(
  ways: readonly SchemeNode[],
  rejected: ReadonlySet<string>,
  isAnySent: boolean,
): Refusal {
  const expected = new Set(ways.map((way) => schemesIn(way).map(describeScheme).join(" and ")));
  const challenges = ways
    .flatMap(schemesIn)
    .map((scheme) => challengeOf(scheme, rejected.has(scheme.name) ? "invalid_token" : undefined));
  const problem = isAnySent ? "the credentials were not accepted" : "credentials are missing";
  return new Refusal(401, `${problem}: expected ${[...expected].join(" or ")}`, {
    code: isAnySent ? "invalid_credentials" : "missing_credentials",
    headers: { "www-authenticate": [...new Set(challenges)] },
  });
}

/** Gives the principal of the first way in that accepts the request, or throws a `Refusal`. */
export function authenticator(
  { auth }: Operation,
  { verifiers }: AnySetup,
  config: ServerConfig,
): Authenticate | undefined {
  if (auth.length === 0) return undefined;
  const ways = auth.filter((way) => way.kind !== "anonymous");
  const isOptional = ways.length < auth.length;

  return async (call) => {
    const given = call.exchange.principal;
    if (given !== undefined) return givenPrincipal(given, ways);
    // One scheme may be listed twice, with different scopes, and is verified once.
    const verdicts = new Map<string, unknown>();
    let rejected: Set<string> | undefined;
    let isAnySent = false;
    let forbidden: Refusal | undefined;
    for (const way of ways) {
      const schemes = schemesIn(way);
      const credentials = schemes.map((scheme) => credentialOf(scheme, call));
      isAnySent ||= credentials.some((credential) => credential !== undefined);
      if (credentials.includes(undefined) || credentials.includes(MALFORMED)) continue;
      const accepted: [name: string, principal: unknown][] = [];
      for (const [index, scheme] of schemes.entries()) {
        const { name } = scheme;
        // Until this returns, the context's principal is undefined.
        const context = call.context as Context<undefined>;
        if (!verdicts.has(name)) {
          const sent = credentials[index];
          const credential = isSignature(scheme)
            ? await signedRequestOf(`${sent}`, call, config)
            : sent;
          verdicts.set(name, await verifiers?.[name]?.(credential, context));
        }
        if (isRejection(verdicts.get(name), scheme)) {
          rejected = new Set(rejected).add(name);
          break;
        }
        accepted.push([name, verdicts.get(name)]);
      }
      if (accepted.length < schemes.length) continue;
      const principal = way.kind === "allOf" ? Object.fromEntries(accepted) : accepted[0]?.[1];
      const refusal = scopeRefusal(way, principal);
      if (!refusal) return principal;
      forbidden ??= refusal;
    }
    if (isOptional && !isAnySent) return undefined;
    throw forbidden ?? unauthorized(ways, rejected ?? new Set(), isAnySent);
  };
}

/** Waits for the verifiers, unless middleware already has. */
export function checkCredentials({ auth }: Operation): Step | undefined {
  if (auth.length === 0) return undefined;
  return (next) => (call) => call.authenticate().then(() => next(call));
}
