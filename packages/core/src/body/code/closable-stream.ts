import type { StreamSource } from "../stream.js";
import type { ClosableStream } from "./code.js";

export const ignore = (): void => {};

interface Upstream<Item> {
  next(): IteratorResult<Item> | Promise<IteratorResult<Item>>;
  return?(): unknown;
}

/** One way to pull from a web stream, an async iterable or an iterable. */
function upstreamOf<Item>(source: StreamSource<Item>): Upstream<Item> {
  // A string is an iterable too, and `in` refuses it.
  if (typeof source === "object") {
    if ("getReader" in source) {
      const reader = source.getReader();
      return { next: () => reader.read(), return: () => reader.cancel() };
    }
    if (Symbol.asyncIterator in source) return source[Symbol.asyncIterator]();
  }
  return source[Symbol.iterator]();
}

/** A source's items as they are. Its `return` neither waits nor rejects. */
export function iteratorOf<Item>(source: StreamSource<Item>): ClosableStream<Item> {
  const upstream = upstreamOf(source);
  const stream: ClosableStream<Item> = {
    // A source that is not asynchronous gives no promise, which `await` does not mind.
    next: () => upstream.next() as Promise<IteratorResult<Item>>,
    async return() {
      // A Node stream's iterator is a generator too, so only destroying it interrupts a wait.
      (source as { destroy?(): void }).destroy?.();
      (async () => upstream.return?.())().catch(ignore);
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}

/**
 * A source's items as a stream that can be closed at any moment. Unlike a generator it closes the
 * source at once on `return`, even before the first item or during a wait.
 */
export function closable<Item>(
  source: StreamSource<Item>,
  onClose: () => void = ignore,
  mapError: (error: unknown) => unknown = (error) => error,
): ClosableStream<Item> {
  const upstream = iteratorOf(source);
  let isOpen = true;
  const stream: ClosableStream<Item> = {
    position: (source as Partial<ClosableStream>).position,
    async next() {
      try {
        const result = isOpen && (await upstream.next());
        if (isOpen && result && !result.done) return result;
      } catch (error) {
        if (isOpen) {
          const mapped = mapError(error);
          void stream.return();
          throw await mapped;
        }
      }
      return stream.return();
    },
    async return() {
      if (isOpen) {
        isOpen = false;
        void upstream.return();
        onClose();
      }
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}

/** Turns each step of a source, its end included, into any number of items. */
export function mapStream<In, Out>(
  source: StreamSource<In>,
  step: (result: IteratorResult<In>) => Iterable<Out>,
): ClosableStream<Out> {
  const input = closable(source);
  let isOpen = true;
  async function* items(): AsyncIterable<Out> {
    for (let result = await input.next(); isOpen; result = await input.next()) {
      for (const item of step(result)) yield item;
      if (result.done) return;
    }
  }
  return closable(items(), () => {
    isOpen = false;
    void input.return();
  });
}

/** A closable stream as a web stream that asks for an item only when it is read. */
export function toReadableStream(stream: ClosableStream): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await stream.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === "string" ? encoder.encode(value) : value);
      },
      cancel: () => stream.return().then(ignore),
    },
    { highWaterMark: 0 },
  );
}
