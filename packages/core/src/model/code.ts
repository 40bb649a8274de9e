/** Code by kind, for nodes that carry none. See `loadAllCode`. */
export const loadedCode: Record<string, unknown> = {};

/**
 * A node with the code that puts its kind on the wire, which is no part of its public type. The
 * constructor adds it, so that a bundle holds the code of only those kinds that its API names.
 */
export function withCode<Node extends { readonly kind: string }>(code: unknown, node: Node): Node {
  return { ...node, "~code": code };
}

/** The code of a node. The caller knows its type from the node's kind. */
export function codeOf<Code>(node: { readonly kind: string; readonly "~code"?: unknown }): Code {
  const code = node["~code"] ?? loadedCode[node.kind];
  if (code) return code as Code;
  throw new TypeError(`In a bundle, make each "${node.kind}" with this version's own function`);
}
