/**
 * Whether Next.js threw this to steer, as it does in `redirect()`, `notFound()` and `cookies()`.
 * It is no error, and must reach the framework as it is.
 */
export function isSteering(thrown: unknown): boolean {
  // Any value but these two can be asked for a field.
  const { code, digest = code } = (thrown ?? {}) as Record<string, unknown>;
  return typeof digest === "string" && /^(NEXT|DYNAMIC_SERVER|BAILOUT|HANGING)_/.test(digest);
}
