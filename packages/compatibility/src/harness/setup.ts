import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { TestProject } from "vitest/node";
import { temporaryFolder } from "../../../repo-checks/src/files.js";
import { outputOf } from "../../../repo-checks/src/run.js";
import { root } from "../../../repo-checks/src/workspace.js";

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
  const pack = (): string =>
    join(folder, outputOf(root, ["npm", "pack", "--silent", "--pack-destination", folder]).trim());
  const { TARBALL, KEEP } = process.env;
  const newestNode = ["npx", "--yes", "--prefer-offline", "node@26", "--print", "process.execPath"];
  project.provide("projects", folder);
  project.provide("tarball", TARBALL ? resolve(TARBALL) : pack());
  project.provide("newestNode", outputOf(folder, newestNode).trim());
  return () => (KEEP ? console.log(`Kept ${folder}`) : rmSync(folder, { recursive: true }));
}
