import type { Scheme } from "@endpoints-ts/core";
import type { ClientError } from "./error.js";
import type { Interceptor, Transport } from "./transport.js";

/** A credential, or a function that is asked for one before each request. */
export type CredentialSource<Credential> =
  Credential | undefined | (() => Credential | undefined | Promise<Credential | undefined>);

/** Credentials by scheme name. One goes only to endpoints that declare its scheme. */
export type Credentials<Schemes> = {
  readonly [S in Extract<
    Schemes,
    Scheme<string, unknown>
  > as S["~scheme"]["name"]]?: CredentialSource<S["~scheme"]["credential"]>;
};

/** Headers as a record, where `undefined` removes one, or as a `Headers` or other pairs. */
export type HeaderValues =
  | Readonly<Record<string, string | undefined>>
  | Iterable<readonly [name: string, value: string]>
  | Headers;

/** The options of `fetch` that are not the client's to set, with those that a framework adds. */
export type FetchInit = Omit<RequestInit, "method" | "headers" | "body" | "signal" | "redirect">;

/** What `progress(listener)` gives. */
export interface ProgressListener {
  readonly kind: "progress";
}

/** Settings of one call. A client's settings of the same names are their defaults. */
export interface CallOptions<Schemes = never> {
  /** Which of the request's media types to send, as its description spells it. Default: the first. */
  readonly mediaType?: string | undefined;
  /** Headers that no description declares. A described header wins, as does a body's type. */
  readonly headers?:
    | HeaderValues
    | (() => HeaderValues | undefined | Promise<HeaderValues | undefined>)
    | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Milliseconds for connecting, all retries, the headers and a buffered body, but not a stream. */
  readonly timeout?: number | undefined;
  /** By scheme name. For a browser's cookies, use `init: { credentials: "include" }`. */
  readonly credentials?: (Credentials<Schemes> & object) | undefined;
  /** Options for `fetch`, such as `credentials`, `cache` and `keepalive`. A call's add to the client's. */
  readonly init?: FetchInit | undefined;
  /** Reports the bytes that are sent and received: `progress(listener)`. */
  readonly onProgress?: ProgressListener | undefined;
}

/** Bounds on what one response can cost. An error names the limit that it met. */
export interface ClientLimits {
  /** Bytes of a buffered response, inflated. Default: 256 MiB. */
  readonly body?: number;
  /** Bytes of one stream item or socket message. Default: 8 MiB. */
  readonly item?: number;
  /** How deep JSON may nest. Default: 256. */
  readonly depth?: number;
  /** Messages in one error. Default: 100. */
  readonly messages?: number;
  /** Characters of a value that a message repeats. Default: 80. */
  readonly echo?: number;
}

/** What `webSockets()` from `endpoints-ts/client/socket` gives. */
export interface Sockets {
  readonly kind: "sockets";
}

/** Settings of a client. */
export interface ClientOptions<Schemes = never> extends Omit<CallOptions<Schemes>, "mediaType"> {
  /** Where the API is, with any path prefix. In a browser it may be relative, such as `"/api"`. */
  readonly baseUrl: string;
  /** Defaults to the global `fetch`. On Node, `undiciTransport()` is several times cheaper. */
  readonly transport?: Transport | undefined;
  /** A `fetch` of your own for the default transport. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Run around each request, the first outermost. */
  readonly interceptors?: readonly Interceptor[] | undefined;
  /** Needed to call a WebSocket endpoint: `webSockets()` from `endpoints-ts/client/socket`. */
  readonly sockets?: Sockets | undefined;
  readonly limits?: ClientLimits | undefined;
  /**
   * Gets the error for a response that does not fit, and the call then resolves. What fits is
   * decoded, `null` in an optional field is absent, and the rest is as it came, whatever its type says.
   * In a bundle, wrap the function in `tolerant`.
   */
  readonly onMismatch?: ((error: ClientError) => void) | undefined;
}
