/**
 * A controller, and its own signal, with only what `Incoming` asks of one. On Node, making an
 * `AbortSignal` and listening to it costs about as much as all the rest of a call.
 */
class LightController {
  readonly signal: this = this;
  aborted = false;
  reason: unknown = undefined;
  /** A call has one request under way at a time. */
  #listener: (() => void) | undefined;

  addEventListener(_: "abort", listener: () => void): void {
    this.#listener = listener;
  }

  removeEventListener(_: "abort", listener: () => void): void {
    if (this.#listener === listener) this.#listener = undefined;
  }

  abort(reason: unknown): void {
    this.aborted = true;
    this.reason = reason;
    this.#listener?.();
  }
}

// Its signal reaches nothing but this transport.
export const Controller = LightController as unknown as new () => AbortController;
