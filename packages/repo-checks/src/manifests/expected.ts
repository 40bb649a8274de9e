import { readFileSync } from "node:fs";
import { join } from "node:path";
import { leftOut, manualFiles } from "../manual.js";
import { type Entry, effectfulFiles, entries, libraries, root } from "../workspace.js";

type Ranges = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly engines?: Ranges;
  readonly scripts?: Ranges;
  readonly dependencies?: Ranges;
  readonly peerDependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly [field: string]: unknown;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

/** Whether a user of the root package can do without a peer. */
export const isOptional = (peer: string): boolean => peer !== "io-ts" && peer !== "fp-ts";

/** Peers that a library can do nothing without, though the root package can. */
const essential: Ranges = { testkit: "fast-check" };

/** The manifests as they follow from the entry points and from each other, by folder. */
export function expectedManifests(): Map<string, Manifest> {
  const expected = new Map(libraries.map((name) => [`packages/${name}`, libraryManifest(name)]));
  return expected.set(".", rootManifest([...expected.values()]));
}

function libraryManifest(library: string): Manifest {
  const manifest = readManifest(`packages/${library}`);
  const { version, engines } = readManifest(".");
  const own = entries().filter((entry) => entry.library === library);
  const peers = Object.keys(manifest.peerDependencies ?? {});
  return ordered({
    ...manifest,
    version,
    engines,
    ...layout(own.map(({ folder }) => [folder, folder])),
    ...(library === "cli" && command("dist/bin.js")),
    scripts: { build: `node ../repo-checks/src/build.js ${library}`, ...manifest.scripts },
    peerDependencies: manifest.peerDependencies && opened(manifest.peerDependencies),
    peerDependenciesMeta: optional(peers.filter((peer) => peer !== essential[library])),
  });
}

function rootManifest(parts: readonly Manifest[]): Manifest {
  const peerDependencies = merged(parts.map((part) => part.peerDependencies));
  const subpath = ({ unscoped = "" }: Entry): string => unscoped.replace(/^endpoints-ts\/?/, "");
  const offered = entries().filter(({ unscoped }) => unscoped !== undefined);
  return ordered({
    ...readManifest("."),
    ...layout(offered.map((e) => [subpath(e), [e.library, e.folder].filter(Boolean).join("/")])),
    ...command("dist/cli/bin.js"),
    files: ["dist", ...manualFiles, ...leftOut],
    // As dependencies too, since Yarn installs no peer and a zod user should not have to.
    dependencies: merged([...parts.map((part) => part.dependencies), required(peerDependencies)]),
    peerDependencies,
    peerDependenciesMeta: optional(Object.keys(peerDependencies)),
  });
}

/** Takes each subpath with its folder under `dist`. */
function layout(folders: readonly [string, string][]): object {
  const indexes = folders
    .toSorted(([a], [b]) => a.localeCompare(b, "en"))
    .map(([subpath, folder]) => [subpath, folder ? `${folder}/index` : "index"] as const);
  const exports = indexes.map(([subpath, index]) => [
    subpath ? `./${subpath}` : ".",
    conditions(index),
  ]);
  // `moduleResolution: node10`, which `module: commonjs` implies before TypeScript 6, reads these.
  const main = indexes.find(([subpath]) => !subpath)?.[1];
  const types = indexes.filter(([subpath]) => subpath).map(([s, i]) => [s, [`dist/cjs/${i}.d.ts`]]);
  const sideEffects = effectfulFiles(indexes.map(([, index]) => index));
  return {
    sideEffects: sideEffects.length > 0 ? sideEffects : false,
    files: ["dist"],
    main: main && `./dist/cjs/${main}.js`,
    typesVersions: types.length > 0 ? { "*": Object.fromEntries(types) } : undefined,
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}

/**
 * Whoever can load an ES module with `require` gets the ES module, and so there is one copy: Node
 * and Deno by `module-sync`, bundlers by `module`, and Bun. The compiler finds types beside the code.
 */
function conditions(index: string): object {
  const esm = `./dist/${index}.js`;
  return {
    "module-sync": esm,
    module: esm,
    bun: esm,
    import: esm,
    default: `./dist/cjs/${index}.js`,
  };
}

const command = (file: string): object => ({ bin: { "endpoints-ts": file } });

/**
 * npm refuses to install beside an optional peer that is out of range, even for a user who never
 * loads it. So any version may be installed, and the feature checks the version when it loads.
 */
const opened = (peers: Ranges): Ranges =>
  Object.fromEntries(Object.entries(peers).map(([n, range]) => [n, isOptional(n) ? "*" : range]));

const required = (peers: Ranges): Ranges =>
  Object.fromEntries(Object.entries(peers).filter(([name]) => !isOptional(name)));

function optional(peers: readonly string[]): object | undefined {
  const marks = peers.filter(isOptional).map((peer) => [peer, { optional: true }]);
  return marks.length > 0 ? Object.fromEntries(marks) : undefined;
}

/** The third-party packages of several lists, which have to agree on each range. */
function merged(lists: readonly (Ranges | undefined)[]): Ranges {
  const ranges = new Map<string, string>();
  for (const [name, range] of lists.flatMap((list) => Object.entries(list ?? {}))) {
    if (name.startsWith("@endpoints-ts/")) continue;
    if ((ranges.get(name) ?? range) !== range) {
      throw new Error(`The libraries ask for ${name} as both ${ranges.get(name)} and ${range}`);
    }
    ranges.set(name, range);
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => a.localeCompare(b, "en")));
}

const order = `name version description keywords license type engines sideEffects files bin main
  typesVersions exports scripts dependencies peerDependencies peerDependenciesMeta devDependencies`.split(
  /\s+/,
);

function ordered(manifest: Manifest): Manifest {
  return { ...Object.fromEntries(order.map((field) => [field, undefined])), ...manifest };
}
