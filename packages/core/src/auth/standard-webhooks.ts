import { SecretError, type Signer } from "./signing.js";

/** The keys in one secret or several. */
export function webhookKeysOf(secrets: unknown): Uint8Array<ArrayBuffer>[] {
  const keys = [secrets].flat().map((secret) => {
    try {
      const base64 = typeof secret === "string" ? secret.replace(/^whsec_/, "") : "";
      return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    } catch {
      return new Uint8Array();
    }
  });
  if (keys.length > 0 && keys.every((key) => key.length > 0)) return keys;
  throw new SecretError('must be "whsec_" and a key in Base64, or a list of such secrets');
}

/** The `v1` signature of a message under each key, as Standard Webhooks writes it. */
export function webhookSignatures(
  keys: readonly Uint8Array<ArrayBuffer>[],
  { id, timestamp, body }: { id: string; timestamp: string; body: Uint8Array },
): Promise<string[]> {
  // A header's characters are its bytes.
  const head = Uint8Array.from(`${id}.${timestamp}.`, (byte) => byte.charCodeAt(0));
  const content = new Uint8Array(head.length + body.length);
  content.set(head);
  content.set(body, head.length);
  const algorithm = { name: "HMAC", hash: "SHA-256" };
  return Promise.all(
    keys.map(async (bytes) => {
      const key = await crypto.subtle.importKey("raw", bytes, algorithm, false, ["sign"]);
      const digest = new Uint8Array(await crypto.subtle.sign(algorithm, key, content));
      return `v1,${btoa(String.fromCharCode(...digest))}`;
    }),
  );
}

/** A receiver knows a retry by its id, so each attempt of a call has the same one. */
const ids: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

export const signStandardWebhook: Signer = async ({ body, header }, secrets, call) => {
  const id = header("webhook-id") ?? ids.get(call) ?? `msg_${crypto.randomUUID()}`;
  ids.set(call, id);
  const timestamp = header("webhook-timestamp") ?? `${Math.floor(Date.now() / 1000)}`;
  const signatures = await webhookSignatures(webhookKeysOf(secrets), { id, timestamp, body });
  return {
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": signatures.join(" "),
  };
};
