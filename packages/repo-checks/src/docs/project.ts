import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder, writeFiles } from "../files.js";
import { root } from "../workspace.js";

/** Pages may import whatever is installed for these. The first that has a package provides it. */
const providers = ["packages/conformance", "packages/examples", "packages/compatibility", "."];

/** A folder in which the blocks of pages can find third-party packages. */
export function createProject(): string {
  const project = temporaryFolder();
  writeFiles(project, { "package.json": { type: "module" } });
  for (const provider of providers) {
    const modules = join(root, provider, "node_modules");
    for (const name of packagesIn(modules)) {
      const link = join(project, "node_modules", name);
      if (existsSync(link) || !existsSync(join(modules, name))) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(modules, name)), link, "junction");
    }
  }
  return project;
}

function packagesIn(modules: string): string[] {
  return (existsSync(modules) ? readdirSync(modules) : [])
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(modules, name)).map((n) => `${name}/${n}`) : [name],
    );
}
