import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript-5";
import { type Entry, root } from "../workspace.js";

export const sourceOf = ({ library, folder }: Entry): string =>
  join(root, "packages", library, "src", folder, "index.ts");

/** What these files, and those they import by relative path, import from other packages. */
export function importsFrom(starts: readonly string[]): Map<string, string> {
  const files = new Set(starts.filter(existsSync));
  const importers = new Map<string, string>();
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (!fileName.startsWith(".")) importers.set(fileName, file);
      else files.add(join(dirname(file), fileName).replace(/\.js$/, ".ts"));
    }
  }
  return importers;
}

/** The package of an import, or nothing if it is one of Node's own modules. */
export const packageOf = (specifier: string): string | undefined =>
  isBuiltin(specifier) ? undefined : specifier.match(/^(@[^/]+\/)?[^/]+/)?.[0];
