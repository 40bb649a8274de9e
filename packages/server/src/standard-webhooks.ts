import { webhookKeysOf, webhookSignatures } from "@endpoints-ts/core/internal";
import type { Context } from "./context.js";
import type { SignedRequest } from "./pipeline/signed-request.js";

/** One `whsec_` secret, or several while one replaces another. */
type Secrets = string | readonly string[];

/** Settings of `standardWebhooksVerifier`. */
export interface StandardWebhooksOptions {
  /** Milliseconds by which a timestamp may differ from this clock. Default: 300,000. */
  readonly tolerance?: number;
}

/** A message whose signature is good. */
export interface WebhookDelivery {
  /** The same each time that the message is sent, so a repeat can be told by it. */
  readonly id: string;
  readonly timestamp: Date;
}

/** Takes as long wherever two texts differ. Every signature has the same length, so that is no secret. */
function isSame(given: string, expected: string): boolean {
  let difference = given.length ^ expected.length;
  for (let at = 0; at < expected.length; at++) {
    difference |= given.charCodeAt(at) ^ expected.charCodeAt(at);
  }
  return difference === 0;
}

function keysOf(secrets: unknown): Uint8Array<ArrayBuffer>[] {
  try {
    return webhookKeysOf(secrets);
  } catch (error) {
    throw new TypeError(`The secret of standardWebhooksVerifier ${(error as Error).message}`);
  }
}

/**
 * The verifier of a `standardWebhooksAuth` scheme. It accepts a signature by any of the secrets. A
 * function is asked for them at each request, and gives `undefined` for a sender that has none.
 *
 * @example
 * implement(api, { verifiers: { shop: standardWebhooksVerifier([newSecret, oldSecret]) } }, handlers)
 */
export function standardWebhooksVerifier(
  secrets: Secrets | ((context: Context) => Secrets | undefined | Promise<Secrets | undefined>),
  { tolerance = 300_000 }: StandardWebhooksOptions = {},
): (request: SignedRequest, context: Context) => Promise<WebhookDelivery | undefined> {
  if (!(tolerance >= 1000)) {
    throw new RangeError(
      `tolerance is in milliseconds, and must be 1,000 or more, not ${tolerance}`,
    );
  }
  // Checked now, so that a server with a bad secret does not start.
  if (typeof secrets !== "function") keysOf(secrets);

  return async ({ signature, body, header }, context) => {
    const [id, timestamp = ""] = [header("webhook-id"), header("webhook-timestamp")];
    const sent = Number(timestamp) * 1000;
    if (!id || !/^\d{1,12}$/.test(timestamp)) return undefined;
    if (Math.abs(Date.now() - sent) > tolerance) return undefined;
    const current = typeof secrets === "function" ? await secrets(context) : secrets;
    if (current === undefined || current?.length === 0) return undefined;
    const expected = await webhookSignatures(keysOf(current), { id, timestamp, body });
    // Repeated header lines are joined by a comma and a space.
    const given = signature.split(/,? /);
    const isSigned = given.some((one) => expected.some((own) => isSame(one, own)));
    return isSigned ? { id, timestamp: new Date(sent) } : undefined;
  };
}
