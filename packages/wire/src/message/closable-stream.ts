import type { StreamSource } from "@endpoints-ts/core";
import type { Body, ClosableStream } from "./message.js";

export const ignore = (): void => {};

interface Upstream<Item> {
  next(): IteratorResult<Item> | Promise<IteratorResult<Item>>;
  return?(): unknown;
}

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

/**
 * Turns each step of a source, its end included, into any number of items. Unlike a generator it
 * closes the source at once on `return`, even before the first item or during a wait.
 */
export function mapStream<In, Out>(
  source: StreamSource<In>,
  step: (result: IteratorResult<In>) => Iterable<Out>,
  onClose: () => void = ignore,
  mapError: (error: unknown) => unknown = (error) => error,
): ClosableStream<Out> {
  const upstream = upstreamOf(source);
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    // A Node stream's iterator is a generator too, so only destroying it interrupts a wait.
    (source as { destroy?(): void }).destroy?.();
    (async () => upstream.return?.())().catch(ignore);
    onClose();
  };
  const items = (async function* () {
    try {
      while (isOpen) {
        const result = await upstream.next();
        for (const item of isOpen ? step(result) : []) {
          yield item;
          if (!isOpen) return;
        }
        if (result.done) return;
      }
    } catch (error) {
      if (isOpen) throw mapError(error);
    } finally {
      close();
    }
  })();
  const stream: ClosableStream<Out> = {
    position: (source as Partial<ClosableStream>).position,
    next: () => items.next(),
    async return() {
      close();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}

/** A source's items as they are, as a stream that can be closed at any moment. */
export function closable<Item>(
  source: StreamSource<Item>,
  onClose?: () => void,
  mapError?: (error: unknown) => unknown,
): ClosableStream<Item> {
  return mapStream(source, (result) => (result.done ? [] : [result.value]), onClose, mapError);
}

export function concat(chunks: readonly Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Any source of bytes as a body. */
export function bodyOf(source: StreamSource<Uint8Array>): Body {
  return {
    async read(limit) {
      const upstream = upstreamOf(source);
      const chunks: Uint8Array[] = [];
      for (let size = 0; ; ) {
        const { done, value } = await upstream.next();
        if (done) return concat(chunks, size);
        chunks.push(value);
        size += value.length;
        if (size > limit) return void Promise.resolve(upstream.return?.()).catch(ignore);
      }
    },
    chunks: () => closable(source),
    // A web stream that is locked has a reader, whose job it is to close it.
    cancel: () => void ((source as ReadableStream).locked || closable(source).return()),
  };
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
