export { type Client, createClient } from "./client.js";
export { ClientError, type ClientErrorKind } from "./error.js";
export type { CallOptions, ClientLimits, ClientOptions, Credentials, Sockets } from "./options.js";
export { type ReconnectOptions, type ResumeOptions, reconnecting } from "./reconnecting.js";
export { type RetryOptions, retry } from "./retry.js";
export { createTaskClient, type TaskClient } from "./task-client.js";
export type { Interceptor, Transport, TransportRequest, TransportResponse } from "./transport.js";
export { urlOf } from "./url.js";
