/** Gives the part of a path that is under `basePath`, or `undefined` for a path outside it. */
export function underBase(basePath: string = ""): (path: string) => string | undefined {
  const base = new URL(`http://host/${basePath.replace(/^\/+/, "")}`).pathname.replace(/\/+$/, "");
  return (path) =>
    path.startsWith(base) && (path[base.length] ?? "/") === "/"
      ? path.slice(base.length) || "/"
      : undefined;
}

/** A URL's path and query, without the query. */
export function withoutQuery(url: string): string {
  const mark = url.indexOf("?");
  return mark < 0 ? url : url.slice(0, mark);
}
