import { spawnSync } from "node:child_process";

export interface Outcome {
  readonly ok: boolean;
  readonly stdout: string;
  /** Everything that was printed, and why the program did not end by itself, if it did not. */
  readonly output: string;
}

// A package manager hands its settings to its scripts, and npm would take them for its own.
const inherited = /^npm_(package_|lifecycle_|execpath|command|config_(user_agent|local_prefix))/i;
const ours = /^(FORCE_COLOR|NODE_PATH|NODE_ENV|TSX_TSCONFIG_PATH)$/;

/** The variables of a fresh shell, with colours off. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([k]) => !inherited.test(k) && !ours.test(k));
  return { ...Object.fromEntries(kept), NO_COLOR: "1" };
}

/** Runs a program as a user would from a fresh shell, with no input and no colours. */
export function run(cwd: string, [program, ...args]: readonly string[], seconds = 600): Outcome {
  const { status, stdout, stderr, error } = spawnSync(program ?? "", args, {
    cwd,
    env: userEnvironment(),
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const timedOut = error?.message.includes("ETIMEDOUT");
  const reason = timedOut ? `It did not end within ${seconds} s.` : error?.message;
  const output = [stdout, stderr, reason].filter(Boolean).join("\n");
  return { ok: status === 0 && !error, stdout: stdout ?? "", output };
}

/** Runs a program that has to succeed, and gives what it printed. */
export function outputOf(cwd: string, command: readonly string[]): string {
  const { ok, stdout, output } = run(cwd, command);
  if (!ok) throw new Error(`\`${command.join(" ")}\` failed in ${cwd}:\n${output}`);
  return stdout;
}
