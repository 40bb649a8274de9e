import { arityOf, type Operation } from "@endpoints-ts/core/interpreter";
import {
  type Body,
  bodyOf,
  type ClosableStream,
  closable,
  Draft,
  isClosableStream,
  MessageError,
  matchStatus,
  requestWriter,
  responseChoices,
  setHeader,
  UnsendableError,
} from "@endpoints-ts/wire";
import { authorized } from "./credentials.js";
import { type CallError, ClientError, type ClientErrorKind, toCallError } from "./error.js";
import { type Lifetime, lifetimeOf } from "./lifetime.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { followRedirects } from "./redirects.js";
import { type ClientConfig, type HoldOpen, mismatchError, responseReader } from "./response.js";
import type { Send, TransportRequest } from "./transport.js";
import { type Exchanger, upgraded } from "./upgrade.js";

/** What all the calls of one client share. */
export interface Settings extends ClientOptions {
  readonly send: Send;
  readonly config: ClientConfig;
}

function addHeaders(draft: Draft, headers: CallOptions["headers"]): void {
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) delete draft.headers[name.toLowerCase()];
    // The label says which format a body is in, so only the description may set it.
    else if (name.toLowerCase() !== "content-type") setHeader(draft, name, value);
  }
}

/** Prepares the function that calls one endpoint. */
export function caller(
  operation: Operation,
  settings: Settings,
): (...args: unknown[]) => Promise<unknown> {
  const { name, method, endpoint } = operation;
  const { config, baseUrl, interceptors } = settings;
  const arity = arityOf(endpoint.request.parts);
  const write = requestWriter(endpoint.request.parts, config);
  const choices = responseChoices(endpoint.response.node, config);
  const plain: Exchanger = {
    send: settings.send,
    read: responseReader(operation, choices, config),
  };
  const { send: sendOnce, read } = choices.some(({ status }) => status === 101)
    ? upgraded(operation, settings, plain)
    : plain;
  const formats = choices.flatMap((choice) => choice.formats);
  const accept = [...new Set(formats.flatMap(({ mediaType }) => mediaType || []))].join(", ");
  const expectsStream = formats.some(({ kind }) => kind === "stream" || kind === "raw");
  const bodyLimit = Math.max(0, ...formats.map(({ maxBytes }) => maxBytes ?? config.limits.body));
  // A catch-all is for failures. It does not make a redirect a value.
  const isDeclared = (status: number): boolean =>
    matchStatus(choices, status).some(
      (choice) => choice.status !== "default" || choice.formats[0]?.kind === "raw",
    );
  const redirects = [301, 302, 303, 307, 308].some(isDeclared) ? "declared" : "free";
  const transmit = followRedirects(sendOnce, isDeclared);

  const sender = (
    options: CallOptions | undefined,
    opened: Body[] | undefined,
    draft: Draft,
  ): Send => {
    const send: Send =
      operation.auth.length === 0
        ? transmit
        : async (request) =>
            transmit(
              await authorized(
                request,
                { ...settings.credentials, ...options?.credentials },
                draft,
              ),
            );
    return (
      interceptors?.reduceRight<Send>(
        (next, each) => async (request) => each(request, next),
        async (request) => {
          const response = await send(request);
          opened?.push(response.body);
          return response;
        },
      ) ?? send
    );
  };

  return async (...args) => {
    // The client's type puts the options right after the slots.
    const options = args[arity] as CallOptions | undefined;
    const draft = new Draft();
    let lifetime: Lifetime | undefined;
    let status: number | undefined;
    let upload: ClosableStream | undefined;
    let uploadError: CallError | undefined;
    let held: Body | undefined;
    // An interceptor may drop a response, or throw, without releasing its connection.
    const opened: Body[] | undefined = interceptors && [];
    // What an unknown error counts as at this point of the call.
    let stage: ClientErrorKind = "request";

    const finish = (): void => {
      lifetime?.release();
      void upload?.return();
      if (opened) for (const body of opened) body.cancel();
    };
    const explain = (error: unknown): ClientError => {
      if (error instanceof ClientError && status !== undefined && error.endpoint === name)
        return error;
      const found =
        error instanceof MessageError
          ? mismatchError(error.issues, config, stage === "request" ? stage : undefined)
          : toCallError(stage, error);
      const { kind, messages, cause }: CallError = lifetime?.signal.reason ?? uploadError ?? found;
      // A server's message may repeat the URL.
      const masked = (text: string): string =>
        (draft.secrets ?? []).reduce(
          (shown, secret) => (secret ? shown.replaceAll(secret, "***") : shown),
          text,
        );
      const url = baseUrl + masked(draft.path + draft.query);
      const details = { kind, endpoint: name, method, url, status, messages: messages.map(masked) };
      return new ClientError(details, cause === undefined ? undefined : { cause });
    };
    const holdOpen: HoldOpen = (open, body) => {
      const broken = (error: unknown): unknown =>
        explain(error instanceof MessageError ? error : toCallError("network", error));
      held = bodyOf(closable(body.chunks(), finish, broken));
      const value = open(held);
      return isClosableStream(value) ? closable(value, undefined, explain) : value;
    };
    const exchange = async (request: TransportRequest): Promise<unknown> => {
      request.signal?.throwIfAborted();
      const response = await sender(options, opened, draft)(request);
      status = response.status;
      stage = "body";
      return await read(response, holdOpen, explain);
    };

    try {
      if (accept) draft.headers.accept = accept;
      addHeaders(draft, settings.headers);
      addHeaders(draft, options?.headers);
      write(args, draft);
      let { body } = draft;
      if (isClosableStream(body)) {
        body = upload = closable(body, undefined, (error) => {
          uploadError = toCallError("request", error);
          return error;
        });
      }
      if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
      const timeout = options?.timeout ?? settings.timeout;
      if (timeout !== undefined || options?.signal || settings.signal) {
        lifetime = lifetimeOf(timeout, [options?.signal, settings.signal]);
      }
      const url = baseUrl + (draft.path || "/") + draft.query;
      const { headers } = draft;
      const signal = lifetime?.signal;
      const answer = exchange({
        operation,
        method,
        url,
        headers,
        body,
        signal,
        expectsStream,
        bodyLimit,
        redirects,
      });
      const value = await (lifetime ? Promise.race([lifetime.ended, answer]) : answer);
      if (uploadError) throw uploadError;
      if (held) lifetime?.stopClock();
      else finish();
      return value;
    } catch (error) {
      held?.cancel();
      finish();
      throw explain(error);
    }
  };
}
