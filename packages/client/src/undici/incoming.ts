import {
  type Body,
  bodyOf,
  closable,
  concat,
  type HeaderMap,
  headerIn,
  inflated,
  UnreadableError,
} from "@endpoints-ts/wire";
import type { TransportResponse } from "../transport.js";

/** How undici lets a handler steer its request. */
interface Controller {
  abort(reason: Error): void;
  pause(): void;
  resume(): void;
}

/** Bytes that may wait for a reader before the socket is paused. */
const HIGH_WATER = 64 * 1024;

const KNOWN_CODINGS = /^(\s*((x-)?gzip|deflate|br)\s*(,|$)){1,3}$/i;

/** By the Fetch standard, a body that does not inflate is a network error. */
function decoded(body: Body, coding: string): Body {
  const plain = (error: unknown): unknown =>
    error instanceof UnreadableError ? new Error(error.message) : error;
  return bodyOf(closable(inflated(body, coding).chunks(), undefined, plain));
}

/** The handler of one dispatch, which is also the body of its response. */
export class Incoming implements Body {
  readonly #resolve: (response: TransportResponse) => void;
  readonly #reject: (error: unknown) => void;
  readonly #signal: AbortSignal | undefined;
  readonly #onAbort: (() => void) | undefined;
  #controller: Controller | undefined;
  #queue: Uint8Array[] = [];
  #queued = 0;
  /** How much may queue: all that `read` allows, or else the high-water mark. */
  #room = HIGH_WATER;
  #isComplete = false;
  #failure: Error | undefined;
  #wake: (() => void) | undefined;

  constructor(
    resolve: (response: TransportResponse) => void,
    reject: (error: unknown) => void,
    signal: AbortSignal | undefined,
  ) {
    this.#resolve = resolve;
    this.#reject = reject;
    this.#signal = signal;
    this.#onAbort = signal && (() => this.#abort(signal.reason));
    if (this.#onAbort) signal?.addEventListener("abort", this.#onAbort);
    if (signal?.aborted) this.#onAbort?.();
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    if (this.#failure) controller.abort(this.#failure);
  }

  onResponseStart(_: unknown, status: number, headers: HeaderMap): void {
    if (status < 200) return;
    const coding = headerIn(headers, "content-encoding");
    this.#resolve({
      status,
      header: (name) => headerIn(headers, name),
      headers: () => headers,
      // As fetch does, this leaves a body in a coding that it does not know as it is.
      body: coding && KNOWN_CODINGS.test(coding) ? decoded(this, coding) : this,
    });
  }

  onResponseData(controller: Controller, chunk: Uint8Array): void {
    this.#queue.push(chunk);
    this.#queued += chunk.length;
    if (this.#queued > this.#room) controller.pause();
    this.#wake?.();
  }

  onResponseEnd(): void {
    this.#isComplete = true;
    this.#settle();
  }

  onResponseError(_: unknown, error: Error): void {
    this.#failure ??= error;
    this.#reject(this.#failure);
    this.#settle();
  }

  #settle(): void {
    if (this.#onAbort) this.#signal?.removeEventListener("abort", this.#onAbort);
    this.#wake?.();
  }

  #abort(reason: Error): void {
    if (this.#isComplete || this.#failure) return;
    this.#queue = [];
    this.onResponseError(undefined, reason);
    this.#controller?.abort(reason);
  }

  read(limit: number): Promise<Uint8Array | undefined> {
    // A small response arrives whole, with its headers.
    if (this.#isComplete && this.#queued <= limit) {
      return Promise.resolve(concat(this.#queue, this.#queued));
    }
    return new Promise((resolve, reject) => {
      this.#room = limit;
      this.#wake = () => {
        if (this.#queued > limit) {
          resolve(undefined);
          this.cancel();
        } else if (this.#failure) reject(this.#failure);
        else if (this.#isComplete) resolve(concat(this.#queue, this.#queued));
      };
      this.#wake();
      if (!this.#isComplete && !this.#failure) this.#controller?.resume();
    });
  }

  chunks(): AsyncIterableIterator<Uint8Array> {
    const chunks: AsyncIterableIterator<Uint8Array> = {
      next: async () => {
        for (;;) {
          // What arrived before a failure is delivered before it.
          const value = this.#queue.shift();
          this.#queued -= value?.length ?? 0;
          if (value) return { done: false, value };
          if (this.#failure) throw this.#failure;
          if (this.#isComplete) return { done: true, value: undefined };
          await new Promise<void>((resolve) => {
            this.#wake = resolve;
            this.#controller?.resume();
          });
        }
      },
      return: async () => {
        this.cancel();
        return { done: true, value: undefined };
      },
      [Symbol.asyncIterator]: () => chunks,
    };
    return chunks;
  }

  cancel(): void {
    if (!this.#isComplete && !this.#failure) this.#abort(new Error("The response was cancelled"));
  }
}
