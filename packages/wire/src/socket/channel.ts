import type { Socket, SocketClose } from "@endpoints-ts/core";
import { ignore } from "../message/closable-stream.js";
import type { Frame, Messages } from "./messages.js";

/** An open WebSocket of any implementation. It reports to a channel's `receive` and `onClosed`. */
export interface Link {
  /** Resolves when there is room for more, or when the connection has gone. */
  send(data: string | Uint8Array | Blob): Promise<void>;
  /** Bytes that were given to `send` and have not left yet. */
  unsent(): number;
  close(code: number, reason: string): void;
  /** Absent where the peer cannot be held back, as in a browser. */
  setPaused?(isPaused: boolean): void;
}

/** `unsendable`: our message does not fit. `invalid`: the peer's does not. `closed`: by the peer. */
export type SocketErrorKind = "unsendable" | "invalid" | "closed" | "broken";

/** What differs between the two ends. */
export interface Side {
  readonly messages: Messages;
  /** Bytes that may wait in each direction. */
  readonly buffer: number;
  /** The peer's close codes that end reading without an error. */
  readonly cleanCodes: readonly number[];
  readonly errorOf: (kind: SocketErrorKind, message: string, cause?: unknown) => unknown;
  /** Runs when a reader leaves its loop early. */
  readonly onBreak?: () => void;
  /** Runs once, as soon as no more messages can travel. */
  readonly onEnd?: () => void;
}

/** What a waiting message costs beyond its bytes, so that empty ones are bounded too. */
const OVERHEAD = 128;
const END: IteratorResult<unknown> = { done: true, value: undefined };

const isSendable = (code: number): boolean => /^(100[0-37-9]|101[0-4]|[34]\d{3})$/.test(`${code}`);

/** A close frame has room for 123 bytes of reason. */
function fitted(reason: string): string {
  const fits = (room: number): number =>
    new TextEncoder().encodeInto(reason, new Uint8Array(room)).read;
  return fits(123) === reason.length ? reason : `${reason.slice(0, fits(120))}…`;
}

interface Waiting {
  readonly value: unknown;
  readonly size: number;
  next?: Waiting;
}

/** The typed end of a WebSocket: its checks, its bounded buffers and its ways to end. */
export class Channel {
  /** What users get. Its functions work when taken off it. */
  readonly socket: Socket<unknown, unknown>;
  readonly #link: Link;
  readonly #side: Side;
  #first: Waiting | undefined;
  #last: Waiting | undefined;
  #size = 0;
  #wakers: (() => void)[] = [];
  #ending: (SocketClose & { readonly error: (() => unknown) | undefined }) | undefined;
  #resolveClosed: (close: SocketClose) => void = ignore;

  constructor(link: Link, side: Side) {
    this.#link = link;
    this.#side = side;
    this.socket = {
      send: (message) => this.#send(message),
      close: (code = 1000, reason = "") => {
        if (!isSendable(code)) {
          throw new RangeError(`${code} is not a close code; use 1000, or one from 3000 to 4999`);
        }
        this.close(code, reason);
      },
      closed: new Promise((resolve) => {
        this.#resolveClosed = resolve;
      }),
      [Symbol.asyncIterator]: () => ({
        next: () => this.#next(),
        return: async () => {
          side.onBreak?.();
          return END;
        },
      }),
    };
  }

  /** Takes a message from the peer. It is checked at once, whether or not anyone reads. */
  receive(frame: Frame): void {
    if (this.#ending) return;
    const { messages, buffer } = this.#side;
    if (this.#size > buffer && !this.#link.setPaused) {
      this.fail("broken", 1008, `more than ${buffer} bytes are unread (sockets.buffer)`);
      return;
    }
    try {
      const reading = messages.read(frame);
      if ("value" in reading) this.#enqueue({ ...reading, size: frame.bytes.length + OVERHEAD });
      else this.fail("invalid", reading.code, reading.why);
    } catch (cause) {
      this.fail("invalid", 1011, "a message could not be read", cause);
    }
  }

  /** Starts the closing handshake. Messages that have arrived can still be read. */
  close(code: number, reason: string, error?: () => unknown): void {
    const close = { code, reason: fitted(reason) };
    if (this.#end(close, error)) this.#link.close(close.code, close.reason);
  }

  /** Closes, and gives readers an error after the messages that came before it. */
  fail(kind: SocketErrorKind, code: number, reason: string, cause?: unknown): void {
    this.close(code, reason, () => this.#side.errorOf(kind, reason, cause));
  }

  /** To be called when the connection has closed. */
  onClosed(code: number, reason: string): void {
    const { cleanCodes, errorOf } = this.#side;
    const why = reason && `: ${reason}`;
    const error = (): unknown =>
      code === 1006 || code === 1001
        ? errorOf("broken", `the connection was lost (code ${code}${why})`)
        : errorOf("closed", `the peer closed the socket (code ${code}${why})`);
    this.#end({ code, reason }, cleanCodes.includes(code) ? undefined : error);
    // The end that closed first tells why; the other only echoes it, if it answers at all.
    const first = this.#ending ?? { code, reason };
    this.#resolveClosed({ code: first.code, reason: first.reason });
  }

  #end(close: SocketClose, error: (() => unknown) | undefined): boolean {
    if (this.#ending) return false;
    this.#ending = { ...close, error };
    // The peer's close frame comes after any messages that are still unread.
    this.#link.setPaused?.(false);
    this.#wake();
    this.#side.onEnd?.();
    return true;
  }

  #wake(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }

  #enqueue(waiting: Waiting): void {
    if (this.#first && this.#last) this.#last.next = waiting;
    else this.#first = waiting;
    this.#last = waiting;
    this.#size += waiting.size;
    if (this.#size > this.#side.buffer) this.#link.setPaused?.(true);
    this.#wake();
  }

  async #next(): Promise<IteratorResult<unknown>> {
    while (!this.#first) {
      if (this.#ending?.error) throw this.#ending.error();
      if (this.#ending) return END;
      await new Promise<void>((wake) => this.#wakers.push(wake));
    }
    const { value, size, next } = this.#first;
    this.#first = next;
    if (!next) this.#last = undefined;
    this.#size -= size;
    if (this.#size <= this.#side.buffer / 2) this.#link.setPaused?.(false);
    return { done: false, value };
  }

  #send(message: unknown): Promise<void> {
    const { messages, buffer, errorOf } = this.#side;
    if (!this.#ending && this.#link.unsent() > buffer) {
      this.fail("broken", 1008, `more than ${buffer} bytes are unsent (sockets.buffer)`);
    }
    if (this.#ending) {
      const refused = Promise.reject(
        this.#ending.error?.() ?? errorOf("broken", "the socket is closed"),
      );
      // Any peer can cause this, so a send that nobody awaits must not stop the process.
      refused.catch(ignore);
      return refused;
    }
    try {
      const data = messages.write(message);
      if (typeof data === "string" || !("why" in data)) return this.#link.send(data);
      return Promise.reject(errorOf("unsendable", data.why));
    } catch (cause) {
      const why = cause instanceof Error ? cause.message : `${cause}`;
      return Promise.reject(errorOf("unsendable", why, cause));
    }
  }
}
