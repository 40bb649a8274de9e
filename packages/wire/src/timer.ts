/** What `startTimer` gives. `clearTimeout` takes it, also when no timer was started. */
export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Timers overflow at 2^31 ms, which is 24 days, and then fire at once. */
export const fitsTimer = (milliseconds: number): boolean => milliseconds < 2 ** 31;

/** `setTimeout` for a delay from a setting or a peer. One that is too long for it means never. */
export function startTimer(callback: () => void, milliseconds: number): Timer {
  return fitsTimer(milliseconds) ? setTimeout(callback, milliseconds) : undefined;
}
