const identities = /* @__PURE__ */ new WeakMap<object, string>();

/** Random, so that a key in a stored cache never stands for another object on a later visit. */
function identityOf(value: object): string {
  const identity = identities.get(value) ?? `${Math.random()}-${Math.random()}`;
  identities.set(value, identity);
  return identity;
}

/** Unlike `instanceof`, this holds across realms, and for classes that the platform lacks. */
const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** Files and streams, whose content cannot be read at once or twice. */
const isUnreadable = (value: object): boolean =>
  /^(Blob|File|ReadableStream)$/.test(tagOf(value)) ||
  Symbol.asyncIterator in value ||
  Symbol.iterator in value;

// Names that start with `$` are our own marks, and TanStack Query's hash mistakes the other two.
const escaped = (name: string): string =>
  /^(\$|__proto__$|constructor$)/.test(name) ? `$${name}` : name;

/** An encoded value as JSON data, which TanStack Query can hash, compare in part and store. */
export function keyData(value: unknown): unknown {
  if (value === undefined) return { $absent: true };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(keyData);
  if (tagOf(value) === "Uint8Array") {
    return {
      $bytes: Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, "0")).join(
        "",
      ),
    };
  }
  if (isUnreadable(value)) return { $object: identityOf(value) };
  if ("toJSON" in value && typeof value.toJSON === "function") return keyData(value.toJSON());
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, field]) => field !== undefined)
      .map(([name, field]) => [escaped(name), keyData(field)]),
  );
}
