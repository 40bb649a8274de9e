import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(
  readFileSync(fromRoot("./tsconfig.base.json"), "utf8"),
).compilerOptions.paths;

// Browser tests need Chromium, so they run apart from the rest.
const inBrowser = process.env.BROWSER_TESTS === "1";

export default defineConfig({
  resolve: {
    // Tests run on the sources, through the compiler's own path map, so they need no build.
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace("*", "(.+)")}$`),
      replacement: fromRoot(target).replace("*", "$1"),
    })),
  },
  test: {
    include: [inBrowser ? "src/**/*.browser.ts" : "src/**/*.test.ts"],
    passWithNoTests: inBrowser,
    testTimeout: inBrowser ? 60_000 : 30_000,
    hookTimeout: inBrowser ? 60_000 : 30_000,
    typecheck: { enabled: !inBrowser, include: ["src/**/*.test-d.ts"] },
  },
});
