import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { listenNode } from "../../../conformance/src/harness/hosts.js";
import { userEnvironment } from "../../../repo-checks/src/run.js";

/** A program that listens on loopback. */
export interface Server {
  readonly url: string;
  /** All that it has printed so far. */
  output(): string;
  close(): Promise<void>;
}

async function freePort(): Promise<string> {
  const { url, close } = await listenNode(createServer());
  await close();
  return new URL(url).port;
}

/** Runs the command for a free port, which is also in `PORT`, and waits until it answers there. */
export async function startServer(
  cwd: string,
  commandFor: (port: string) => readonly string[],
): Promise<Server> {
  const port = await freePort();
  const [program = "", ...args] = commandFor(port);
  // In a process group of its own, so that what a launcher starts ends with it.
  const child = spawn(program, args, {
    cwd,
    env: { ...userEnvironment(), PORT: port },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  await once(child, "spawn");
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const close = async (): Promise<void> => {
    if (isRunning() && child.pid) process.kill(-child.pid, "SIGKILL");
    await exited;
  };

  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 600 && isRunning(); tries++) {
    const answer = await fetch(url, { method: "HEAD" }).catch(() => undefined);
    if (answer) return { url, output: () => output, close };
    await setTimeout(200);
  }
  await close();
  throw new Error(`${program} did not listen:\n${output}`);
}
