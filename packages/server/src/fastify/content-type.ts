import { isToken } from "@endpoints-ts/core/internal";
import type { FastifyRequest } from "fastify";

/** The `Content-Type` that came, while a plainer one stands in its place. */
const originals = new WeakMap<FastifyRequest, string | undefined>();

/** What Fastify is shown in the place of a `Content-Type` that it might refuse. */
function standInFor(type: string | undefined, method: string): string | undefined {
  if (type === "application/json" || type === "application/json; charset=utf-8") return type;
  if (type === undefined && method !== "QUERY") return type;
  const essence = type?.split(";", 1)[0]?.trim() ?? "";
  const names = essence.split("/");
  return names.length === 2 && names.every(isToken) ? essence : "application/octet-stream";
}

/**
 * Between its `preParsing` hooks and its parser, Fastify answers 415 to a `Content-Type` that is
 * not strictly well formed, such as .NET's `boundary=--=_P_1`. The pipeline must be the judge of
 * that on every host, so Fastify sees a plain one for the length of `goOn`, which is synchronous.
 */
export function withPlainContentType(request: FastifyRequest, goOn: () => void): void {
  const { headers } = request.raw;
  const type = headers["content-type"];
  const standIn = standInFor(type, request.method);
  if (standIn === type) return void goOn();
  originals.set(request, type);
  headers["content-type"] = standIn;
  goOn();
  restoreContentType(request);
}

/** The parser calls this, so that later hooks and the pipeline see what came. */
export function restoreContentType(request: FastifyRequest): void {
  if (!originals.has(request)) return;
  const type = originals.get(request);
  originals.delete(request);
  if (type === undefined) delete request.raw.headers["content-type"];
  else request.raw.headers["content-type"] = type;
}
