import { rmSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { temporaryFolder } from "../../../repo-checks/src/files.js";
import { rootTarball } from "../../../repo-checks/src/packages/sources.js";
import { outputOf } from "../../../repo-checks/src/run.js";

declare module "vitest" {
  interface ProvidedContext {
    /** Where the checks make their projects. */
    projects: string;
    tarball: string;
    /** The executable of the newest Node LTS, for tools that need more than Node 20. */
    newestNode: string;
  }
}

/** Packs the library once, unless `TARBALL` names a tarball. `KEEP=1` keeps the projects. */
export default function setup(project: TestProject): () => void {
  const folder = temporaryFolder();
  const newestNode = ["npx", "--yes", "--prefer-offline", "node@26", "--print", "process.execPath"];
  project.provide("projects", folder);
  project.provide("tarball", rootTarball(folder));
  project.provide("newestNode", outputOf(folder, newestNode).trim());
  return () =>
    process.env.KEEP ? console.log(`Kept ${folder}`) : rmSync(folder, { recursive: true });
}
