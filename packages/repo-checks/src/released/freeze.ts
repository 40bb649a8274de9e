// Freezes the public API, the command line and the manual's programs as the manifest's version.
import { existsSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { builtApi } from "../api/declarations.js";
import { apiReport } from "../api/report.js";
import { allPages, readPage, runsInWorkspace } from "../docs/page.js";
import { writeFiles } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { releases, root } from "../workspace.js";
import { readCommandLine } from "./command-line.js";
import { frozenDeclarations } from "./frozen-declarations.js";
import { frozenFile } from "./lost-members.js";
import { frozenPrograms } from "./programs.js";

const folder = join(releases, readManifest(".").version);
if (existsSync(folder)) {
  console.error(`${relative(root, folder)} is frozen already. Set the new version first.`);
  process.exit(2);
}

const api = builtApi();
writeFiles(folder, {
  [frozenFile]: frozenDeclarations(api),
  "report.txt": apiReport(api),
  "command-line.json": await readCommandLine(),
});
for (const page of allPages().filter(runsInWorkspace)) {
  const programs = frozenPrograms(readPage(page).blocks);
  if (programs) writeFiles(folder, { [`manual/${basename(page, ".md")}.txt`]: programs });
}
console.log(`Froze ${relative(root, folder)}. Commit it with the release.`);
