// Compares the committed report with the public API as it is built now; `--write` updates it.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../files.js";
import { run } from "../run.js";
import { root } from "../workspace.js";
import { builtApi } from "./declarations.js";
import { apiReport } from "./report.js";

const heading = `# The public API

Written by \`pnpm update:api\` and compared by CI. Whatever is removed or narrowed here breaks users.

`;

const api = builtApi();
const report = heading + apiReport(api);
const committed = "packages/repo-checks/api-report.md";

if (process.argv.includes("--write")) {
  writeFileSync(join(root, committed), report);
} else {
  const folder = temporaryFolder();
  const current = join(folder, "api-report.md");
  writeFileSync(current, report);
  const { ok, output } = run(root, ["git", "diff", "--no-index", "--", committed, current]);
  rmSync(folder, { recursive: true });
  if (ok) console.log(`The ${api.exports.size} entry points are as ${committed} says.`);
  else
    console.error(
      `${output}\nThe public API has changed. If that is meant, run \`pnpm update:api\`.`,
    );
  process.exitCode = ok ? 0 : 1;
}
