import { type Api, endpoint, ok, path, request, segment } from "@endpoints-ts/core";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import type { Terminal } from "../command.js";
import * as document from "../document/operations.js";
import { readDocument } from "../document/read.js";
import type { ImportOptions } from "../import/options.js";
import { select } from "../import/selection.js";
import { apiOfDocument } from "../load-document.js";

/** An API, and the names of its tools. */
export interface Chosen {
  readonly api: Api;
  readonly only: readonly string[];
  /** The routes that were not imported. A tool must know them to stay off their paths. */
  readonly others?: Api;
}

/** An endpoint that has an operation's method and path, and nothing else. */
function routeOf({ method, path: template }: document.Operation): Api {
  const pieces = template
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean);
  const parts = pieces.map((piece, at) => {
    const [, prefix, suffix = ""] = /^([^{]*)\{.*\}([^}]*)$/.exec(piece) ?? [];
    return prefix === undefined ? piece : segment(`${at}`, s.string(), { prefix, suffix });
  });
  return endpoint(request(method, path(...(parts as []))), ok());
}

/** Imports only what is named: all of a large document takes longer than a client waits. */
export async function loadChosen(
  file: string,
  options: ImportOptions,
  terminal: Terminal,
): Promise<Chosen> {
  const root = await readDocument(file);
  const { api } = await apiOfDocument(file, root, options, terminal);
  const keyOf = ({ method, path }: document.Operation): string => `${method} ${path}`;
  const chosen = new Set(select(root, options).operations.map(keyOf));
  const others = document.operationsOf(root).filter((one) => !chosen.has(keyOf(one)));
  return {
    api,
    only: operationsOf(api).map(({ name }) => name),
    others: Object.fromEntries(others.map((one) => [keyOf(one), routeOf(one)])),
  };
}
