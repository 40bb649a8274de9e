export type { Context } from "./context.js";
export { type DefinedSetup, defineSetup } from "./define-setup.js";
export type { Fail, FailContext } from "./fail.js";
export { type Guard, guard } from "./guard.js";
export type { Answer, Handler, Handlers, MissingVerifier, ParamsContext } from "./handlers.js";
export type { Reply } from "./host/exchange.js";
export { implement } from "./implement.js";
export type { ServerLimits } from "./limits.js";
export {
  type Continued,
  type FailingMiddleware,
  type Middleware,
  type MiddlewareContext,
  middleware,
  type Next,
} from "./middleware.js";
export type { MissingFromContext } from "./needs.js";
export type { SignedRequest } from "./pipeline/signed-request.js";
export { Refusal } from "./refusal.js";
export type { Service } from "./service.js";
export type { DeclaredResponse, GroupSetups, Setup, Verifier, Verifiers } from "./setup.js";
export {
  type StandardWebhooksOptions,
  standardWebhooksVerifier,
  type WebhookDelivery,
} from "./standard-webhooks.js";
