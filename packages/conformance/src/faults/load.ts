import { createClient } from "endpoints-ts/client";
import { type ChildServer, startChild, typeScript } from "../harness/child.js";
import { api } from "./api.js";
import type { Usage } from "./usage.js";

export function startServer(
  host: "fastify" | "web",
  port = "0",
  ledger = "",
): Promise<ChildServer> {
  const program = typeScript(new URL("./server.ts", import.meta.url));
  return startChild(["--expose-gc", ...program, host, port, ledger]);
}

export function usageOf({ url }: ChildServer): Promise<Usage & { served: number }> {
  return createClient(api, { baseUrl: url, headers: { connection: "close" } }).usage();
}

/** Makes calls numbered from 0 for as long as `hasMore` says, 32 at a time. */
export async function underLoad(
  hasMore: (made: number) => boolean,
  call: (number: number) => Promise<unknown>,
): Promise<number> {
  let made = 0;
  const caller = async (): Promise<void> => {
    while (hasMore(made)) await call(made++);
  };
  await Promise.all(Array.from({ length: 32 }, caller));
  return made;
}
