// Rewrites the fields of the manifests that follow from the entry points.
import { join } from "node:path";
import { writeFiles } from "../files.js";
import { root } from "../workspace.js";
import { expectedManifests } from "./expected.js";

for (const [folder, manifest] of expectedManifests()) {
  writeFiles(join(root, folder), {
    "package.json": manifest,
    ...(folder !== "." && {
      "tsconfig.build.json": { extends: "../repo-checks/tsconfig.library.json" },
    }),
  });
}
