import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { PEERS, ROOT } from "./workspace.js";

function npm(cwd: string, ...args: string[]): void {
  execFileSync("npm", [...args, "--loglevel=error"], {
    cwd,
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** Installs the peers and our own packed tarball beside them, so that ours runs as users get it. */
export function install(): void {
  for (const tool of ["wrk", "taskset"]) {
    if (spawnSync(tool, ["--version"]).error)
      throw new Error(`The benchmarks need Linux and ${tool} on the PATH`);
  }
  const dist = join(PEERS, "dist");
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  npm(ROOT, "pack", "--pack-destination", dist);
  const tarball = join(dist, readdirSync(dist)[0] as string);
  const ours = join(PEERS, "node_modules/endpoints-ts");
  if (existsSync(ours)) rmSync(ours, { recursive: true });
  // ts-rest asks for Fastify 4 and runs on 5, which every contender shares.
  npm(
    PEERS,
    "install",
    "--no-save",
    "--no-package-lock",
    "--legacy-peer-deps",
    "--no-audit",
    "--no-fund",
    tarball,
  );
  buildSync({
    entryPoints: [join(PEERS, "src/*.ts")],
    outdir: dist,
    format: "esm",
    target: "node20",
    tsconfigRaw: "{}",
  });
}
