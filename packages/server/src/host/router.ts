import { pathOf } from "@endpoints-ts/core/interpreter";
import { Refusal } from "../refusal.js";
import type { Route } from "../service.js";
import type { HostReply } from "./exchange.js";

/** A route with the values of its path, in the form that an exchange holds them. */
export interface Match {
  readonly route: Route;
  readonly segments: readonly (string | undefined)[];
}

interface Node {
  readonly literals: Map<string, Node>;
  /** The most literal text first, so that a bare value comes last. */
  readonly values: { readonly prefix: string; readonly suffix: string; readonly node: Node }[];
  route?: Route;
  rest?: Route;
}

const newNode = (): Node => ({ literals: new Map(), values: [] });

/** Gives the form in which texts are compared. */
type Fold = (text: string) => string;

function insert(root: Node, route: Route, fold: Fold): void {
  const path = pathOf(route.operation.endpoint.request.parts);
  let node = root;
  for (const part of path.length > 0 ? path : [{ kind: "literal", text: "" } as const]) {
    if (part.kind === "remainingSegments") {
      node.rest = route;
      return;
    }
    if (part.kind === "literal") {
      const child = node.literals.get(fold(part.text)) ?? newNode();
      node.literals.set(fold(part.text), child);
      node = child;
      continue;
    }
    const [prefix, suffix] = [fold(part.prefix), fold(part.suffix)];
    let edge = node.values.find((known) => known.prefix === prefix && known.suffix === suffix);
    if (edge === undefined) {
      edge = { prefix, suffix, node: newNode() };
      node.values.push(edge);
      node.values.sort(
        (a, b) => b.prefix.length - a.prefix.length || b.suffix.length - a.suffix.length,
      );
    }
    node = edge.node;
  }
  node.route = route;
}

function decoded(raw: string): string | undefined {
  try {
    return raw.includes("%") ? decodeURIComponent(raw) : raw;
  } catch {
    return undefined;
  }
}

function search(
  node: Node,
  pieces: readonly string[],
  at: number,
  values: (string | undefined)[],
): Route | undefined {
  const raw = pieces[at];
  if (raw === undefined) return node.route;
  const text = decoded(raw);
  const piece = text ?? raw;
  const literal = node.literals.get(piece);
  let found = literal && search(literal, pieces, at + 1, values);
  for (const { prefix, suffix, node: child } of node.values) {
    if (found) return found;
    const end = piece.length - suffix.length;
    if (end <= prefix.length || !piece.startsWith(prefix) || !piece.endsWith(suffix)) continue;
    values.push(text?.slice(prefix.length, end));
    found = search(child, pieces, at + 1, values);
    if (!found) values.pop();
  }
  if (found || !node.rest) return found;
  const rest = pieces.slice(at).join("/");
  values.push(decoded(rest) === undefined ? undefined : rest);
  return node.rest;
}

/** Finds routes by path: literal text first, then a value, then the remaining segments. */
export class Router {
  readonly #trees = new Map<string, Node>();

  /** With a `fold`, such as to lower case, paths must be given folded too. */
  constructor(routes: readonly Route[], fold: Fold = (text) => text) {
    for (const route of routes) {
      const tree = this.#trees.get(route.operation.method) ?? newNode();
      this.#trees.set(route.operation.method, tree);
      insert(tree, route, fold);
    }
  }

  /** `path` starts with a slash and is still encoded. A GET route answers HEAD too. */
  find(method: string, path: string): Match | undefined {
    const tree = this.#trees.get(method);
    const segments: (string | undefined)[] = [];
    const route = tree && search(tree, path.split("/"), 1, segments);
    if (route) return { route, segments };
    return method === "HEAD" ? this.find("GET", path) : undefined;
  }

  /** The route of each method that has one for this path. */
  byMethod(path: string): Map<string, Route> {
    const found = new Map<string, Route>();
    for (const method of new Set([...this.#trees.keys(), "HEAD"])) {
      const match = this.find(method, path);
      if (match) found.set(method, match.route);
    }
    return found;
  }
}

/** The 405 for a path that only other methods answer, in the error format of one of their routes. */
export function methodNotAllowed(
  route: Route,
  method: string,
  methods: Iterable<string>,
): HostReply {
  const allow = [...methods].sort().join(", ");
  const message = `expected the method to be one of ${allow}, got ${method}`;
  return route.refuse(new Refusal(405, message, { headers: { allow } }));
}

/** The 404 for a path that no endpoint has, in the error format of the first. */
export function notFound([first]: readonly Route[]): HostReply {
  const refusal = new Refusal(404, "no endpoint has this path");
  return first?.refuse(refusal) ?? { status: 404, headers: {}, body: undefined };
}
