import { defineConfig } from "vitest/config";

// These install from the registry and take minutes, so `pnpm test` leaves them out.
export default defineConfig({
  test: {
    include: ["src/packages/*.check.ts"],
    globalSetup: "src/packages/pack.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    reporters: "verbose",
  },
});
