import type { Operation } from "@endpoints-ts/core/interpreter";
import {
  type ClosableStream,
  type Draft,
  type Pairs,
  type Payload,
  parseQuery,
} from "@endpoints-ts/wire";
import { parseCookie } from "cookie";
import type { Exchange, HostReply } from "../host/exchange.js";
import type { MiddlewareContext } from "../middleware.js";
import { fail } from "./fail.js";

export type Authenticate = (call: Call) => Promise<unknown>;

/** A path's decoded values, by name. */
export type Params = Readonly<Record<string, unknown>>;

/** The steps of a route that user code can also ask for, through its context. */
interface Readers {
  readonly authenticate: Authenticate | undefined;
  readonly readParams: (call: Call) => Params;
}

/** One request on its way through the pipeline. Whatever costs is made when it is first read. */
export class Call {
  readonly exchange: Exchange;
  readonly context: CallContext = new CallContext(this);
  operation: Operation;
  choose: Draft["choose"] = undefined;
  mediaType: string | undefined = undefined;
  principal: unknown = undefined;
  /** Set once the path has been decoded on its own. */
  params: Params | undefined = undefined;
  /** Reads the body, once its headers have been checked. */
  receiveBody: (() => Payload | Promise<Payload>) | undefined = undefined;
  payload: Payload | undefined = undefined;
  /** The reply to the last error that was thrown. */
  errorReply: HostReply | undefined = undefined;
  /** The reply's stream, which must be closed if another reply takes its place. */
  stream: ClosableStream | undefined = undefined;
  #readers: Readers;
  #verified: Promise<unknown> | undefined;
  #controller: AbortController | undefined;
  #query: Pairs | undefined;
  #cookies: Record<string, string | undefined> | undefined;

  constructor(exchange: Exchange, operation: Operation, readers: Readers) {
    this.exchange = exchange;
    this.operation = operation;
    this.#readers = readers;
  }

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController();
      this.exchange.onPeerGone(() => this.abort("AbortError", "The peer went away"));
    }
    return this.#controller.signal;
  }

  /** Whether the signal has fired, without making one. */
  get isAborted(): boolean {
    return this.#controller?.signal.aborted ?? false;
  }

  abort(name: "AbortError" | "TimeoutError", message: string): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(new DOMException(message, name));
  }

  /** Checks the credentials, once however often it is asked. */
  authenticate(): Promise<unknown> {
    this.#verified ??= this.#readers.authenticate?.(this) ?? Promise.resolve();
    return this.#verified;
  }

  /** Records who is calling. */
  admit(principal: unknown): unknown {
    this.principal = principal;
    return principal;
  }

  /** Decodes the path, once however often it is asked. */
  readParams(): Params {
    this.params ??= this.#readers.readParams(this);
    return this.params;
  }

  get query(): Pairs {
    this.#query ??= parseQuery(this.exchange.url);
    return this.#query;
  }

  /** A cookie's value, still encoded. */
  cookie(name: string): string | undefined {
    this.#cookies ??= parseCookie(this.exchange.header("cookie") ?? "", { decode: String });
    return this.#cookies[name];
  }
}

const OWN_FIELD: PropertyDescriptor = { writable: true, enumerable: true, configurable: true };

/** What users see of a call. It keeps the call private, so middleware can add any other name. */
export class CallContext implements MiddlewareContext {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  /** The host's request behind a context, for each host's own accessor. */
  static exchangeOf(context: object): Exchange | undefined {
    if (!(#call in context)) return undefined;
    const { exchange } = context.#call;
    return exchange.outer ?? exchange;
  }

  get signal(): AbortSignal {
    return this.#call.signal;
  }
  get principal(): unknown {
    return this.#call.principal;
  }
  get operation(): Operation {
    return this.#call.operation;
  }
  get url(): string {
    return this.#call.exchange.url;
  }
  get mediaType(): string | undefined {
    return this.#call.mediaType;
  }
  get lastEventId(): string | undefined {
    const id = this.#call.exchange.header("last-event-id");
    // EventSource sends it as UTF-8, and hosts read a header's bytes as Latin-1.
    return id && new TextDecoder().decode(Uint8Array.from(id, (byte) => byte.charCodeAt(0)));
  }
  get params(): Params {
    return this.#call.readParams();
  }
  // These are getters so that they still work after a context is destructured.
  get header(): (name: string) => string | undefined {
    return (name) => this.#call.exchange.header(name.toLowerCase());
  }
  get authenticate(): () => Promise<unknown> {
    return () => this.#call.authenticate();
  }
  get fail(): (name: string, value?: unknown) => never {
    return (name, value) => fail(this.#call.operation, name, value);
  }
  // Middleware may pass on values of its own under these two names, and then those are read.
  set params(value: unknown) {
    Object.defineProperty(this, "params", { ...OWN_FIELD, value });
  }
  set fail(value: unknown) {
    Object.defineProperty(this, "fail", { ...OWN_FIELD, value });
  }
}
