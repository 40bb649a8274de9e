import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export interface ChildServer {
  readonly url: string;
  readonly process: ChildProcess;
  /** Kills it, as a crash would. */
  close(): Promise<void>;
}

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs Node on a program that prints its URL once it listens, and exits when its input closes. */
export async function startChild(nodeArguments: readonly string[]): Promise<ChildServer> {
  const child = spawn(process.execPath, nodeArguments, {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  if (!Buffer.isBuffer(line)) throw new Error(`The server exited with ${line} before it listened`);
  const close = async (): Promise<void> => {
    child.kill("SIGKILL");
    await exited;
  };
  return { url: line.toString().trim(), process: child, close };
}

/** The arguments that run a TypeScript module. */
export const typeScript = (module: URL): string[] => ["--import", "tsx", fileURLToPath(module)];

/** The child's side of `startChild`. */
export function announce(url: string): void {
  console.log(url);
  process.stdin.on("end", () => process.exit()).resume();
}
