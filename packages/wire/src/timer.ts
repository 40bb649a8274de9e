/** What `startTimer` gives. `clearTimeout` takes it, also when no timer was started. */
export type Timer = ReturnType<typeof setTimeout> | undefined;

/**
 * `setTimeout` for a delay that comes from a setting or a peer. Timers overflow at 2^31 ms, which
 * is 24 days, and then fire at once. Here such a delay, `Infinity` included, means never.
 */
export function startTimer(callback: () => void, milliseconds: number): Timer {
  return milliseconds < 2 ** 31 ? setTimeout(callback, milliseconds) : undefined;
}
