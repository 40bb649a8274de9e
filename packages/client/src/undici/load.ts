import { createRequire } from "node:module";
import type { Dispatcher } from "undici";
import { CallError } from "../error.js";

/** The installed version, unless a bundler has taken the package's manifest away. */
function installedVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)("undici/package.json").version;
  } catch {
    return undefined;
  }
}

const needsUndici = (found: string, cause?: unknown): CallError =>
  new CallError(
    "request",
    [`undiciTransport needs undici 7 or 8, and found ${found}: npm install undici@7`],
    cause,
  );

/** Loads undici, and gives the dispatcher of a transport that was given none. */
export async function defaultDispatcher(): Promise<Dispatcher> {
  const version = installedVersion();
  if (version && !/^[78]\./.test(version)) throw needsUndici(version);
  const undici = await import("undici").catch((error) => {
    // npm installs undici 8 on any Node, though it needs 22.
    const found = version
      ? `${version}, which does not load on Node ${process.versions.node}`
      : "none";
    throw needsUndici(found, error);
  });
  // The global dispatcher may be that of Node's own, older undici, whose handlers are different.
  const global = undici.getGlobalDispatcher();
  return global instanceof undici.Dispatcher ? global : new undici.Agent();
}

/** Before version 7, a dispatcher refuses our handler, and says only which method it lacks. */
export const explainOldDispatcher = (error: unknown): unknown =>
  error instanceof Error && /^invalid on\w+ method$/.test(error.message)
    ? needsUndici("an older dispatcher", error)
    : error;
