import type { BodyDraft, BodyTools } from "./code.js";

/** Sets a header that may have several lines. Each is checked by being set alone. */
export function setHeaderLines(
  draft: Pick<BodyDraft, "headers" | "issues">,
  name: string,
  value: string | readonly string[],
  setHeader: BodyTools["setHeader"],
): void {
  const before = draft.issues.length;
  for (const line of [value].flat()) {
    setHeader(draft, name, line);
    if (draft.issues.length > before) {
      delete draft.headers[name.toLowerCase()];
      return;
    }
  }
  if (typeof value !== "string") draft.headers[name.toLowerCase()] = [...value];
}
