import { spawn } from "node:child_process";
import { join } from "node:path";
import { PEERS } from "./workspace.js";

/** A process that holds one contender, pinned to one core. */
export interface Worker {
  ask<Answer = void>(command: string, ...args: unknown[]): Promise<Answer>;
  stop(): void;
}

/** The load generator, or a client's server, gets the other core. */
export const MEASURED_CORE = "0";
export const OTHER_CORE = "1";

export function startWorker(core: string = MEASURED_CORE): Worker {
  const node = process.env.BENCH_NODE ?? process.execPath;
  const child = spawn("taskset", ["-c", core, node, join(PEERS, "dist/worker.js")], {
    stdio: ["ignore", "inherit", "inherit", "ipc"],
    env: { ...process.env, NODE_ENV: "production", NODE_OPTIONS: "" },
  });
  return {
    ask: (...message) =>
      new Promise((resolve, reject) => {
        const onExit = (): void => reject(new Error(`A contender died on ${message.join(" ")}`));
        child.once("exit", onExit).once("message", ([answer]: [never]) => {
          child.off("exit", onExit);
          resolve(answer);
        });
        child.send(message);
      }),
    // Some servers take SIGTERM as a wish, and stay.
    stop: () => void child.kill("SIGKILL"),
  };
}

/** Asks one thing of a process of its own. */
export async function askOnce<Answer>(command: string, ...args: unknown[]): Promise<Answer> {
  const worker = startWorker();
  return worker.ask<Answer>(command, ...args).finally(worker.stop);
}

/** The contenders of a registry, baseline first. `BENCH_ONLY` narrows the others, for tuning. */
export async function contendersOf(registry: string): Promise<string[]> {
  const wanted = new RegExp(process.env.BENCH_ONLY ?? "");
  return (await askOnce<string[]>("names", registry)).filter(
    (name, at) => at === 0 || wanted.test(name),
  );
}
