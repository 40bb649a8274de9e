import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { root } from "../workspace.js";
import { largeApi } from "./large-api.js";
import { compile, projectWith, ranged, tarballOf, versions } from "./project.js";

let project: string;
beforeAll(() => {
  const peers = Object.keys(readManifest(".").peerDependencies ?? {});
  project = projectWith([tarballOf("endpoints-ts"), ...ranged(...peers, "@types/node")]);
});

const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true };

const consumer = `import { client } from "./client.js";
  const found = await client.r29.show(1);
  export const at: Date | undefined = found?.at;
  // @ts-expect-error This field belongs to another resource.
  found?.name28;`;

describe.each(versions)("with `declaration: true`, TypeScript %s", (version) => {
  test("exports 300 endpoints, their service and their client with no annotation", () => {
    const folder = mkdtempSync(join(project, "large-"));
    writeFiles(folder, largeApi(30));
    expect(compile(folder, version, options)).toBe("");

    const out = join(folder, "out");
    const api = readFileSync(join(out, "api.d.ts"), "utf8");
    expect(api.match(/\bEndpoint</g)).toHaveLength(300);
    expect(api).not.toMatch(/\bany\b/);
    writeFiles(out, { "consumer.ts": consumer });
    expect(compile(out, version, { noEmit: true })).toBe("");
  });

  test("exports each kind of part with no annotation", () => {
    const folder = mkdtempSync(join(project, "parts-"));
    cpSync(join(root, "packages/repo-checks/src/packages/parts"), folder, { recursive: true });
    expect(compile(folder, version, options)).toBe("");
    for (const file of ["out/descriptions.d.ts", "out/interpreters.d.ts"]) {
      // A recursive type that has no name is cut short with `any`, and no error.
      expect(readFileSync(join(folder, file), "utf8")).not.toContain("elided");
    }
  });
});
