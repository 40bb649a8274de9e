import { join } from "node:path";
import { build as buildWithEsbuild } from "esbuild";
import { build as buildWithVite, type Rolldown } from "vite";
import { packageFolder } from "./run.js";

/** Makes one minified browser script of a file in a temporary project. */
export type Bundler = (file: string) => Promise<string>;

const tsconfig = join(packageFolder, "../../tsconfig.base.json");

export const esbuild: Bundler = async (file) => {
  const options = { bundle: true, minify: true, format: "esm", tsconfig } as const;
  const { outputFiles } = await buildWithEsbuild({ ...options, entryPoints: [file], write: false });
  return outputFiles.map(({ text }) => text).join("");
};

export const vite: Bundler = async (file) => {
  const built = await buildWithVite({
    configFile: false,
    logLevel: "error",
    resolve: { tsconfigPaths: true },
    build: { write: false, rolldownOptions: { input: file } },
  });
  // One input, and no watcher, gives one output.
  return (built as Rolldown.RolldownOutput).output[0].code;
};
