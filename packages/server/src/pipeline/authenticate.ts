import type { CredentialScheme, Operation } from "@endpoints-ts/core/interpreter";
import type { Context } from "../context.js";
import { fieldOf } from "../field-of.js";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Authenticate } from "./call.js";
import { challengeOf, credentialOf, describeScheme, MALFORMED } from "./credentials.js";
import type { Step } from "./step.js";

function missingScopes(scheme: CredentialScheme, principal: unknown): string[] {
  const granted: unknown = fieldOf(principal, "scopes");
  return scheme.scopes.filter((scope) => !(Array.isArray(granted) && granted.includes(scope)));
}

function scopeRefusal(scheme: CredentialScheme, missing: readonly string[]): Refusal {
  return new Refusal(403, `the credentials lack the scope ${missing.join(", ")}`, {
    code: "insufficient_scope",
    headers: { "www-authenticate": challengeOf(scheme, "insufficient_scope") },
  });
}

/** A principal that was given in process needs no verifier, but it needs the scopes. */
function givenPrincipal(principal: unknown, schemes: readonly CredentialScheme[]): unknown {
  const [first] = schemes;
  if (!first || schemes.some((each) => missingScopes(each, principal).length === 0))
    return principal;
  throw scopeRefusal(first, missingScopes(first, principal));
}

/** Whether a verifier said no. `password && …` gives `""`, and fp-ts says no with an object. */
function isRejection(verdict: unknown, scheme: CredentialScheme): boolean {
  if (typeof verdict === "function") {
    throw new TypeError(`The verifier of "${scheme.name}" returned a function; run a Task there`);
  }
  const tag: unknown = fieldOf(verdict, "_tag");
  return (!verdict && verdict !== 0 && verdict !== 0n) || tag === "None" || tag === "Left";
}

/** Gives the principal of the first scheme that accepts the request, or throws a `Refusal`. */
export function authenticator(
  { auth }: Operation,
  { verifiers }: AnySetup,
): Authenticate | undefined {
  if (auth.length === 0) return undefined;
  const schemes = auth.filter((scheme) => scheme.kind !== "anonymous");
  const isOptional = schemes.length < auth.length;
  const expectation = [...new Set(schemes.map(describeScheme))].join(" or ");

  return async (call) => {
    const given = call.exchange.principal;
    if (given !== undefined) return givenPrincipal(given, schemes);
    // One scheme may be listed twice, with different scopes, and is verified once.
    const verdicts = new Map<string, unknown>();
    let isAnySent = false;
    let forbidden: Refusal | undefined;
    for (const scheme of schemes) {
      const credential = credentialOf(scheme, call);
      isAnySent ||= credential !== undefined;
      if (credential === undefined || credential === MALFORMED) continue;
      if (!verdicts.has(scheme.name)) {
        // Until this returns, the context's principal is undefined.
        const context = call.context as Context<undefined>;
        verdicts.set(scheme.name, await verifiers?.[scheme.name]?.(credential, context));
      }
      const principal = verdicts.get(scheme.name);
      if (isRejection(principal, scheme)) continue;
      const missing = missingScopes(scheme, principal);
      if (missing.length === 0) return principal;
      forbidden ??= scopeRefusal(scheme, missing);
    }
    if (forbidden) throw forbidden;
    if (isOptional && !isAnySent) return undefined;
    const challenges = schemes.map((scheme) =>
      challengeOf(scheme, verdicts.has(scheme.name) ? "invalid_token" : undefined),
    );
    const problem = isAnySent ? "the credentials were not accepted" : "credentials are missing";
    throw new Refusal(401, `${problem}: expected ${expectation}`, {
      code: isAnySent ? "invalid_credentials" : "missing_credentials",
      headers: { "www-authenticate": [...new Set(challenges)] },
    });
  };
}

/** Waits for the verifiers, unless middleware already has. */
export function checkCredentials({ auth }: Operation): Step | undefined {
  if (auth.length === 0) return undefined;
  return (next) => (call) => call.authenticate().then(() => next(call));
}
