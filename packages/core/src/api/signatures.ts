import { type RequestToSign, SecretError, type Signer, signingCode } from "../auth/signing.js";
import { signStandardWebhook } from "../auth/standard-webhooks.js";
import type { SchemeOptions, SignatureKind } from "../model/scheme-node.js";
import { type Scheme, scheme } from "./auth.js";

/** A scheme whose client signs with a secret, and whose verifier gets the body's exact bytes. */
export interface SignatureScheme<Name extends string, Secret> extends Scheme<Name, Secret> {
  /** For the type checker only: absent at run time. */
  readonly "~signature": true;
}

/** Settings of `signatureAuth`. */
export interface SignatureOptions extends SchemeOptions {
  /** The header that holds the signature. */
  readonly header: string;
  /** Gives that header's value. Only a client needs it. */
  readonly sign?: (request: RequestToSign, secret: string) => string | Promise<string>;
}

/** To all that only describes it, a signature is an API key in a header. */
function signatureScheme<D>(
  name: string,
  options: SchemeOptions & { readonly key: string; readonly signature: SignatureKind },
  signer: Signer,
): D {
  const code = { "~sign": signingCode(name, signer) };
  return scheme(name, { ...options, ...code, kind: "apiKey", in: "header" });
}

/**
 * A signature of the body, in a header. The verifier gets the bytes before anything decodes them.
 *
 * @example
 * const github = signatureAuth("github", { header: "X-Hub-Signature-256" });
 */
export function signatureAuth<Name extends string>(
  name: Name,
  { header, sign, ...options }: SignatureOptions,
): SignatureScheme<Name, string> {
  const signer: Signer = async (request, secret) => {
    if (!sign) throw new SecretError("cannot sign: give signatureAuth the option sign");
    if (typeof secret !== "string" || !secret) throw new SecretError("must be a string");
    return { [header]: await sign(request, secret) };
  };
  return signatureScheme(name, { ...options, key: header, signature: "custom" }, signer);
}

/**
 * Standard Webhooks. A client signs with each `whsec_` secret that it is given, and a server checks
 * with `standardWebhooksVerifier`.
 */
export function standardWebhooksAuth<Name extends string>(
  name: Name,
  options?: SchemeOptions,
): SignatureScheme<Name, string | readonly string[]> {
  const details = { ...options, key: "webhook-signature", signature: "standard-webhooks" } as const;
  return signatureScheme(name, details, signStandardWebhook);
}
