// Node can `require` the ES modules. This copy is for loaders that cannot, such as Jest's.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { effectfulFiles } from "./workspace.js";

/** Makes `tsc` turn built ES modules into CommonJS. */
export const commonJsFlags = [
  ...["--ignoreConfig", "--allowJs", "--noCheck", "--noResolve", "--removeComments"],
  ...["--target", "es2022", "--module", "commonjs"],
];

/** @type {[string, string][]} */
const replacements = [
  ["import.meta.url", 'require("node:url").pathToFileURL(__filename).href'],
  // Under the "browser" condition, which Jest's jsdom sets, yaml offers only an ES module.
  [
    'require("yaml")',
    'require(require.resolve("yaml/package.json").replace(/package\\.json$/, "dist"))',
  ],
];

/**
 * Completes the output of `tsc` in `dist/cjs`, and gives it the declarations of the ES modules.
 * @param {string} dist
 * @param {string[]} names The built files, relative to `dist`.
 */
export function finishCommonJs(dist, names) {
  const folder = join(dist, "cjs");
  for (const name of names) {
    const file = join(folder, name);
    if (name.endsWith(".d.ts")) cpSync(join(dist, name), file);
    else writeFileSync(file, withoutModuleSyntax(name, readFileSync(file, "utf8")));
  }
  const manifest = { type: "commonjs", sideEffects: effectfulFiles(names) };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest)}\n`);
}

/**
 * @param {string} name
 * @param {string} code
 */
function withoutModuleSyntax(name, code) {
  const replaced = replacements.reduce((text, [from, to]) => text.replaceAll(from, () => to), code);
  if (replaced.includes("import.meta")) throw new Error(`${name} may use only import.meta.url`);
  return replaced;
}
