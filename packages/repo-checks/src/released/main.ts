// Fails if something that was released is removed or narrowed. `--quick` runs no program.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { createProject } from "../docs/project.js";
import { readManifest } from "../manifests/expected.js";
import { releases, root } from "../workspace.js";
import { brokenCommands, readCommandLine } from "./command-line.js";
import { frozenFile } from "./lost-members.js";
import { policy } from "./policy.js";
import { brokenPrograms } from "./programs.js";
import { brokenTypes } from "./types.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root);
const entries = Object.keys(readManifest(".").exports ?? {}).map((path) =>
  path.replace(".", "endpoints-ts"),
);
const commandLine = await readCommandLine();

for (const version of readdirSync(releases)) {
  const read = (file: string): string => readFileSync(join(releases, version, file), "utf8");
  const folder = createProject();
  try {
    const broken = [
      ...brokenTypes(read(frozenFile), { folder, options, entries }, policy),
      ...brokenCommands(JSON.parse(read("command-line.json")), commandLine),
      ...brokenPrograms(
        join(releases, version, "manual"),
        folder,
        !process.argv.includes("--quick"),
      ),
    ];
    for (const reason of broken) console.error(`${reason}\n`);
    console.log(broken.length > 0 ? `FAIL ${version}: ${broken.length} broken` : `ok   ${version}`);
    if (broken.length > 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
