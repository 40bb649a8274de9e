import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

export interface Usage {
  /** The heap and buffers that are still reachable. */
  readonly bytes: number;
  /** Open files and sockets. */
  readonly descriptors: number;
}

/** What this process holds. It needs `--expose-gc`. */
export async function ownUsage(): Promise<Usage> {
  if (!globalThis.gc) throw new Error("Run Node with --expose-gc");
  // What a finaliser lets go of is freed only by a later collection.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await sleep(50);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { bytes: heapUsed + arrayBuffers, descriptors: readdirSync("/dev/fd").length };
}
