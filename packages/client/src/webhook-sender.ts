import type { AnyEndpoint, Api, ReceivedValue } from "@endpoints-ts/core";
import { clientFaults, webhookFaults } from "@endpoints-ts/core/internal";
import { mapEndpoints, operationOf, type SchemesOf } from "@endpoints-ts/core/interpreter";
import type { Draft } from "@endpoints-ts/wire";
import { caller } from "./call/call.js";
import { connect } from "./call/connection.js";
import type { CallPlan } from "./call/plan.js";
import { REDIRECT_STATUSES } from "./call/redirects.js";
import type { CallArguments } from "./client.js";
import { planOf } from "./described/plan.js";
import { CallError } from "./error.js";
import type { ClientOptions } from "./options.js";
import type { Transport } from "./transport.js";

/** Settings of a sender: those of a client, less where to send. */
export type WebhookSenderOptions<Schemes = never> = Omit<
  ClientOptions<Schemes>,
  "baseUrl" | "sockets"
>;

/** The shape of some webhooks, with a function of a subscriber's URL in the place of each. */
export type WebhookSender<A> = A extends AnyEndpoint
  ? (url: string | URL, ...args: CallArguments<A>) => Promise<ReceivedValue<A["~out"]>>
  : { readonly [K in keyof A]: WebhookSender<A[K]> };

/** A subscriber is a stranger, who may never answer, or never stop. */
const TIMEOUT_MS = 30_000;
const BODY_LIMIT = 1024 * 1024;

/** A redirect would let a subscriber point a signed request at an address that nobody has checked. */
function withoutRedirects(transport: Transport): Transport {
  return {
    async send(request) {
      const response = await transport.send({ ...request, redirects: "declared" });
      if (!REDIRECT_STATUSES.includes(response.status)) return response;
      response.body.cancel();
      throw new CallError("redirect", [
        `got ${response.status}, and a webhook follows no redirect`,
      ]);
    },
  };
}

/** Puts the subscriber's URL in the place of the described path, and before any described query. */
function address(draft: Draft, given: unknown): void {
  const url = URL.canParse(`${given}`) ? new URL(`${given}`) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
    draft.path = url.origin + url.pathname;
    if (url.search) draft.query = url.search + draft.query.replace("?", "&");
    return;
  }
  // It is not repeated, since it may hold a password.
  const message = "a subscriber's URL must be a whole http or https one, with no credentials";
  draft.issues.push({ place: "request", path: [], code: "url", message });
}

function toSubscribers(plan: CallPlan, transport: Transport): CallPlan {
  return {
    ...plan,
    transport,
    arity: plan.arity + 1,
    write([url, ...args], draft) {
      plan.write(args, draft);
      address(draft, url);
    },
  };
}

/**
 * A function for each webhook, which calls it at a subscriber's URL and follows no redirect.
 *
 * @example
 * const send = createWebhookSender(webhooks);
 * await send.orderPaid(subscriber.url, order, { credentials: { shop: subscriber.secret } });
 */
export function createWebhookSender<A extends Api>(
  webhooks: A,
  options: NoInfer<WebhookSenderOptions<SchemesOf<A>>> = {},
): WebhookSender<A> {
  const connection = connect({
    ...(options as WebhookSenderOptions),
    baseUrl: "",
    timeout: options.timeout ?? TIMEOUT_MS,
    limits: { ...options.limits, body: options.limits?.body ?? BODY_LIMIT },
  });
  const transport = withoutRedirects(connection.transport);
  // The tree has the API's shape, and each function takes a URL and its endpoint's slots.
  return mapEndpoints(webhooks, (endpoint, keys) => {
    const operation = operationOf(endpoint, keys);
    const [fault] = [...webhookFaults(operation), ...clientFaults(operation)];
    if (fault) throw new TypeError(`${operation.name} ${fault}`);
    return caller(connection, toSubscribers(planOf(operation, connection), transport));
  }) as WebhookSender<A>;
}
