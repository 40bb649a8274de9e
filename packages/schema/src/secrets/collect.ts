let collected: unknown[] | undefined;

/** Tells of a value that a codec marks as secret, in its wire form. */
export function noteSecret(value: unknown): void {
  collected?.push(value);
}

/** Runs code that encodes or decodes, and adds the secrets that pass through it to a list. */
export function collectSecrets<T>(list: unknown[], run: () => T): T {
  collected = list;
  try {
    return run();
  } finally {
    collected = undefined;
  }
}
