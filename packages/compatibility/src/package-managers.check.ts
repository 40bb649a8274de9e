import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { gitUrl } from "../../repo-checks/src/packages/sources.js";
import {
  binOf,
  folderWith,
  installTools,
  outputOf,
  root,
  run,
  writeFiles,
} from "./harness/project.js";

const tarball = inject("tarball");
let tools: string;
let registry: string;
let git: string;

beforeAll(() => {
  const specs = ["pnpm@12", "pnpm-10@npm:pnpm@10", "yarn@1", "@yarnpkg/cli-dist@4", "bun@1.5.0"];
  tools = installTools(folderWith({}), ...specs);
  registry = outputOf(root, ["npm", "config", "get", "registry"]).trim();
  git = gitUrl(inject("projects"));
});

const script = (path: string): string[] => [process.execPath, join(tools, "node_modules", path)];

// Yarn has a default registry of its own, and each version refuses the other's settings.
const managers = {
  "pnpm 12": () => [binOf(tools, "pnpm")],
  "pnpm 10": () => script("pnpm-10/bin/pnpm.cjs"),
  "Yarn 1": () => [
    ...["env", `YARN_REGISTRY=${registry}`, "YARN_DISABLE_SELF_UPDATE_CHECK=true"],
    ...script("yarn/bin/yarn.js"),
  ],
  "Yarn 4": () => [
    ...["env", `YARN_NPM_REGISTRY_SERVER=${registry}`, "YARN_ENABLE_TELEMETRY=0"],
    ...script("@yarnpkg/cli-dist/bin/yarn.js"),
  ],
  Bun: () => [binOf(tools, "bun")],
};

const files = {
  "package.json": {
    private: true,
    type: "module",
    scripts: { call: "node main.js", routes: "endpoints-ts routes api.ts" },
  },
  "api.ts": `import { endpoint, get, ok, path, text } from "endpoints-ts";
    export const api = { ping: endpoint(get(path("ping")), ok(text())) };`,
  "main.js": `import { endpoint, get, ok, path, text } from "endpoints-ts";
    import { createClient } from "endpoints-ts/client";
    import { openApi, toYaml } from "endpoints-ts/openapi";
    import { implement } from "endpoints-ts/server";
    import { inProcessFetch } from "endpoints-ts/server/web";
    const ping = endpoint(get(path("ping")), ok(text()));
    const fetch = inProcessFetch(implement(ping, () => "pong"));
    console.log(await createClient(ping, { baseUrl: "", fetch })());
    console.log(toYaml(openApi(ping, { info: { title: "Ping", version: "1" } })));`,
};

/** Scripts run through the manager, since Yarn 4 makes no node_modules. */
function expectToWork(folder: string, manager: readonly string[]): void {
  expect(outputOf(folder, [...manager, "run", "call"])).toMatch(/^pong$.*\/ping:/ms);
  expect(outputOf(folder, [...manager, "run", "routes"])).toMatch(/GET +\/ping/);
}

test.each(Object.entries(managers))("%s installs the tarball", (_, manager) => {
  const folder = folderWith(files);
  outputOf(folder, [...manager(), "add", tarball]);
  expectToWork(folder, manager());
});

describe("from a git URL", () => {
  test("pnpm 12 installs it, once the build is allowed as its message says", () => {
    const folder = folderWith(files);
    const pnpm = managers["pnpm 12"]();
    const { output } = run(folder, [...pnpm, "add", git]);
    const [allowed] = output.match(/allowBuilds:\s+"endpoints-ts@.*": true/) ?? [];
    expect(allowed, output).toBeDefined();
    writeFiles(folder, { "pnpm-workspace.yaml": `${allowed}\n` });
    outputOf(folder, [...pnpm, "add", git]);
    expectToWork(folder, pnpm);
  });

  test("Yarn 1 installs it", () => {
    const folder = folderWith(files);
    outputOf(folder, [...managers["Yarn 1"](), "add", git]);
    expectToWork(folder, managers["Yarn 1"]());
  });

  // The README sends these two to the tarball. If either learns to build it, change the README.
  test("Yarn 4 refuses it", () => {
    const { ok, output } = run(folderWith(files), [
      ...managers["Yarn 4"](),
      "add",
      `endpoints-ts@${git}`,
    ]);
    expect(ok).toBe(false);
    expect(output).toMatch(/Invalid URL|Unsupported workflow/);
  });

  test("Bun reports success, and builds nothing", () => {
    const folder = folderWith(files);
    outputOf(folder, [...managers.Bun(), "add", git]);
    expect(existsSync(join(folder, "node_modules/endpoints-ts/package.json"))).toBe(true);
    expect(existsSync(join(folder, "node_modules/endpoints-ts/dist"))).toBe(false);
  });
});
