/** One item of `Accept`, `Accept-Encoding` or their like. */
export interface Weighted {
  /** In lower case, and without its parameters. */
  readonly value: string;
  /** Its `q=`, or 1 where that is missing or no number. */
  readonly quality: number;
}

/** Reads a header whose items may have a `q=`, in the order written. */
export function parseWeightedList(header: string): Weighted[] {
  return header
    .replace(/"(?:[^"\\]|\\.)*"?/g, "")
    .toLowerCase()
    .split(",")
    .map((item) => {
      const [value = "", ...parameters] = item.split(";").map((piece) => piece.trim());
      const quality = Number.parseFloat(parameters.find((p) => p.startsWith("q="))?.slice(2) ?? "");
      return { value, quality: quality >= 0 ? quality : 1 };
    });
}

/** How much an `Accept-Encoding` wants a coding. `identity` counts only where it is named. */
export function codingQuality(acceptEncoding: string | undefined, coding: string): number {
  const items = parseWeightedList(acceptEncoding ?? "");
  const named = items.findLast(({ value }) => value === coding || value === `x-${coding}`);
  const any = coding === "identity" ? undefined : items.findLast(({ value }) => value === "*");
  return (named ?? any)?.quality ?? 0;
}
