import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH, ROOT, TSC } from "../workspace.js";

/** Emits the libraries' declarations, which is what users check against, and gives their path map. */
export function emitDeclarations(): Record<string, string[]> {
  const outDir = join(BENCH, "dist", "declarations");
  const base = join(ROOT, "tsconfig.base.json");
  const rootDir = join(ROOT, "packages");
  const files = ["schema", "core", "server", "client"].map((name) =>
    join(rootDir, name, "src/index.ts"),
  );
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  mkdirSync(outDir, { recursive: true });
  const config = { extends: base, compilerOptions: { ...emit, rootDir, outDir }, files };
  writeFileSync(join(outDir, "tsconfig.json"), JSON.stringify(config));
  execFileSync(process.execPath, [TSC, "-p", outDir]);
  const paths: Record<string, string[]> = JSON.parse(readFileSync(base, "utf8")).compilerOptions
    .paths;
  const emitted = (source: string): string =>
    join(outDir, source.replace("./packages/", "").replace(/\.ts$/, ".d.ts"));
  return Object.fromEntries(
    Object.entries(paths).map(([name, sources]) => [name, sources.map(emitted)]),
  );
}
