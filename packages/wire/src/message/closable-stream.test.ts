import { mapStream } from "@endpoints-ts/core/internal";
import { expect, test, vi } from "vitest";
import { bodyOf, closable } from "./closable-stream.js";

test("closing a stream that never started cancels its source, once", async () => {
  const [cancel, onClose] = [vi.fn(), vi.fn()];
  const items = closable(new ReadableStream({ cancel }), onClose);
  await items.return();
  await items.return();
  expect([cancel.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 1]);
  expect((await items.next()).done).toBe(true);
});

test("closing a stream ends a wait", async () => {
  const items = closable(new ReadableStream());
  const waiting = items.next();
  await items.return();
  expect((await waiting).done).toBe(true);
});

test("a step that throws closes the source, and its error is mapped", async () => {
  const source = (function* () {
    yield* [1, 2];
  })();
  const step = () => {
    throw "bad";
  };
  await expect(
    closable(mapStream(source, step), undefined, (error) => `${error}!`).next(),
  ).rejects.toBe("bad!");
  expect(source.next().done).toBe(true);
});

test("a body is read up to its limit exactly", async () => {
  const chunks = [Uint8Array.of(1), Uint8Array.of(2, 3)];
  expect(await bodyOf(chunks).read(3)).toEqual(Uint8Array.of(1, 2, 3));
  expect(await bodyOf(chunks).read(2)).toBeUndefined();
});
