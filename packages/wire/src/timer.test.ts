import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startTimer } from "./timer.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([0, 5, 2 ** 31 - 1])("a delay of %d ms fires", (delay) => {
  const callback = vi.fn();
  startTimer(callback, delay);
  vi.advanceTimersByTime(delay);
  expect(callback).toHaveBeenCalledOnce();
});

test.each([2 ** 31, Infinity])("a delay of %d ms starts no timer", (delay) => {
  expect(startTimer(() => {}, delay)).toBeUndefined();
  expect(vi.getTimerCount()).toBe(0);
});
