import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript-5";
import { type Entry, root } from "../workspace.js";

export const sourceOf = ({ library, folder }: Entry): string =>
  join(root, "packages", library, "src", folder, "index.ts");

function specifiersIn(file: string, atRunTime = false): string[] {
  const source = readFileSync(file, "utf8");
  const code = atRunTime ? source.replace(/^(import|export) type [^=;]* from ".*";/gm, "") : source;
  return ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
}

/** These files, and all that they import by relative path. */
export function filesFrom(starts: readonly string[]): string[] {
  const files = new Set(starts.filter(existsSync));
  for (const file of files) {
    for (const path of specifiersIn(file).filter((specifier) => specifier.startsWith("."))) {
      files.add(join(dirname(file), path).replace(/\.js$/, ".ts"));
    }
  }
  return [...files];
}

/** What those files import from other packages, each with a file that does. */
export function importsFrom(starts: readonly string[], atRunTime = false): Map<string, string> {
  const imports = filesFrom(starts).flatMap((file) =>
    specifiersIn(file, atRunTime).map((name) => [name, file] as const),
  );
  return new Map(imports.filter(([name]) => !name.startsWith(".")));
}

/** The package of an import, or nothing if it is one of Node's own modules. */
export const packageOf = (specifier: string): string | undefined =>
  isBuiltin(specifier) ? undefined : specifier.match(/^(@[^/]+\/)?[^/]+/)?.[0];
