import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { main } from "../main.js";

export const packageFolder: string = fileURLToPath(new URL("../..", import.meta.url));

export interface Outcome {
  readonly code: number;
  readonly out: string;
  readonly err: string;
}

/** Runs a command line in this process. */
export async function run(...argv: string[]): Promise<Outcome> {
  const [out, err]: [string[], string[]] = [[], []];
  const code = await main(argv, { out: (text) => out.push(text), err: (text) => err.push(text) });
  return { code, out: out.join("\n"), err: err.join("\n") };
}

export interface Project {
  readonly folder: string;
  /** Writes a file and gives its path. */
  readonly write: (name: string, content: string | Uint8Array) => string;
}

/** A temporary project in which `endpoints-ts` and `io-ts` resolve. It goes when the tests end. */
export function temporaryProject(): Project {
  const folder = mkdtempSync(join(tmpdir(), "endpoints-ts-cli-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write: Project["write"] = (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
  symlinkSync(join(packageFolder, "node_modules"), join(folder, "node_modules"), "junction");
  const compilerOptions = { typeRoots: [join(packageFolder, "../../node_modules/@types")] };
  const base = join(packageFolder, "../../tsconfig.base.json");
  write("tsconfig.json", JSON.stringify({ extends: base, compilerOptions }));
  write("package.json", '{ "type": "module" }');
  return { folder, write };
}
