import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** One minified module for browsers, made from this file and all that it imports. */
export async function bundle(entry: URL): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    jsx: "automatic",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}
