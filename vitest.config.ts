import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(
  readFileSync(fromRoot("./tsconfig.base.json"), "utf8"),
).compilerOptions.paths;

export default defineConfig({
  resolve: {
    // Tests run on the sources, through the compiler's own path map, so they need no build.
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace("*", "(.+)")}$`),
      replacement: fromRoot(target).replace("*", "$1"),
    })),
  },
  test: {
    include: ["src/**/*.test.ts"],
    testTimeout: 30_000,
    hookTimeout: 30_000,
    typecheck: { enabled: true, include: ["src/**/*.test-d.ts"] },
  },
});
