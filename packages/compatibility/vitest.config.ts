import { defineConfig } from "vitest/config";
import workspace from "../../vitest.config.js";

// These install from the registry and take minutes, so `pnpm test` leaves them out.
export default defineConfig({
  resolve: workspace.resolve ?? {},
  test: {
    include: ["src/*.check.ts"],
    globalSetup: "src/harness/setup.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    reporters: "verbose",
    // No tool may report on its use, or look for a newer version of itself.
    env: {
      DO_NOT_TRACK: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      DENO_NO_UPDATE_CHECK: "1",
      NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
      REDOCLY_TELEMETRY: "off",
      REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
      SCARF_ANALYTICS: "false",
      TURBO_TELEMETRY_DISABLED: "1",
      npm_config_update_notifier: "false",
      pnpm_config_update_notifier: "false",
    },
  },
});
