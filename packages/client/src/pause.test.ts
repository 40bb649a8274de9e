import { getEventListeners } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { backoff, pause } from "./pause.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a wait doubles up to its cap, and chance takes at most half of it", () => {
  const waits = (chance: number) => {
    vi.spyOn(Math, "random").mockReturnValue(chance);
    return [1, 2, 3, 4, 2000].map((failures) => backoff(failures, 100, 500));
  };
  expect(waits(1)).toEqual([100, 200, 400, 500, 500]);
  expect(waits(0)).toEqual([50, 100, 200, 250, 250]);
});

test.each(["passes", "is aborted"])(
  "a pause that %s leaves no timer and no listener",
  async (how) => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const outcome = pause(1000, controller.signal).then(
      () => "passes",
      (reason) => reason,
    );
    expect(vi.getTimerCount()).toBe(1);
    if (how === "passes") vi.advanceTimersByTime(1000);
    else controller.abort(how);
    expect(await outcome).toBe(how);
    expect([vi.getTimerCount(), getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
  },
);
