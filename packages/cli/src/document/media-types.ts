/** A media type without its parameters, in lower case. */
export const essenceOf = (mediaType: string): string =>
  (mediaType.split(";")[0] ?? "").trim().toLowerCase();

export const isJson = (mediaType: string): boolean => /[/+]json$/.test(essenceOf(mediaType));

/** Whether `range`, which may hold wildcards, includes `mediaType`. */
export function includesMediaType(range: string, mediaType: string): boolean {
  const [wide, narrow] = [essenceOf(range), essenceOf(mediaType)];
  if (wide === narrow || wide === "*/*") return true;
  return wide.endsWith("/*") && narrow.startsWith(wide.slice(0, -1));
}
