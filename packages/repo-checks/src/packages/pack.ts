import { rmSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { temporaryFolder } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { outputOf } from "../run.js";
import { libraries, root } from "../workspace.js";
import { rootTarball } from "./sources.js";

declare module "vitest" {
  interface ProvidedContext {
    /** Where the checks make their projects. It is removed when they end. */
    scratch: string;
    /** The path of each package's tarball, by the package's name. */
    tarballs: Record<string, string>;
  }
}

/** Packs the root with npm, which builds it, and the built libraries with pnpm. */
export default function pack(project: TestProject): () => void {
  const scratch = temporaryFolder();
  const { version } = readManifest(".");
  const tarballs = { "endpoints-ts": rootTarball(scratch) };
  const scoped = libraries.map((library) => {
    outputOf(join(root, "packages", library), ["pnpm", "pack", "--pack-destination", scratch]);
    return [`@endpoints-ts/${library}`, join(scratch, `endpoints-ts-${library}-${version}.tgz`)];
  });
  project.provide("scratch", scratch);
  project.provide("tarballs", { ...tarballs, ...Object.fromEntries(scoped) });
  return () => rmSync(scratch, { recursive: true });
}
