/**
 * The one value of a name among all installed copies of this package, whichever made it first.
 * pnpm often gives a shared description and its server a copy each, and one copy's refusal must not
 * pass for a value in the other. A name's number goes up when its value changes incompatibly.
 */
export function acrossCopies<A>(name: string, value: A): A {
  // Only this function writes under these keys.
  const known = globalThis as unknown as Record<symbol, A | undefined>;
  const key = Symbol.for(`endpoints-ts ${name}`);
  known[key] ??= value;
  return known[key];
}
