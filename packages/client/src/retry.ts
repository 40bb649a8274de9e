import { bodyOf, isClosableStream, isSteering } from "@endpoints-ts/wire";
import { CallError, toCallError } from "./error.js";
import { backoff, pause, RETRYABLE_STATUSES } from "./pause.js";
import type { Interceptor, TransportRequest, TransportResponse } from "./transport.js";

/** Settings of `retry`. */
export interface RetryOptions {
  /** Tries in all, the first included. Default: 3. */
  readonly attempts?: number;
  /** Milliseconds before the second try, doubled each time, with jitter. Default: 100. */
  readonly delay?: number;
  /** The longest wait. A longer `Retry-After` ends the retrying. Default: 10,000. */
  readonly maxDelay?: number;
  /** Default: 408, 429, 502, 503 and 504. */
  readonly statuses?: readonly number[];
  /** Whether a request is safe to send twice. Default: those with an idempotent method. */
  readonly when?: (request: TransportRequest) => boolean;
}

const isIdempotent = ({ method }: TransportRequest): boolean =>
  /^(GET|HEAD|PUT|DELETE|OPTIONS|TRACE|QUERY)$/.test(method);

function retryAfter(response: TransportResponse): number {
  const text = response.header("retry-after") ?? "";
  return (/^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0;
}

/** Reads a buffered answer now, so that a connection that breaks in its body counts as a failure. */
async function arrived(
  response: TransportResponse,
  { expectsStream, bodyLimit }: TransportRequest,
): Promise<TransportResponse> {
  if (expectsStream || !bodyLimit || response.status >= 300) return response;
  const bytes = await response.body.read(bodyLimit).catch((error) => {
    throw toCallError("network", error);
  });
  return {
    ...response,
    status: response.status,
    header: (name) => response.header(name),
    headers: () => response.headers(),
    body: bytes ? bodyOf([bytes]) : { ...bodyOf([]), read: async () => undefined },
  };
}

/**
 * An interceptor that tries again after a network failure or one of its statuses. It never sends a
 * streamed body twice, and all its tries fall within the call's one timeout.
 *
 * @example
 * createClient(api, { baseUrl, interceptors: [retry({ attempts: 4 })] })
 */
export function retry(options: RetryOptions = {}): Interceptor {
  const { attempts = 3, delay = 100, maxDelay = 10_000 } = options;
  const { statuses = RETRYABLE_STATUSES, when = isIdempotent } = options;
  return async (request, next) => {
    if (isClosableStream(request.body) || !when(request)) return next(request);
    let tries = 0;
    const again = async (wait: number): Promise<TransportResponse> => {
      await pause(Math.max(wait, backoff(tries, delay, maxDelay)), request.signal);
      return attempt();
    };
    const attempt = async (): Promise<TransportResponse> => {
      tries++;
      let response: TransportResponse;
      try {
        response = await arrived(await next(request), request);
      } catch (error) {
        const isNetwork =
          error instanceof CallError && error.kind === "network" && !isSteering(error.cause);
        if (tries < attempts && isNetwork) return again(0);
        throw error;
      }
      const wait = retryAfter(response);
      if (tries >= attempts || !statuses.includes(response.status) || wait > maxDelay)
        return response;
      response.body.cancel();
      return again(wait);
    };
    return attempt();
  };
}
