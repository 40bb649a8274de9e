import { type Operation, type PathPart, pathOf } from "@endpoints-ts/core/interpreter";

const partsOf = ({ endpoint }: Operation): PathPart[] => pathOf(endpoint.request.parts);

/** Some routers ignore case, and a trailing slash. */
function matches(parts: readonly PathPart[], pieces: readonly string[]): boolean {
  const fits = (part: PathPart, at: number): boolean => {
    const piece = pieces[at]?.toLowerCase() ?? "";
    if (part.kind === "literal") return piece === part.text.toLowerCase();
    if (part.kind === "remainingSegments") return true;
    return (
      piece !== "" &&
      piece.startsWith(part.prefix.toLowerCase()) &&
      piece.endsWith(part.suffix.toLowerCase())
    );
  };
  const isOpen = parts.at(-1)?.kind === "remainingSegments";
  return parts.every(fits) && (isOpen || pieces.slice(parts.length).join("") === "");
}

function rankOf(part: PathPart | undefined): number {
  if (part === undefined || part.kind === "literal") return Number.MAX_SAFE_INTEGER;
  return part.kind === "segment" ? 1 + part.prefix.length + part.suffix.length : 0;
}

/** A router prefers the path with more literal text in the first segment where two differ. */
function winsOver(other: readonly PathPart[], own: readonly PathPart[]): boolean {
  const differences = own.map((part, at) => rankOf(other[at]) - rankOf(part));
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}

/**
 * Finds the operation that would answer a path in this one's place. Given the id `export`, the tool
 * for `/books/{id}` would otherwise call `/books/export`, which may be no tool.
 */
export function rivalFinder(
  own: Operation,
  all: readonly Operation[],
): (path: string) => Operation | undefined {
  const ownParts = partsOf(own);
  const methods = [own.method, own.method === "HEAD" && "GET"];
  const others = all.filter(
    ({ method, template }) => methods.includes(method) && template !== own.template,
  );
  return (path) => {
    const pieces = path.split("/").slice(1).map(decodeURIComponent);
    // Some servers undo %2F before they route.
    const split = pieces.flatMap((piece) => piece.split("/"));
    return others.find((other) => {
      const parts = partsOf(other);
      if (matches(parts, pieces)) return winsOver(parts, ownParts);
      return (
        split.length > pieces.length &&
        parts.at(-1)?.kind !== "remainingSegments" &&
        matches(parts, split)
      );
    });
  };
}
