/** The items under each key, in the order of their first appearance. */
export function groupBy<A>(
  items: readonly A[],
  keyOf: (item: A) => string,
): Map<string, [A, ...A[]]> {
  const groups = new Map<string, [A, ...A[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
