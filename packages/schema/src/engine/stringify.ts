/** `JSON.stringify`, for a value that a codec encoded. It writes the bigints of `int64` as numbers. */
export let stringifyJson: (json: unknown) => string = (json) => JSON.stringify(json);

export function setStringify(stringify: typeof stringifyJson): void {
  stringifyJson = stringify;
}
