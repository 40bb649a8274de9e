// Compares the committed report with the public API as it is built now; `--write` updates it.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../files.js";
import { outputOf, run } from "../run.js";
import { entries, root } from "../workspace.js";
import { apiReport } from "./report.js";

const heading = `# The public API

Written by \`pnpm update:api\` and compared by CI. Whatever is removed or narrowed here breaks users.

`;

outputOf(root, [process.execPath, "packages/repo-checks/src/build.js"]);
const dist = join(root, "dist");
const files = entries()
  .flatMap(({ library, folder, unscoped }): [string, string][] =>
    unscoped ? [[unscoped, join(dist, library, folder, "index.d.ts")]] : [],
  )
  .sort(([a], [b]) => a.localeCompare(b, "en"));
const report = heading + apiReport(dist, new Map(files));
const committed = "packages/repo-checks/api-report.md";

if (process.argv.includes("--write")) {
  writeFileSync(join(root, committed), report);
} else {
  const folder = temporaryFolder();
  const current = join(folder, "api-report.md");
  writeFileSync(current, report);
  const { ok, output } = run(root, ["git", "diff", "--no-index", "--", committed, current]);
  rmSync(folder, { recursive: true });
  if (ok) console.log(`The ${files.length} entry points are as ${committed} says.`);
  else
    console.error(
      `${output}\nThe public API has changed. If that is meant, run \`pnpm update:api\`.`,
    );
  process.exitCode = ok ? 0 : 1;
}
