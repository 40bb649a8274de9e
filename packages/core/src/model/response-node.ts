import type { ResponseDocs } from "./docs.js";
import type { Mapping } from "./mapping.js";
import { arityOf, type Part } from "./part.js";

/** A class of statuses, or `"default"` for all that no other response declares. */
export type StatusRange = "2XX" | "3XX" | "4XX" | "5XX" | "default";

/** A response with one status, or one range of them. */
export interface StatusNode {
  readonly kind: "status";
  readonly status: number | StatusRange;
  readonly parts: readonly Part[];
  /** Whether the first slot is what `oneOf` calls `body`. The others are its `headers`. */
  readonly hasBody: boolean;
  readonly docs: ResponseDocs;
}

/** What a response is made of. */
export type ResponseNode =
  | StatusNode
  | { readonly kind: "oneOf"; readonly alternatives: readonly StatusNode[] }
  | { readonly kind: "either"; readonly alternatives: readonly [ResponseNode, ResponseNode] }
  | { readonly kind: "found"; readonly alternatives: readonly [ResponseNode, StatusNode] }
  | { readonly kind: "added"; readonly response: ResponseNode; readonly parts: readonly Part[] }
  | { readonly kind: "mapped"; readonly response: ResponseNode; readonly mapping: Mapping };

/** The number of slots that a response takes. */
export function responseArityOf(node: ResponseNode): number {
  if (node.kind === "status") return arityOf(node.parts);
  return node.kind === "added" ? responseArityOf(node.response) + arityOf(node.parts) : 1;
}

/** Every answer that a response can be, in declared order, each with the headers added around it. */
export function alternativesOf(node: ResponseNode): StatusNode[] {
  switch (node.kind) {
    case "status":
      return [node];
    case "oneOf":
    case "either":
    case "found":
      return node.alternatives.flatMap(alternativesOf);
    case "mapped":
      return alternativesOf(node.response);
    case "added":
      return alternativesOf(node.response).map((alternative) => ({
        ...alternative,
        parts: [...alternative.parts, ...node.parts],
      }));
  }
}
