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
import type { Authenticate, Call } from "./call.js";
import {
  challengeOf,
  credentialReader,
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

/** What each verifier that was asked has returned. */
type Verdicts = { readonly name: string; readonly principal: unknown }[];

function unauthorized(
  ways: readonly SchemeNode[],
  verdicts: Verdicts,
  isAnySent: boolean,
): Refusal {
  const isRejected = (scheme: CredentialScheme): boolean =>
    verdicts.some(({ name, principal }) => name === scheme.name && isRejection(principal, scheme));
  const expected = new Set(ways.map((way) => schemesIn(way).map(describeScheme).join(" and ")));
  const challenges = ways
    .flatMap(schemesIn)
    .map((scheme) => challengeOf(scheme, isRejected(scheme) ? "invalid_token" : undefined));
  const problem = isAnySent ? "the credentials were not accepted" : "credentials are missing";
  return new Refusal(401, `${problem}: expected ${[...expected].join(" or ")}`, {
    code: isAnySent ? "invalid_credentials" : "missing_credentials",
    headers: { "www-authenticate": [...new Set(challenges)] },
  });
}

/** Calls a scheme's verifier. */
function verifierOf(
  scheme: CredentialScheme,
  { verifiers }: AnySetup,
  config: ServerConfig,
): (credential: unknown, call: Call) => unknown {
  // Until a verifier returns, the context's principal is undefined.
  const verify = (credential: unknown, call: Call): unknown =>
    verifiers?.[scheme.name]?.(credential, call.context as Context<undefined>);
  if (!isSignature(scheme)) return verify;
  return async (signature, call) =>
    verify(await signedRequestOf(`${signature}`, call, config), call);
}

/** Finds the principal of the first way in that accepts the request, or throws a `Refusal`. */
function anyWayIn(
  auth: readonly SchemeNode[],
  setup: AnySetup,
  config: ServerConfig,
): Authenticate {
  const ways = auth.filter((way) => way.kind !== "anonymous");
  const isOptional = ways.length < auth.length;
  const prepared = ways.map((way) => ({
    way,
    readers: schemesIn(way).map(credentialReader),
    checks: schemesIn(way).map((scheme) => ({ scheme, verify: verifierOf(scheme, setup, config) })),
  }));

  return async (call) => {
    const given = call.exchange.principal;
    if (given !== undefined) return call.admit(givenPrincipal(given, ways));
    const verdicts: Verdicts = [];
    let isAnySent = false;
    let forbidden: Refusal | undefined;
    for (const { way, readers, checks } of prepared) {
      const credentials = readers.map((read) => read(call));
      isAnySent ||= credentials.some((credential) => credential !== undefined);
      if (credentials.some((one) => one === undefined || one === MALFORMED)) continue;
      const accepted: Verdicts = [];
      for (const { scheme, verify } of checks) {
        const { name } = scheme;
        // One scheme may be listed twice, with different scopes, and is verified once.
        let verdict = verdicts.find((earlier) => earlier.name === name);
        if (!verdict) {
          verdict = { name, principal: await verify(credentials[accepted.length], call) };
          verdicts.push(verdict);
        }
        if (isRejection(verdict.principal, scheme)) break;
        accepted.push(verdict);
      }
      if (accepted.length < checks.length) continue;
      const principal = principalOf(way, accepted);
      const refusal = scopeRefusal(way, principal);
      if (!refusal) return call.admit(principal);
      forbidden ??= refusal;
    }
    if (isOptional && !isAnySent) return undefined;
    throw forbidden ?? unauthorized(ways, verdicts, isAnySent);
  };
}

const principalOf = (way: SchemeNode, accepted: Verdicts): unknown =>
  way.kind === "allOf"
    ? Object.fromEntries(accepted.map(({ name, principal }) => [name, principal]))
    : accepted[0]?.principal;

/** Checks a route's credentials. Most have one scheme, whose credential then needs no bookkeeping. */
export function authenticator(
  { auth }: Operation,
  setup: AnySetup,
  config: ServerConfig,
): Authenticate | undefined {
  if (auth.length === 0) return undefined;
  const tryEachWay = anyWayIn(auth, setup, config);
  const [scheme, ...others] = auth.flatMap(schemesIn);
  if (!scheme || others.length > 0) return tryEachWay;
  const read = credentialReader(scheme);
  const verify = verifierOf(scheme, setup, config);
  return async (call) => {
    const credential = call.exchange.principal === undefined ? read(call) : undefined;
    if (credential === undefined || credential === MALFORMED) return tryEachWay(call);
    const principal = await verify(credential, call);
    if (isRejection(principal, scheme)) {
      throw unauthorized([scheme], [{ name: scheme.name, principal }], true);
    }
    const refusal = scheme.scopes.length > 0 && scopeRefusal(scheme, principal);
    if (refusal) throw refusal;
    return call.admit(principal);
  };
}

/** Waits for the verifiers, unless middleware already has. */
export function checkCredentials({ auth }: Operation): Step | undefined {
  if (auth.length === 0) return undefined;
  return (next) => (call) => call.authenticate().then(() => next(call));
}
