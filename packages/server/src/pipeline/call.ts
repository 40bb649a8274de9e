import type { Operation } from "@endpoints-ts/core/interpreter";
import { type ClosableStream, type Draft, type Pairs, parseQuery } from "@endpoints-ts/wire";
import { parseCookie } from "cookie";
import type { Exchange } from "../host/exchange.js";
import type { MiddlewareContext } from "../middleware.js";

export type Authenticate = (call: Call) => Promise<unknown>;

/** One request on its way through the pipeline. Whatever costs is made when it is first read. */
export class Call {
  readonly exchange: Exchange;
  readonly context: CallContext = new CallContext(this);
  operation: Operation;
  choose: Draft["choose"] = undefined;
  mediaType: string | undefined = undefined;
  principal: unknown = undefined;
  /** The reply's stream, which must be closed if another reply takes its place. */
  stream: ClosableStream | undefined = undefined;
  #verify: Authenticate | undefined;
  #verified: Promise<unknown> | undefined;
  #controller: AbortController | undefined;
  #query: Pairs | undefined;
  #cookies: Record<string, string | undefined> | undefined;

  constructor(exchange: Exchange, operation: Operation, verify: Authenticate | undefined) {
    this.exchange = exchange;
    this.operation = operation;
    this.#verify = verify;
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
    this.#verified ??= (async () => {
      this.principal = await this.#verify?.(this);
      return this.principal;
    })();
    return this.#verified;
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

/** What users see of a call. It keeps the call private, so middleware can add any other name. */
export class CallContext implements MiddlewareContext {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  /** The host's request behind a context, for each host's own accessor. */
  static exchangeOf(context: object): Exchange | undefined {
    return #call in context ? context.#call.exchange : undefined;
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
  // These two are getters so that they still work after a context is destructured.
  get header(): (name: string) => string | undefined {
    return (name) => this.#call.exchange.header(name.toLowerCase());
  }
  get authenticate(): () => Promise<unknown> {
    return () => this.#call.authenticate();
  }
}
