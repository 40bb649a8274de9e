/** The marks of Next.js: a `digest` or `code` of its own, or React's postponed render. */
const STEERING = /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT|HANGING_PROMISE)|react\.postpone/;

/**
 * Whether a framework threw this to steer, as Next.js does in `redirect()`, `notFound()` and
 * `cookies()`. It is no error, and must reach the framework as it is.
 */
export function isSteering(thrown: unknown): boolean {
  // Any value but these two can be asked for a field.
  const { digest, code, $$typeof } = (thrown ?? {}) as Record<string, unknown>;
  const mark = digest ?? code ?? $$typeof;
  return typeof mark !== "object" && STEERING.test(String(mark));
}
