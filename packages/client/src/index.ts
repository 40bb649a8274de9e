export { type Attempt, attempt, type CallPromise } from "./attempt.js";
export { type Client, createClient, type PagedCall } from "./client.js";
export { tolerant } from "./described/tolerant.js";
export { ClientError, type ClientErrorKind, type ErrorOf } from "./error.js";
export { type FormErrors, formErrors } from "./form-errors.js";
export type { CallOptions, ClientLimits, ClientOptions, Credentials, Sockets } from "./options.js";
export type { Progress } from "./progress/events.js";
export { progress } from "./progress/progress.js";
export { type ReconnectOptions, type ResumeOptions, reconnecting } from "./reconnecting.js";
export { type RetryOptions, retry } from "./retry.js";
export { createTaskClient, type TaskClient } from "./task-client.js";
export type { Interceptor, Transport, TransportRequest, TransportResponse } from "./transport.js";
export { urlOf } from "./url.js";
export {
  createWebhookSender,
  type WebhookSender,
  type WebhookSenderOptions,
} from "./webhook-sender.js";
