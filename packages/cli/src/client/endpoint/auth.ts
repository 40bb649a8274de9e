import { type Operation, type SchemeNode, schemesIn } from "@endpoints-ts/core/interpreter";
import { array, type Code, call, literal, options, quoted } from "../../import/code.js";
import { camelCase } from "../../import/names.js";
import type { Scope } from "../scope.js";
import { unionType } from "../type-text.js";

const signatureOf = (way: SchemeNode): string | undefined =>
  way.kind === "apiKey" ? way.signature : undefined;

/** What a client needs of a scheme. Its flows and descriptions are for documents. */
function schemeCode(way: SchemeNode, scope: Scope): Code {
  if (way.kind === "allOf") {
    const schemes = array(way.schemes.map((one) => schemeCode(one, scope)));
    return options({ kind: quoted(way.kind), schemes }) ?? "{}";
  }
  // `signature` also keeps a secret from being sent as if it were a key.
  const needed = ["kind", "name", "scheme", "in", "key", "signature", "scopes"];
  const data = literal(Object.fromEntries(needed.map((key) => [key, Reflect.get(way, key)])));
  if (way.kind === "apiKey" && way.signature === "custom") {
    scope.warn(
      `the scheme ${way.name}: sign cannot be copied, so set ${way.key} in an interceptor`,
    );
  }
  return signatureOf(way) === "standard-webhooks" ? call("$.standardWebhooks", data) : data;
}

/** The code that adds an endpoint's credentials, if it takes any. */
export function authCode({ auth }: Operation, scope: Scope): Code | undefined {
  if (auth.length === 0) return undefined;
  const names = auth.map((scheme) => ("name" in scheme ? scheme.name : scheme.kind));
  const ways = auth.map((way) => schemeCode(way, scope));
  return scope.shared(camelCase(`by ${names.join(" or ")}`), call("$.auth", ...ways));
}

function credentialType(scheme: SchemeNode): string {
  if (scheme.kind === "basic") return "$.BasicCredential";
  return signatureOf(scheme) ? "string | readonly string[]" : "string";
}

/** The schemes whose credentials a connection takes. */
export function schemesType(operations: readonly Operation[]): string {
  const schemes = operations.flatMap(({ auth }) => auth.flatMap(schemesIn));
  return unionType(
    schemes
      .filter((scheme) => signatureOf(scheme) !== "custom")
      .map((scheme) => `$.Scheme<${quoted(scheme.name)}, ${credentialType(scheme)}>`),
  );
}
