import type { BasicCredential } from "@endpoints-ts/core";
import type { CredentialScheme } from "@endpoints-ts/core/interpreter";
import { decodeComponent, decodeCookie, platformDecoder } from "@endpoints-ts/wire";
import type { Call } from "./call.js";

/** Something was sent where this scheme's credential goes, and it is not one. */
export const MALFORMED: unique symbol = Symbol("malformed");

function basicCredential(token: string): BasicCredential | typeof MALFORMED {
  try {
    const bytes = Uint8Array.from(atob(token), (byte) => byte.charCodeAt(0));
    const text = platformDecoder("utf-8", true).decode(bytes);
    const colon = text.indexOf(":");
    return colon < 0
      ? MALFORMED
      : { username: text.slice(0, colon), password: text.slice(colon + 1) };
  } catch {
    return MALFORMED;
  }
}

function apiKey(call: Call, place: "header" | "query" | "cookie", key: string): unknown {
  if (place === "header") return call.exchange.header(key.toLowerCase()) || undefined;
  if (place === "cookie") return decodeCookie(call.cookie(key) ?? "") || undefined;
  const [first, ...others] = call.query.get(key) ?? [];
  if (others.some((other) => other !== first)) return MALFORMED;
  return first ? (decodeComponent(first) ?? MALFORMED) : undefined;
}

export const isSignature = (scheme: CredentialScheme): boolean =>
  scheme.kind === "apiKey" && scheme.signature !== undefined;

function wordOf(scheme: CredentialScheme): string {
  if (isSignature(scheme)) return "Signature";
  if (scheme.kind === "custom") return scheme.scheme;
  return scheme.kind === "basic" ? "Basic" : scheme.kind === "apiKey" ? "ApiKey" : "Bearer";
}

/** Gives a scheme's credential, `MALFORMED`, or `undefined` if nothing was sent in its place. */
export function credentialReader(scheme: CredentialScheme): (call: Call) => unknown {
  if (scheme.kind === "apiKey") return (call) => apiKey(call, scheme.in, scheme.key);
  const word = `${wordOf(scheme)} `;
  const lowerWord = word.toLowerCase();
  return (call) => {
    const authorization = call.exchange.header("authorization");
    if (!authorization) return undefined;
    const given = authorization.slice(0, word.length);
    const token = authorization.slice(word.length).trim();
    if ((given !== word && given.toLowerCase() !== lowerWord) || !token) return MALFORMED;
    return scheme.kind === "basic" ? basicCredential(token) : token;
  };
}

/** A scheme's `WWW-Authenticate` challenge. Only bearer tokens have words for what went wrong. */
export function challengeOf(
  scheme: CredentialScheme,
  error?: "invalid_token" | "insufficient_scope",
): string {
  const word = wordOf(scheme);
  const parameters = {
    realm: scheme.realm ?? scheme.name,
    ...(scheme.kind === "basic" && { charset: "UTF-8" }),
    ...(scheme.kind === "apiKey" && { in: scheme.in, name: scheme.key }),
    ...(word === "Bearer" && error && { error }),
    ...(error === "insufficient_scope" && { scope: scheme.scopes.join(" ") }),
  };
  const quoted = (text: string): string =>
    `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~]/gu, "?")}"`;
  const pairs = Object.entries(parameters).map(([name, text]) => `${name}=${quoted(text)}`);
  return `${word} ${pairs.join(", ")}`;
}

/** Where a scheme's credential goes, in words. */
export function describeScheme(scheme: CredentialScheme): string {
  if (scheme.kind !== "apiKey") return `an Authorization header of the ${wordOf(scheme)} scheme`;
  if (scheme.signature) return `a signature in the header "${scheme.key}"`;
  return `an API key in the ${scheme.in === "query" ? "query parameter" : scheme.in} "${scheme.key}"`;
}
