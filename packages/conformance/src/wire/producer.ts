/** A source whose items, failure and end a test hands over one by one. */
export interface Producer<T> extends AsyncIterableIterator<T> {
  /** Whether the consumer has closed the iterator. */
  isClosed: boolean;
  give(...items: T[]): Producer<T>;
  fail(error: unknown): Producer<T>;
  end(): Producer<T>;
}

export function producer<T>(): Producer<T> {
  const steps: (() => IteratorResult<T>)[] = [];
  let wake = (): void => {};
  const add = (...more: typeof steps): Producer<T> => {
    steps.push(...more);
    wake();
    return self;
  };
  const self: Producer<T> = {
    isClosed: false,
    give: (...items) => add(...items.map((value) => () => ({ value }))),
    fail: (error) =>
      add(() => {
        throw error;
      }),
    end: () => add(() => ({ done: true, value: undefined })),
    async next() {
      for (;;) {
        const step = steps.shift();
        if (step) return step();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    },
    async return() {
      self.isClosed = true;
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => self,
  };
  return self;
}

/** Every way to cut these bytes in two, and then into single bytes. */
export function cutsOf(bytes: Uint8Array): Uint8Array[][] {
  const inTwo = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);
  return [...inTwo, Array.from(bytes, (byte) => Uint8Array.of(byte))];
}

/** A web stream of exactly these chunks, which a socket would be free to join. */
export function streamOf<T>(chunks: readonly T[]): ReadableStream<T> {
  return new ReadableStream({
    start(controller) {
      for (const each of chunks) controller.enqueue(each);
      controller.close();
    },
  });
}
