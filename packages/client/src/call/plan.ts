import type { Issue } from "@endpoints-ts/core";
import type { ArrivedBody } from "@endpoints-ts/core/internal";
import type { EntityFormat, Operation } from "@endpoints-ts/core/interpreter";
import type { Draft, Payload, ResponseChoice } from "@endpoints-ts/wire";
import type { Transport, TransportRequest, TransportResponse } from "../transport.js";
import type { RefusalBody } from "./refusal.js";
import type { Call } from "./state.js";

/**
 * All that a call needs to know of its endpoint. `createClient` makes one from a description, but
 * nothing in this folder reads a description, so generated code can supply the same.
 *
 * The optional steps are handed in, so that a plan without them does not carry their code.
 */
export interface CallPlan {
  /** Interceptors get it whole. A call reads only `name`, `method` and `auth`. */
  readonly operation: Operation;
  /** How many arguments come before the call's options. */
  readonly arity: number;
  /** Writes the arguments as a request. What is wrong with them goes to the draft's issues. */
  readonly write: (args: readonly unknown[], draft: Draft) => void;
  /** One for each status and media type, in declared order. */
  readonly responses: readonly ResponsePlan[];
  /**
   * From core's `failureFinder`, for an endpoint that declares some. It gives the one that a
   * response names or, given its body, those that it may be.
   */
  readonly failuresFor?:
    | ((response: TransportResponse, body?: ArrivedBody) => readonly BufferedResponse[])
    | undefined;
  /** What a body says in the API's error format, or `undefined` for any other body. */
  readonly readRefusal: (bytes: Uint8Array, charset: string | undefined) => RefusalBody | undefined;
  /** From core's `authorizer`, for an endpoint that has schemes. */
  readonly authorize?:
    | ((call: Call, request: TransportRequest) => Promise<TransportRequest>)
    | undefined;
  /** For `onMismatch`: makes a value of a response that does not fit, or throws. */
  readonly tolerate?: <R extends ResponsePlan>(
    call: Call,
    mismatch: Reading<R>,
    read: Read<R>,
  ) => unknown;
  /** The names of the request's headers, where `operation` has no description to give them. */
  readonly describedHeaders?: readonly string[] | undefined;
  /** Takes the place of the client's transport, as a WebSocket's handshake does. */
  readonly transport?: Transport | undefined;
}

interface DeclaredResponse {
  readonly status: ResponseChoice["status"];
  /** An empty body has the media type `""`. */
  readonly format: EntityFormat;
  /** Makes the call's slots from the status, the headers and the body's value. */
  readonly read: ResponseChoice["read"];
}

/** A response whose body is read whole. */
export interface BufferedResponse extends DeclaredResponse {
  readonly decode: (bytes: Uint8Array, charset: string | undefined, issues: Issue[]) => unknown;
  readonly open?: undefined;
}

/** A response whose body goes on after the call has resolved: a stream or a socket. */
export interface OpenResponse extends DeclaredResponse {
  readonly open: (
    call: Call,
    response: TransportResponse,
    charset: string | undefined,
  ) => Payload["value"];
}

/** How to read one status in one media type. */
export type ResponsePlan = BufferedResponse | OpenResponse;

/** What one declared response makes of an answer. It fits if there are no issues. */
export interface Reading<R> {
  readonly declared: R;
  readonly value: unknown;
  readonly issues: Issue[];
}

/** Reads the answer at hand as a declared response. */
export type Read<R> = (declared: R) => Reading<R>;
